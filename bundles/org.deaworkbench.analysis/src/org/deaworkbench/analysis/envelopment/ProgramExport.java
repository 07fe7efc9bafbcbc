package org.deaworkbench.analysis.envelopment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Exporter;
import org.deaworkbench.solver.LinearProgram;

/** Writes a program's first goal over all the units, in the data's own units. */
final class ProgramExport {
  private ProgramExport() {}

  static void export(
      Exporter exporter, String name, Dataset data, Program program, Outcome outcome) {
    LinearProgram lp = new LinearProgram();
    List<String> names = new ArrayList<>();
    IntStream.range(0, program.rows)
        .forEach(row -> lp.addRow(program.rightSide[row], program.rightSide[row]));
    Program.Goal goal = program.goals.get(0);
    for (Program.Variable variable : program.variables) {
      lp.addColumn(
          goal.cost(variable.index),
          variable.lower,
          variable.upper,
          Arrays.copyOf(variable.entries, program.rows));
      int own = variable.index - data.factors();
      names.add(own < 0 ? "slack" + (variable.index + 1) : own == 0 ? "size" : "v" + own);
    }
    for (int unit = 0; unit < data.units(); unit++) {
      if (unit != program.excluded) {
        double[] activity = data.activity(unit);
        lp.addColumn(
            0,
            0,
            Double.POSITIVE_INFINITY,
            IntStream.rangeClosed(0, activity.length)
                .mapToDouble(row -> row == activity.length ? 1 : data.sign(row) * activity[row])
                .toArray());
        names.add("lambda" + (unit + 1));
      }
    }
    String rows =
        IntStream.range(0, data.factors())
            .mapToObj(factor -> "r" + factor + " " + data.factorName(factor))
            .collect(Collectors.joining(", ", "Rows: ", "."));
    exporter.export(
        name,
        rows
            + " lambda<i> is the weight of the i-th unit, and v1, v2... are the model's own"
            + " variables.",
        lp,
        names::get,
        outcome instanceof Optimum optimum ? optimum.value(goal) : Double.NaN);
  }
}
