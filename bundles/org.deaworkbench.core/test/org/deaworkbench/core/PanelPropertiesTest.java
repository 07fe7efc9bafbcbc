package org.deaworkbench.core;

import static org.deaworkbench.core.RandomPanel.PERIODS;
import static org.deaworkbench.core.RandomPanel.UNITS;
import static org.deaworkbench.core.RandomPanel.numbers;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.SharesColumn;
import org.deaworkbench.model.study.Disposal;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.IndexFrontier;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.PeerScoring;
import org.deaworkbench.model.study.PeriodFrontier;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class PanelPropertiesTest {
  private static final double CLOSE = 1e-7;

  @Provide
  Arbitrary<EfficiencyModel> models() {
    return Arbitraries.of(EfficiencyModel.RADIAL, EfficiencyModel.DIRECTIONAL, EfficiencyModel.SBM);
  }

  @Provide
  Arbitrary<ReturnsToScale> returns() {
    return Arbitraries.of(ReturnsToScale.CRS, ReturnsToScale.VRS);
  }

  /** The steps multiply up to the change that a study of the pooled frontier finds directly. */
  @Property(tries = 20, seed = "1")
  void theGlobalIndexIsCircular(@ForAll long seed, @ForAll("models") EfficiencyModel model) {
    RandomPanel panel = new RandomPanel(seed, false);
    double[] steps = numbers(panel.index(model, IndexFrontier.GLOBAL), "index");
    Efficiency pooled = panel.efficiency(model, ReturnsToScale.CRS, PeriodFrontier.POOLED);
    if (model == EfficiencyModel.DIRECTIONAL) {
      pooled.setDisposal(Disposal.WEAK);
    }
    pooled.setOrientation(model == EfficiencyModel.SBM ? Orientation.NONE : Orientation.OUTPUT);
    double[] efficiency =
        Arrays.stream(numbers(pooled, "score"))
            .map(
                score ->
                    model == EfficiencyModel.SBM
                        ? score
                        : 1 / (model == EfficiencyModel.RADIAL ? score : 1 + score))
            .toArray();
    for (int unit = 0; unit < UNITS; unit++) {
      assertEquals(
          efficiency[unit * PERIODS + 3] / efficiency[unit * PERIODS],
          steps[unit] * steps[UNITS + unit] * steps[2 * UNITS + unit],
          CLOSE);
    }
  }

  @Property(tries = 20, seed = "2")
  void reversingTimeInvertsTheIndex(@ForAll long seed, @ForAll("models") EfficiencyModel model) {
    RandomPanel panel = new RandomPanel(seed, false);
    Malmquist analysis = panel.index(model, IndexFrontier.ADJACENT);
    double[] forwards = numbers(analysis, "index");
    panel.builder.study().getPeriodOrder().addAll(List.of("2023", "2022", "2021", "2020"));
    double[] backwards = numbers(analysis, "index");
    for (int unit = 0; unit < UNITS; unit++) {
      assertEquals(forwards[unit], 1 / backwards[2 * UNITS + unit], CLOSE);
    }
  }

  @Property(tries = 20, seed = "3")
  void aSequentialFrontierNeverMovesBack(@ForAll long seed) {
    double[] shifts =
        numbers(
            new RandomPanel(seed, false).index(EfficiencyModel.RADIAL, IndexFrontier.SEQUENTIAL),
            "technicalChange");
    assertTrue(
        Arrays.stream(shifts).allMatch(shift -> shift >= 1 - CLOSE), Arrays.toString(shifts));
  }

  @Property(tries = 40, seed = "4")
  void aGapRatioIsAtMostOne(
      @ForAll long seed,
      @ForAll("models") EfficiencyModel model,
      @ForAll("returns") ReturnsToScale returns,
      @ForAll PeriodFrontier frontier) {
    // A row may lie outside a frontier of means, and then has no score.
    Assume.that(frontier != PeriodFrontier.MEANS);
    RandomPanel panel = new RandomPanel(seed, false);
    Efficiency grouped = panel.efficiency(model, returns, frontier);
    grouped.setGroupBy(panel.group);
    Result result = RandomStudy.run(grouped);
    double[] gaps = Results.numbers(result, "gapRatio").orElseThrow();
    assertTrue(
        Arrays.stream(gaps).allMatch(gap -> gap > 0 && gap <= 1 + CLOSE), Arrays.toString(gaps));
    assertArrayEquals(
        numbers(panel.efficiency(model, returns, frontier), "score"),
        Results.numbers(result, "metaScore").orElseThrow(),
        CLOSE);
  }

  @Property(tries = 20, seed = "5")
  void theWidestWindowIsPooledAndTheNarrowestIsOwn(
      @ForAll long seed,
      @ForAll("models") EfficiencyModel model,
      @ForAll("returns") ReturnsToScale returns) {
    RandomPanel panel = new RandomPanel(seed, false);
    Efficiency windows = panel.efficiency(model, returns, PeriodFrontier.WINDOW);
    windows.setWindow(PERIODS);
    assertArrayEquals(
        numbers(panel.efficiency(model, returns, PeriodFrontier.POOLED), "score"),
        numbers(windows, "score"),
        CLOSE);
    windows.setWindow(1);
    assertArrayEquals(
        numbers(panel.efficiency(model, returns, PeriodFrontier.OWN), "score"),
        numbers(windows, "score"),
        CLOSE);
  }

  @Property(tries = 10, seed = "6")
  void aPeriodOnItsOwnFrontierIsAStudyOfThatPeriod(@ForAll long seed) {
    RandomPanel panel = new RandomPanel(seed, false);
    Map<PeerScoring, String> analyses =
        Map.of(
            panel.builder.analysis("MPSS", StudyFactory.eINSTANCE.createMpssAnalysis()), "distance",
            panel.efficiency(EfficiencyModel.ADDITIVE, ReturnsToScale.VRS, PeriodFrontier.DEFAULT),
                "score",
            panel.efficiency(EfficiencyModel.RADIAL, ReturnsToScale.FDH, PeriodFrontier.OWN),
                "score");
    analyses.forEach(
        (analysis, path) -> {
          double[] all = numbers(analysis, path);
          analysis.getWhere().add(RandomPanel.period(2022));
          assertArrayEquals(
              numbers(analysis, path),
              IntStream.range(0, UNITS).mapToDouble(unit -> all[unit * PERIODS + 2]).toArray(),
              CLOSE);
        });
  }

  /** A row against a reference is that row left out of a study of both. */
  @Property(tries = 20, seed = "7")
  void aReferenceIsSuperEfficiencyAgainstItsRows(
      @ForAll long seed, @ForAll boolean slacksBased, @ForAll("returns") ReturnsToScale returns) {
    RandomPanel panel = new RandomPanel(seed, false);
    EfficiencyModel model = slacksBased ? EfficiencyModel.SBM : EfficiencyModel.RADIAL;
    Efficiency against = panel.efficiency(model, returns, PeriodFrontier.DEFAULT);
    against.getReference().add(RandomPanel.period(2020));
    double[] scores = numbers(against, "score");
    assertEquals(UNITS * (PERIODS - 1), scores.length);

    Efficiency leftOut = panel.efficiency(model, returns, PeriodFrontier.POOLED);
    leftOut.setSuperEfficiency(true);
    List<Unit> rows = panel.builder.study().getUnits();
    IntStream.range(2, rows.size())
        .filter(row -> row % PERIODS != 0)
        .forEach(row -> leftOut.getWithout().add(rows.get(row)));
    assertEquals(numbers(leftOut, slacksBased ? "combinedScore" : "score")[1], scores[0], CLOSE);
  }

  @Property(tries = 20, seed = "8")
  void noPeerHasAnEasierSettingOrALaterPeriod(
      @ForAll long seed, @ForAll("models") EfficiencyModel model) {
    RandomPanel panel = new RandomPanel(seed, false);
    Efficiency ordered = panel.efficiency(model, ReturnsToScale.VRS, PeriodFrontier.SEQUENTIAL);
    ordered.setOrderBy(panel.level);
    List<Values> peers =
        ((SharesColumn) Results.column(RandomStudy.run(ordered), "peers").orElseThrow())
            .getValues();
    for (int row = 0; row < peers.size(); row++) {
      assertFalse(peers.get(row).keys().isEmpty());
      for (String peer : peers.get(row).keys()) {
        assertTrue(
            (peer.charAt(1) - '0') % 3 <= row / PERIODS % 3
                && peer.charAt(7) - '0' <= row % PERIODS,
            peer + " for row " + row);
      }
    }
  }

  @Property(tries = 30, seed = "9")
  void theFastPathAgreesWithThePlainOneInAnyOrderOfRows(
      @ForAll long seed, @ForAll("models") EfficiencyModel model, @ForAll IndexFrontier frontier) {
    Result fast = RandomStudy.run(new RandomPanel(seed, false).index(model, frontier));
    Result plain =
        RandomStudy.run(
            new RandomPanel(seed, true).index(model, frontier),
            RunOptions.defaults().withPlainFormulation().withSolver("ojalgo"));
    for (String path : List.of("index", "efficiencyChange", "cumulative.index")) {
      assertArrayEquals(sorted(plain, path), sorted(fast, path), CLOSE, path);
    }
  }

  private static double[] sorted(Result result, String path) {
    return Arrays.stream(Results.numbers(result, path).orElseThrow()).sorted().toArray();
  }
}
