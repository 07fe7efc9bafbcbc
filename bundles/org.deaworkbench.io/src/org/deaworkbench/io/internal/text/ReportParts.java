package org.deaworkbench.io.internal.text;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Setting;
import org.deaworkbench.model.results.Table;

/**
 * What a report for readers shows of a result, and where.
 *
 * @param appendix whether a brief result is to be shown whole
 */
public record ReportParts(Result result, boolean appendix) {
  /** The tables of the first page. */
  public List<Table> opening() {
    return tables(Table::isOpening);
  }

  /** The other tables that come before the charts. */
  public List<Table> main() {
    return tables(table -> isMain(table) && !table.isOpening());
  }

  /** The tables that come after the charts, unless the report {@link #isCut}. */
  public List<Table> details() {
    return tables(table -> !isMain(table));
  }

  /** Whether the details, the other charts and the settings are left out. */
  public boolean isCut() {
    return result.isBrief() && !appendix;
  }

  /** Says what is left out. */
  public String leftOut() {
    return "An appendix can be asked for, with more charts, the settings and these tables: "
        + details().stream().map(Table::getTitle).collect(Collectors.joining(", "))
        + ".";
  }

  private static boolean isMain(Table table) {
    return table.isPrimary() && !table.isInAppendix();
  }

  private List<Table> tables(Predicate<Table> test) {
    return result.getTables().stream().filter(test).toList();
  }

  /** Of one result, or else of their study. */
  public static String title(List<ReportParts> all) {
    return all.size() == 1
        ? Results.heading(all.get(0).result())
        : String.valueOf(all.get(0).result().getStudy());
  }

  /** A setting's value for readers. Programs get the short form. */
  public static String shown(Setting setting) {
    return switch (String.valueOf(setting.getValue())) {
      case "vrs" -> "variable (VRS, BCC)";
      case "crs" -> "constant (CRS, CCR)";
      default -> setting.getValue();
    };
  }
}
