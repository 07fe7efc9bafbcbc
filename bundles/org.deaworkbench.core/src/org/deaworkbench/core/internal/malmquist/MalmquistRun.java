package org.deaworkbench.core.internal.malmquist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.panel.MalmquistIndex;
import org.deaworkbench.analysis.panel.ProductivityChange;
import org.deaworkbench.core.internal.peers.Panel;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.IndexFrontier;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** Finds each unit's index over each pair of adjacent periods, and says what they come to. */
final class MalmquistRun {
  private final Run run;
  private final IndexMeasure measure;
  private final Malmquist settings;
  private final Panel panel;
  private final ProductivityChange change;

  MalmquistRun(Run run, IndexMeasure measure) {
    this.run = run;
    this.measure = measure;
    settings = measure.settings();
    panel = new Panel(run.data());
    change =
        new ProductivityChange(
            run.dataset(),
            IntStream.range(0, panel.periods().size()).mapToObj(panel::rows).toList(),
            ProductivityChange.Frontiers.valueOf(settings.getFrontier().name()),
            measure.yardstick(run),
            run.workers());
  }

  static String meaning(IndexFrontier frontier) {
    return switch (frontier) {
      case ADJACENT -> "Each change is measured against the frontiers of its two periods.";
      case GLOBAL ->
          "Each change is measured against one frontier of all periods, so the indices multiply up"
              + " exactly. A further period can change them all.";
      case SEQUENTIAL ->
          "A period's frontier holds all earlier periods too, so it never moves back.";
    };
  }

  void run() {
    describeSettings();
    List<List<Step>> pairs = steps();
    List<Step> steps = pairs.stream().flatMap(List::stream).toList();
    warn(steps);
    conclude(pairs, steps);
    Optional<IndexIntervals> intervals =
        settings.getBootstrap() > 0
                && measure.model(ReturnsToScale.CRS, run) instanceof Radial radial
            ? Optional.of(new IndexIntervals(run, panel, change, radial, settings))
            : Optional.empty();
    intervals.ifPresent(found -> found.conclude(steps));
    new IndexTables(run, panel, pairs, Optional.ofNullable(settings.getGroupBy())).write(intervals);
  }

  private void describeSettings() {
    ResultBuilder result = run.result();
    result.setting(
        "Model", settings.getModel() + (settings.isSuperEfficiency() ? ", super-efficiency" : ""));
    result.setting("Orientation", measure.orientation().getLiteral());
    if (measure.takes(StudyPackage.Literals.MALMQUIST__DISPOSAL)) {
      result.setting("Disposal", settings.getDisposal().getLiteral());
    }
    result.setting("Frontier", settings.getFrontier().getLiteral());
    result.setting("Periods", String.join(", ", panel.periods()));
    result.assume(meaning(settings.getFrontier()));
    if (measure.isConstant()) {
      result.assume("Returns to scale are constant, and means are geometric.");
    } else {
      result.setting("Returns to scale", settings.getReturns().getLiteral());
      result.assume(
          "Returns to scale are variable, so the index leaves out what a change of size does to"
              + " productivity. Means are geometric.");
    }
    if (settings.getModel() == EfficiencyModel.RADIAL
        && !Studies.factors(run.data().study(), Role.UNDESIRABLE_OUTPUT).isEmpty()) {
      result.assume(
          "The radial model holds undesirable outputs as they are. The directional and sbm models"
              + " also credit cutting them.");
    }
  }

  private List<List<Step>> steps() {
    List<List<Step>> pairs = new ArrayList<>();
    Map<String, MalmquistIndex> soFar = new HashMap<>();
    Arrays.stream(panel.rows(0)).forEach(row -> soFar.put(name(row), new MalmquistIndex(1, 1, 1)));
    for (int period : IntStream.range(1, panel.periods().size()).toArray()) {
      IntStream newcomers =
          Arrays.stream(panel.rows(period))
              .filter(row -> panel.row(name(row), period - 1).isEmpty());
      List<Step> steps =
          IntStream.concat(Arrays.stream(panel.rows(period - 1)), newcomers)
              .mapToObj(
                  row -> step(row, period, soFar.getOrDefault(name(row), MalmquistIndex.NONE)))
              .toList();
      steps.forEach(step -> soFar.put(step.row().getName(), step.cumulative()));
      pairs.add(steps);
    }
    return pairs;
  }

  private Step step(int row, int period, MalmquistIndex soFar) {
    OptionalInt first = panel.row(name(row), 0);
    OptionalInt earlier = panel.row(name(row), period - 1);
    OptionalInt later = panel.row(name(row), period);
    boolean both = earlier.isPresent() && later.isPresent();
    MalmquistIndex index =
        both ? change.between(earlier.getAsInt(), later.getAsInt()) : MalmquistIndex.NONE;
    // One frontier for all periods also bridges a period that is missing.
    boolean direct =
        settings.getFrontier() == IndexFrontier.GLOBAL && first.isPresent() && later.isPresent();
    return new Step(
        run.units().get(row),
        period,
        index,
        direct ? change.between(first.getAsInt(), later.getAsInt()) : soFar.then(index),
        both
            ? whyNone(index)
            : "missing from " + panel.periods().get(later.isEmpty() ? period : period - 1));
  }

  private static String whyNone(MalmquistIndex index) {
    if (!Double.isNaN(index.index())) {
      return "";
    }
    return Double.isNaN(index.efficiencyChange())
        ? "undefined: it has no score above 0 in one of its own periods"
        : "infeasible: one period's frontier has nothing comparable with it";
  }

  private void warn(List<Step> steps) {
    if (!panel.gaps().isEmpty()) {
      run.result()
          .warn(
              "A unit that is missing from a period has no index for it"
                  + Words.naming(panel.gaps()));
    }
    List<String> infeasible =
        steps.stream()
            .filter(step -> step.status().startsWith("infeasible"))
            .map(
                step ->
                    step.row().getName()
                        + " ("
                        + panel.periods().get(step.period() - 1)
                        + " to "
                        + panel.periods().get(step.period())
                        + ")")
            .toList();
    if (!infeasible.isEmpty()) {
      run.result()
          .warn(
              "Where a unit lies outside all that the other period's frontier holds, it has no"
                  + " index, and the means leave it out"
                  + Words.naming(infeasible)
                  + (settings.getFrontier() == IndexFrontier.GLOBAL
                      ? ""
                      : " To give every unit an index, "
                          + run.setting(Literals.MALMQUIST__FRONTIER, IndexFrontier.GLOBAL)
                          + "."));
    }
    List<String> undefined =
        steps.stream()
            .filter(step -> step.status().startsWith("undefined"))
            .map(step -> step.row().getName())
            .distinct()
            .toList();
    if (!undefined.isEmpty()) {
      run.result()
          .warn(
              "A unit that has no score above 0 in a period has no index for it"
                  + Words.naming(undefined));
    }
  }

  private void conclude(List<List<Step>> pairs, List<Step> steps) {
    ResultBuilder result = run.result();
    double mean = Step.mean(steps, MalmquistIndex::index);
    double overall =
        pairs.stream()
            .mapToDouble(pair -> Step.mean(pair, MalmquistIndex::index))
            .reduce(1, (a, b) -> a * b);
    result.figure("meanIndex", "Mean index", mean);
    result.figure("cumulativeIndex", "Cumulative index", overall);
    if (Double.isNaN(mean)) {
      result.conclude("No unit has an index, for the reasons in the status.");
      return;
    }
    result.conclude(
        "From one period to the next, between "
            + panel.periods().get(0)
            + " and "
            + panel.periods().get(pairs.size())
            + ", productivity "
            + movement(mean)
            + " on average"
            + (pairs.size() > 1 && Double.isFinite(overall)
                ? ". In all it " + movement(overall) + "."
                : "."));
    result.conclude(
        "In a mean step, the frontier's shift multiplied it by "
            + Words.score(Step.mean(steps, MalmquistIndex::technicalChange))
            + ", and the units' catching up by "
            + Words.score(Step.mean(steps, MalmquistIndex::efficiencyChange))
            + ".");
  }

  private static String movement(double index) {
    return (index < 1 ? "fell" : "rose")
        + " by "
        + Decimals.fixed(100 * Math.abs(index - 1), 1)
        + "%";
  }

  private String name(int row) {
    return run.units().get(row).getName();
  }
}
