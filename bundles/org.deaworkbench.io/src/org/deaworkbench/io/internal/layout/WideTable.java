package org.deaworkbench.io.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SizeLimits;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;

/** Turns columns such as staff_2021 and staff_2022 into one, with a row for each period. */
public final class WideTable {
  private static final String GAP = "[ _.:-]*";

  /** In x12021, the period is the last four digits. */
  private static final Pattern DATED =
      Pattern.compile(GAP + "[(\\[]?(" + PeriodColumns.LABEL + ")(?!\\d)[)\\]]?" + GAP);

  private static final Pattern COUNTED =
      Pattern.compile("(?i)[ _.]+([tpy]?\\d{1,3})(?= ?[({\\[]|$)");

  private record Part(String measure, String period) {}

  private final Frame frame;
  private final List<Column> constants = new ArrayList<>();
  private final Set<String> periods = new LinkedHashSet<>();
  private final Map<String, String> measures = new LinkedHashMap<>();
  private final Map<Part, Column> cells = new HashMap<>();

  private WideTable(Frame frame, Pattern form) {
    this.frame = frame;
    for (Column column : frame.columns()) {
      split(column.name(), form)
          .ifPresentOrElse(part -> add(part, column), () -> constants.add(column));
    }
  }

  /** The long table, whose first column has the periods; empty if no column has a period. */
  public static Optional<Frame> lengthened(Frame frame) {
    return Stream.of(DATED, COUNTED)
        .map(form -> new WideTable(frame, form))
        .filter(table -> table.periods.size() > 1)
        .findFirst()
        .map(WideTable::lengthened);
  }

  /** A column's name without its period, if it has one. */
  public static Optional<String> measure(String name) {
    return split(name, DATED).or(() -> split(name, COUNTED)).map(Part::measure);
  }

  private static Optional<Part> split(String name, Pattern form) {
    Matcher period = form.matcher(name);
    return period.find()
        ? Optional.of(
                new Part(
                    StringUtils.normalizeSpace(
                        name.substring(0, period.start()) + " " + name.substring(period.end())),
                    period.group(1)))
            .filter(part -> !part.measure().isEmpty())
        : Optional.empty();
  }

  private void add(Part part, Column column) {
    String key = Column.loose(part.measure());
    measures.putIfAbsent(key, part.measure());
    periods.add(part.period());
    if (cells.put(new Part(key, part.period()), column) != null) {
      throw new InvalidInputException(
          Message.of(
                  frame.grid().place()
                      + " has more than one column for '"
                      + part.measure()
                      + "' in "
                      + part.period()
                      + ". Give each its own name.")
              .advising("To choose one of several tables", ReadingOption.CELLS.set()));
    }
  }

  private Frame lengthened() {
    if ((long) frame.rows().size() * periods.size() > SizeLimits.UNITS) {
      throw Grid.tooManyUnits(frame.grid().place());
    }
    // Only a name or a number keeps a unit's periods together.
    boolean numbered = constants.isEmpty();
    List<String> names = new ArrayList<>(List.of(periodName()));
    names.addAll(numbered ? List.of("unit") : constants.stream().map(Column::name).toList());
    names.addAll(measures.values());
    List<Line> rows = new ArrayList<>();
    for (Line line : frame.rows()) {
      String number = Integer.toString(rows.size() / periods.size() + 1);
      for (String period : periods) {
        Line.Builder row = new Line.Builder().add(period);
        if (numbered) {
          row.add(number);
        }
        constants.forEach(column -> row.add(line, column.index()));
        for (String measure : measures.keySet()) {
          Optional.ofNullable(cells.get(new Part(measure, period)))
              .ifPresentOrElse(column -> row.add(line, column.index()), () -> row.add(""));
        }
        rows.add(row.build(line.number()));
      }
    }
    Header header = new Header(frame.header().row(), names, List.of(), List.of(), 0);
    return new Frame(frame.grid(), frame.transposed(), header, rows, frame.warnings());
  }

  private String periodName() {
    boolean years = periods.stream().allMatch(period -> period.matches(PeriodColumns.YEAR));
    boolean taken =
        measures.containsKey("year")
            || constants.stream().anyMatch(column -> column.name().equalsIgnoreCase("year"));
    return years && !taken ? "year" : "period";
  }
}
