package org.deaworkbench.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.internal.grid.CellRange;
import org.deaworkbench.io.internal.layout.Frame;
import org.deaworkbench.io.internal.layout.TableExtent;
import org.deaworkbench.io.internal.number.NumberReader;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.advice.Remedy;

/** The numbers in the factors' columns, and the cells that gave none. */
final class FactorCells {
  private record Fault(Heading column, NumberReader.Fault cell) {}

  private final SourceTable table;
  private final double[][] numbers;
  private final List<Fault> faults = new ArrayList<>();

  /** Each file is read by itself, since each may have its own decimal mark. */
  FactorCells(SourceTable table, List<Heading> columns, Optional<DecimalMark> mark, BitSet wanted) {
    this.table = table;
    numbers = new double[columns.size()][];
    Map<Frame, List<Heading>> byFrame = new IdentityHashMap<>();
    columns.forEach(
        column ->
            byFrame.computeIfAbsent(table.frame(column), unused -> new ArrayList<>()).add(column));
    byFrame.forEach(
        (frame, own) -> {
          List<Integer> indices = own.stream().map(column -> table.cells(column).index()).toList();
          NumberReader reader = new NumberReader(frame.rows(), wanted::get);
          double[][] read =
              reader.read(
                  indices.stream().mapToInt(Integer::intValue).toArray(),
                  mark.map(DecimalMark::mark),
                  frame.isCommaSeparated());
          for (int i = 0; i < read.length; i++) {
            numbers[columns.indexOf(own.get(i))] = read[i];
          }
          reader
              .faults()
              .forEach(
                  fault -> faults.add(new Fault(own.get(indices.indexOf(fault.column())), fault)));
        });
    faults.sort(
        Comparator.<Fault>comparingInt(fault -> fault.cell().row())
            .thenComparingInt(fault -> fault.column().index()));
  }

  /** By factor and then by row, with NaN for each fault. */
  double[][] numbers() {
    return numbers;
  }

  /** The rows that lack a number. */
  BitSet incomplete() {
    BitSet rows = new BitSet();
    faults.forEach(fault -> rows.set(fault.cell().row()));
    return rows;
  }

  /** Refuses the faults in these rows, and names each row's unit. */
  void check(BitSet rows, boolean allowMissing, IntFunction<String> name) {
    Set<Heading> asked = new HashSet<>();
    List<Fault> fatal =
        faults.stream()
            .filter(
                fault -> rows.get(fault.cell().row()) && !(allowMissing && fault.cell().blank()))
            .filter(fault -> !fault.cell().isAmbiguity() || asked.add(fault.column()))
            .toList();
    if (fatal.isEmpty()) {
      return;
    }
    Message message =
        InvalidInputException.joined(
            fatal.stream().map(fault -> described(fault, name)).distinct().toList());
    OptionalInt repeated =
        fatal.stream().filter(this::repeatsHeader).mapToInt(fault -> fault.cell().row()).min();
    BitSet faulty = new BitSet();
    fatal.stream()
        .filter(fault -> !fault.cell().isAmbiguity())
        .forEach(fault -> faulty.set(fault.cell().row()));
    Optional<String> above =
        TableExtent.above(faulty, repeated, table.frame(table.columns().get(0)))
            .map(CellRange::toString);
    if (repeated.isPresent()) {
      message =
          message
              .between("", "\nThe header recurs there.")
              .advising(
                  "If that starts another table",
                  new Remedy.Reading(ReadingOption.CELLS, true, above));
    } else if (above.isPresent()) {
      message =
          message.advising("If the table ends above that", ReadingOption.CELLS.setTo(above.get()));
    } else if (fatal.stream()
        .anyMatch(fault -> !fault.cell().blank() && !fault.cell().isAmbiguity())) {
      message =
          message
              .between("", "\nWrite numbers there.")
              .implying(
                  ReadingOption.UNITS_LEFT_OUT.setTo(
                      faulty.stream().mapToObj(name).distinct().collect(Collectors.joining(","))));
    } else if (faulty.equals(rows)) {
      message =
          message.between(
              "", "\nNo unit has all its values. Fill them in, or choose other columns.");
    } else if (fatal.stream().anyMatch(fault -> fault.cell().blank())) {
      message =
          message
              .between("", "\nFill in the missing values.")
              .advising("To drop those units instead", ReadingOption.SKIP_INCOMPLETE.set());
    }
    throw new InvalidInputException(message);
  }

  private boolean repeatsHeader(Fault fault) {
    String text = fault.column().text();
    return !text.isEmpty() && table.cell(fault.cell().row(), fault.column()).equalsIgnoreCase(text);
  }

  private Message described(Fault fault, IntFunction<String> name) {
    Message message = Message.of(placed(fault, name));
    return fault.cell().isAmbiguity()
        ? message
            .advising("If it is a point", ReadingOption.DECIMAL_MARK.setTo("point"))
            .advising("If it is a comma", ReadingOption.DECIMAL_MARK.setTo("comma"))
        : message;
  }

  private String placed(Fault fault, IntFunction<String> name) {
    Frame frame = table.frame(fault.column());
    int number = frame.rows().get(fault.cell().row()).number();
    String unit = StringUtils.abbreviate(name.apply(fault.cell().row()), 40);
    if (number == 0) {
      return frame.grid().place() + " has no row for '" + unit + "'.";
    }
    return frame.placeOf(number)
        + " ("
        + unit
        + (frame.transposed() ? "), row '" : "), column '")
        + fault.column().name()
        + "': "
        + fault.cell().reason()
        + ".";
  }
}
