package org.deaworkbench.solver;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Writes a program in the CPLEX LP format, which GLPK, CBC, HiGHS, Gurobi and others read. */
public final class LpFormat {
  private static final int TERMS_PER_LINE = 4;

  private LpFormat() {}

  /**
   * Writes the program. Row i is named {@code r} and i; a row with two different limits is written
   * twice, with {@code _low} and {@code _high} after its name, and a row with none is left out.
   *
   * @param name each column's name: letters, digits and underscores, starting with a letter other
   *     than e
   */
  public static void write(LinearProgram program, IntFunction<String> name, Appendable out)
      throws IOException {
    List<List<String>> terms =
        Stream.<List<String>>generate(ArrayList::new).limit(program.rows()).toList();
    List<String> objective = new ArrayList<>();
    for (int column = 0; column < program.columns(); column++) {
      // Naming every column here, even at no cost, keeps their order for the reader.
      objective.add(term(program.cost(column), name.apply(column)));
      for (int entry = 0; entry < program.entries(column); entry++) {
        terms
            .get(program.entryRow(column, entry))
            .add(term(program.entryValue(column, entry), name.apply(column)));
      }
    }
    out.append("Minimize\n");
    line("cost", objective, "", out);
    out.append("Subject To\n");
    // The format needs at least one row.
    line("always", List.of(term(0, name.apply(0))), " >= -1", out);
    for (int row = 0; row < program.rows(); row++) {
      row(
          "r" + row,
          terms.get(row).isEmpty() ? List.of(term(0, name.apply(0))) : terms.get(row),
          program.rowLower(row),
          program.rowUpper(row),
          out);
    }
    out.append("Bounds\n");
    for (int column = 0; column < program.columns(); column++) {
      if (program.lower(column) != 0 || Double.isFinite(program.upper(column))) {
        out.append(
            " "
                + limit(program.lower(column))
                + " <= "
                + name.apply(column)
                + " <= "
                + limit(program.upper(column))
                + "\n");
      }
    }
    out.append(program.hasIntegers() ? "General\n" : "");
    for (int column = 0; column < program.columns(); column++) {
      out.append(program.isInteger(column) ? " " + name.apply(column) + "\n" : "");
    }
    out.append("End\n");
  }

  private static void row(String name, List<String> terms, double low, double high, Appendable out)
      throws IOException {
    if (low == high) {
      line(name, terms, " = " + low, out);
      return;
    }
    boolean both = Double.isFinite(low) && Double.isFinite(high);
    if (Double.isFinite(low)) {
      line(both ? name + "_low" : name, terms, " >= " + low, out);
    }
    if (Double.isFinite(high)) {
      line(both ? name + "_high" : name, terms, " <= " + high, out);
    }
  }

  private static void line(String name, List<String> terms, String ending, Appendable out)
      throws IOException {
    out.append(" " + name + ":");
    for (int i = 0; i < terms.size(); i++) {
      out.append(i > 0 && i % TERMS_PER_LINE == 0 ? "\n  " : "").append(terms.get(i));
    }
    out.append(ending).append('\n');
  }

  private static String term(double coefficient, String name) {
    return (coefficient < 0 ? " - " : " + ") + Math.abs(coefficient) + " " + name;
  }

  private static String limit(double value) {
    return Double.isFinite(value) ? Double.toString(value) : value > 0 ? "+inf" : "-inf";
  }
}
