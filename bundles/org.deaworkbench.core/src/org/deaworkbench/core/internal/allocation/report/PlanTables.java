package org.deaworkbench.core.internal.allocation.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.method.ZeroSumMethod;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.analysis.mpss.Productivity;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Quota;
import org.deaworkbench.core.internal.allocation.planning.Standing;
import org.deaworkbench.core.internal.mpss.MpssRun;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Unit;

/** The tables and charts that a manager reads: who gets what, and how each unit fares. */
public final class PlanTables {
  /** The rank of the column that came with closures. */
  private static final int CLOSURES = 2;

  private final FoundPlan found;
  private final Dataset data;
  private final ResultBuilder result;
  private final List<Plan.Share> shares;

  public PlanTables(FoundPlan found) {
    this.found = found;
    data = found.data();
    result = found.result();
    shares = found.plan().units();
  }

  public void writeOverview() {
    TableBuilder<Integer> table =
        result
            .unitTable(
                "overview",
                "Plan",
                "What each unit has now, and what is planned for it.",
                found.run().data().positions())
            .primary()
            .footer("Total");
    table.appended(
        () -> {
          Arrays.stream(found.changedFactors()).forEach(factor -> writeFactor(table, factor));
          table.texts("pinned", "Pinned", "The changes that were fixed by hand.", pins());
          if (!found.closures().isEmpty()) {
            table.appended(
                CLOSURES, () -> table.flag("closed", "Closes", "", found.problem()::closes));
          }
        });
  }

  public void writeOutcome() {
    TableBuilder<Integer> table =
        result
            .unitTable(
                "outcome",
                "Outcome",
                "How each unit stands now, and after the plan.",
                found.run().data().positions())
            .primary()
            .inAppendix()
            .footer("Mean");
    table.appended(
        () -> {
          NumberColumn[] productivity =
              nowAndAfter(
                  table,
                  "Productivity",
                  MpssRun.PRODUCTIVITY,
                  Position::productivity,
                  Standing::productivity);
          NumberColumn[] distance =
              nowAndAfter(
                  table,
                  "Distance",
                  "How far the unit is from its best size: 0 is there, 1 the farthest possible.",
                  Position::distance,
                  Standing::distance);
          table.text("note", "Note", "", this::note);
          result
              .barChart("Distance, now and after", "Distance", List.of(distance))
              .setPrimary(found.method().goals().length == 0);
          if (Double.isFinite(found.now().productivity())) {
            result.bars("Productivity, now and after", "Productivity", productivity);
          }
        });
  }

  private void writeFactor(TableBuilder<Integer> table, int factor) {
    String name = data.factorName(factor);
    double today = data.total(factor);
    List<NumberColumn> columns = new ArrayList<>();
    columns.add(
        withFooter(
            today,
            table.number(
                Results.OBSERVED + "." + name,
                name + " now",
                "",
                NumberStyle.QUANTITY,
                unit -> data.value(unit, factor))));
    if (found.method() instanceof ZeroSumMethod quota) {
      columns.add(
          withFooter(
              Quota.of(found, quota).need(),
              table.number(
                  "need",
                  name + " need",
                  "The least with which best practice does the unit's work.",
                  NumberStyle.QUANTITY,
                  unit -> quota.needs()[unit])));
    }
    columns.add(
        withFooter(
            today + found.total(factor),
            table.number(
                Results.PLANNED + "." + name,
                name + " planned",
                "",
                NumberStyle.QUANTITY,
                unit -> shares.get(unit).planned()[factor])));
    columns.add(
        withFooter(
            percent(found.total(factor), today),
            table.number(
                "percentChange." + name,
                name + " %",
                "",
                NumberStyle.PERCENT,
                unit -> percent(shares.get(unit).change()[factor], data.value(unit, factor)))));
    if (found.planner().fit().of(factor).isPresent()) {
      table.appended(
          ResponseDetails.RANK,
          () -> columns.add(ResponseDetails.expectedColumn(found, table, factor)));
    }
    columns.forEach(column -> column.setBand(name));
  }

  private NumberColumn[] nowAndAfter(
      TableBuilder<Integer> table,
      String name,
      String description,
      ToDoubleFunction<Position> figure,
      ToDoubleFunction<Standing> mean) {
    String key = name.toLowerCase(Locale.ROOT);
    NumberColumn[] columns = {
      withFooter(
          mean.applyAsDouble(found.now()),
          table.score(
              "initial." + key,
              name + " now",
              description,
              unit -> figure.applyAsDouble(shares.get(unit).initial()))),
      withFooter(
          mean.applyAsDouble(found.after()),
          table.score(
              "reevaluated." + key,
              name + " after",
              "",
              unit -> figure.applyAsDouble(shares.get(unit).reevaluated())))
    };
    Arrays.stream(columns).forEach(column -> column.setBand(name));
    return columns;
  }

  private List<String> pins() {
    Map<Unit, String> pins =
        found.allocation().getBounds().stream()
            .filter(Allocations::isPin)
            .collect(
                Collectors.groupingBy(
                    Bound::getUnit,
                    Collectors.mapping(
                        bound -> bound.getFactor().getName(), Collectors.joining(", "))));
    return found.run().data().units().stream().map(unit -> pins.getOrDefault(unit, "")).toList();
  }

  private String note(int unit) {
    Plan.Share share = shares.get(unit);
    if (share.isClosed()) {
      return "closes";
    }
    List<String> notes = new ArrayList<>();
    if (share.isLessProductive()) {
      notes.add("less productive");
    }
    if (share.losesOnReevaluation()) {
      notes.add("further from its best size");
    }
    Productivity.whyUndefined(data, data.activity(unit))
        .ifPresent(reason -> notes.add("no productivity now: " + reason));
    if (Double.isNaN(share.reevaluated().productivity())) {
      notes.add(
          "no productivity after: "
              + Productivity.whyUndefined(data, share.planned())
                  .orElse("no mix of units is comparable"));
    }
    return String.join("; ", notes);
  }

  private static NumberColumn withFooter(double value, NumberColumn column) {
    column.setFooter(value);
    return column;
  }

  public static double percent(double change, double today) {
    return change == 0 ? 0 : today > 0 ? 100 * change / today : Double.NaN;
  }
}
