package org.deaworkbench.cli.internal.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.command.Subcommand;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.syntax.Written;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.study.DirectionKind;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.FactorAmount;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.ValueRange;
import org.deaworkbench.model.study.WeightBound;
import org.deaworkbench.model.study.WeightRatio;
import picocli.CommandLine.Option;

/**
 * The options of {@code dea efficiency} that give single measures their weights, directions and
 * ranges.
 */
final class MeasureOptions {
  @Option(
      names = "--weight-ratio",
      order = Topics.SINGLE_MODELS,
      paramLabel = "A/B=LOW..HIGH",
      description = "Bound the weight of A over that of B, as in staff/rent=0.5..2.")
  private List<String> ratios = new ArrayList<>();

  @Option(
      names = "--weight-bound",
      order = Topics.SINGLE_MODELS,
      paramLabel = "COLUMN=LOW..HIGH",
      description = "Bound one factor's weight, as in staff=0.01..0.2. A side may be left out.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--direction",
      order = Topics.SINGLE_MODELS,
      paramLabel = "own|range|COLUMN=STEP,...",
      description =
          "own (the default): by each unit's own values. range: towards the best values in the"
              + " data. Or your own, as in staff=1,sales=10.")
  private Optional<String> direction = Optional.empty();

  @Option(
      names = "--factor-weights",
      order = Topics.SINGLE_MODELS,
      paramLabel = "COLUMN=W,...",
      description = "How much each factor counts. One that is not named counts for nothing.")
  private List<String> weights = new ArrayList<>();

  @Option(
      names = "--epsilon",
      order = Topics.SINGLE_MODELS,
      paramLabel = "E",
      description = "From 0 (radial) to 1 (slacks-based). The default is found from the data.")
  private Optional<Double> epsilon = Optional.empty();

  @Option(
      names = "--share",
      order = Topics.SINGLE_MODELS,
      paramLabel = "LOW..HIGH",
      description = "Bound each output's share of the score, as in 0.1..0.4.")
  private Optional<String> share = Optional.empty();

  @Option(
      names = "--m",
      order = Topics.SINGLE_MODELS,
      paramLabel = "N",
      description = "How many comparable units are drawn. The default is 25.")
  private Optional<Integer> drawnPeers = Optional.empty();

  @Option(
      names = "--range",
      order = Topics.SINGLE_MODELS,
      paramLabel = "COLUMN=LOW..HIGH",
      description =
          "The columns between which a factor's true value lies, as in sales=least..most. Each unit"
              + " gets its worst and best score.")
  private List<String> ranges = new ArrayList<>();

  @Option(
      names = "--alpha",
      order = Topics.SINGLE_MODELS,
      paramLabel = "A",
      description = "Narrow the ranges towards the likeliest values, from 0 (the default) to 1.")
  private double alpha;

  @Option(
      names = "--move",
      order = Topics.SINGLE_MODELS,
      paramLabel = "COLUMN",
      description =
          "The factors that may move to the closest target. The default is all but the fixed ones.")
  private List<String> moving = new ArrayList<>();

  void keepColumns(SourceTable table, TableImport plan) {
    ranges.stream()
        .map(MeasureOptions::range)
        .forEach(
            range ->
                Stream.of("low", "high")
                    .forEach(end -> TableCommand.keep(range.part(end), table, plan)));
  }

  void applyTo(Efficiency analysis, Columns columns) {
    ratios.forEach(text -> analysis.getWeightRatios().add(ratio(text, columns)));
    bounds.forEach(text -> analysis.getWeightBounds().add(bound(text, columns)));
    direction
        .filter(text -> text.contains("="))
        .ifPresentOrElse(
            text -> analysis.getSteps().addAll(amounts("--direction", text, columns)),
            () ->
                analysis.setDirection(
                    Subcommand.choice(
                        "--direction", direction.orElse("own"), DirectionKind.VALUES)));
    weights.forEach(
        text -> analysis.getFactorWeights().addAll(amounts("--factor-weights", text, columns)));
    epsilon.ifPresent(analysis::setEpsilon);
    share
        .map(text -> Written.of("--share", text, "(?<low>.*?)\\.\\.(?<high>.*)", "0.1..0.4"))
        .ifPresent(
            written -> {
              written.number("low").ifPresent(analysis::setLeastShare);
              written.number("high").ifPresent(analysis::setGreatestShare);
            });
    drawnPeers.ifPresent(analysis::setDrawnPeers);
    for (Written written : ranges.stream().map(MeasureOptions::range).toList()) {
      ValueRange range = StudyFactory.eINSTANCE.createValueRange();
      range.setFactor(columns.factor(written.part("factor")));
      range.setLow(columns.factor(written.part("low")));
      range.setHigh(columns.factor(written.part("high")));
      analysis.getRanges().add(range);
    }
    analysis.setAlpha(alpha);
    analysis.getMove().addAll(columns.factors(moving).stream().distinct().toList());
  }

  private static WeightRatio ratio(String text, Columns columns) {
    Written written =
        Written.of(
            "--weight-ratio", text, "(?<a>.+?)/(?<b>.+)" + Written.RANGE, "staff/rent=0.5..2");
    WeightRatio ratio = StudyFactory.eINSTANCE.createWeightRatio();
    ratio.setNumerator(columns.factor(written.part("a")));
    ratio.setDenominator(columns.factor(written.part("b")));
    written.number("low").ifPresent(ratio::setLower);
    written.number("high").ifPresent(ratio::setUpper);
    return ratio;
  }

  private static WeightBound bound(String text, Columns columns) {
    Written written =
        Written.of("--weight-bound", text, "(?<factor>.+)" + Written.RANGE, "staff=0.01..0.2");
    WeightBound bound = StudyFactory.eINSTANCE.createWeightBound();
    bound.setFactor(columns.factor(written.part("factor")));
    written.number("low").ifPresent(bound::setLower);
    written.number("high").ifPresent(bound::setUpper);
    return bound;
  }

  private static List<FactorAmount> amounts(String option, String text, Columns columns) {
    List<FactorAmount> amounts = new ArrayList<>();
    for (Written written : Written.pairs(option, text, "staff=1,sales=2")) {
      FactorAmount amount = StudyFactory.eINSTANCE.createFactorAmount();
      amount.setFactor(columns.factor(written.part("name")));
      amount.setAmount(written.number("number").orElseThrow());
      amounts.add(amount);
    }
    return amounts;
  }

  private static Written range(String text) {
    return Written.of(
        "--range", text, "(?<factor>.+)=(?<low>.+?)\\.\\.(?<high>.+)", "sales=least..most");
  }
}
