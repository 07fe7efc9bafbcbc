package org.deaworkbench.core.internal.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.Additive;
import org.deaworkbench.analysis.efficiency.Bootstrap;
import org.deaworkbench.analysis.efficiency.Directional;
import org.deaworkbench.analysis.efficiency.Economic;
import org.deaworkbench.analysis.efficiency.FreeDisposalHull;
import org.deaworkbench.analysis.efficiency.Orientation;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.efficiency.SlacksBased;
import org.deaworkbench.analysis.efficiency.WeightRatio;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Efficiencies;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.CrossGoal;
import org.deaworkbench.model.study.Disposal;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Price;
import org.deaworkbench.model.study.ReturnsToScale;

/** Picks the efficiency model that the settings name, and runs it. */
final class EfficiencyRun {
  private final Run run;
  private final Efficiency settings;
  private final Orientation orientation;

  EfficiencyRun(Run run, Efficiency settings) {
    this.run = run;
    this.settings = settings;
    orientation = Orientation.valueOf(Efficiencies.orientation(settings).name());
  }

  void run() {
    describeSettings();
    RatingReport report = new RatingReport(run, settings);
    if (settings.getReturns() == ReturnsToScale.FDH) {
      report.write(
          new FreeDisposalHull(orientation, settings.isSuperEfficiency())
              .rateAll(run.dataset(), run.workers()));
    } else {
      Envelope envelope = Envelope.of(run.dataset(), run.workers());
      switch (settings.getModel()) {
        case RADIAL -> radial(envelope, report);
        case ADDITIVE -> report.write(new Additive(returns()).rateAll(envelope, run.workers()));
        case SBM -> slacksBased(envelope, report);
        case DIRECTIONAL ->
            report.write(
                new Directional(returns(), orientation, settings.getDisposal() == Disposal.WEAK)
                    .rateAll(envelope, run.workers()));
        case CROSS -> CrossRun.run(run, envelope, settings.getGoal() == CrossGoal.AGGRESSIVE);
        default -> economic(envelope, report);
      }
    }
    run.result().observed();
  }

  private void radial(Envelope envelope, RatingReport report) {
    List<WeightRatio> ratios =
        settings.getWeightRatios().stream()
            .map(
                ratio ->
                    new WeightRatio(
                        run.data().indexOf(ratio.getNumerator()),
                        run.data().indexOf(ratio.getDenominator()),
                        Objects.requireNonNullElse(ratio.getLower(), 0.0),
                        Objects.requireNonNullElse(ratio.getUpper(), Double.POSITIVE_INFINITY)))
            .toList();
    Radial radial = new Radial(returns(), orientation, settings.isSuperEfficiency(), ratios);
    List<Rating> ratings = radial.rateAll(envelope, run.workers());
    TableBuilder<Integer> scores = report.write(ratings);
    if (settings.getBootstrap() > 0) {
      List<Bootstrap.Estimate> estimates =
          new Bootstrap(radial, settings.getBootstrap(), settings.getSeed())
              .estimate(run.dataset(), ratings, run.workers());
      scores.score(
          "biasCorrected",
          "Corrected",
          "The score with the bootstrap's estimate of its bias taken out.",
          unit -> estimates.get(unit).corrected());
      scores.score(
          "bias",
          "Bias",
          "The score less the corrected score.",
          unit -> ratings.get(unit).score() - estimates.get(unit).corrected());
      scores.score(
          "intervalLow",
          "95% from",
          "The lower end of the 95% confidence interval.",
          unit -> estimates.get(unit).low());
      scores.score(
          "intervalHigh",
          "95% to",
          "The upper end of the 95% confidence interval.",
          unit -> estimates.get(unit).high());
      run.result()
          .conclude(
              "Corrected for bias, the mean score is "
                  + Words.score(
                      estimates.stream()
                          .mapToDouble(Bootstrap.Estimate::corrected)
                          .average()
                          .orElseThrow())
                  + ".");
    }
  }

  private void slacksBased(Envelope envelope, RatingReport report) {
    Dataset data = run.dataset();
    int[] movable = data.factorsWhere(role -> !role.isFixed());
    List<String> withZeros =
        Words.units(
            data, unit -> Arrays.stream(movable).anyMatch(factor -> data.value(unit, factor) == 0));
    if (!withZeros.isEmpty()) {
      run.result()
          .warn(
              "SBM divides each slack by the unit's own value, so a slack on a value of 0 does not"
                  + " count. That can flatter "
                  + Words.list(withZeros)
                  + ".");
    }
    report.write(
        new SlacksBased(returns(), orientation, settings.isSuperEfficiency())
            .rateAll(envelope, run.workers()));
  }

  private void economic(Envelope envelope, RatingReport report) {
    double[][] prices = new double[run.dataset().units()][run.dataset().factors()];
    for (Price price : settings.getPrices()) {
      double[] column = run.data().column(price.getColumn());
      int factor = run.data().indexOf(price.getFactor());
      IntStream.range(0, column.length).forEach(unit -> prices[unit][factor] = column[unit]);
    }
    List<Economic.Split> splits =
        new Economic(Economic.Kind.valueOf(settings.getModel().name()), returns(), prices)
            .rateAll(envelope, run.workers());
    TableBuilder<Integer> scores =
        report.write(splits.stream().map(Economic.Split::rating).toList());
    String money = settings.getModel().getLiteral();
    scores.score(
        "technical",
        "Technical",
        "The part that comes from being inside the frontier.",
        unit -> splits.get(unit).technical());
    scores.score(
        "allocative",
        "Allocative",
        "The part that comes from the wrong mix at the unit's prices.",
        unit -> splits.get(unit).allocative());
    scores.number(
        "observedValue",
        Words.capitalised(money),
        "The unit's " + money + " today.",
        NumberStyle.QUANTITY,
        unit -> splits.get(unit).observed());
    scores.number(
        "bestValue",
        "Best " + money,
        "Its " + money + " at its target.",
        NumberStyle.QUANTITY,
        unit -> splits.get(unit).best());
  }

  private Returns returns() {
    return switch (settings.getReturns()) {
      case CRS -> Returns.CONSTANT;
      case NIRS -> Returns.NON_INCREASING;
      case NDRS -> Returns.NON_DECREASING;
      case VRS, FDH -> Returns.VARIABLE;
    };
  }

  private void describeSettings() {
    ResultBuilder result = run.result();
    result.setting(
        "Model",
        settings.getModel().getLiteral()
            + (settings.isSuperEfficiency() ? ", super-efficiency" : ""));
    result.setting("Returns to scale", settings.getReturns().getLiteral());
    result.setting("Orientation", Efficiencies.orientation(settings).getLiteral());
    if (settings.getModel() == EfficiencyModel.DIRECTIONAL) {
      result.setting("Disposal", settings.getDisposal().getLiteral());
    }
    if (settings.getModel() == EfficiencyModel.CROSS) {
      result.setting("Second goal", settings.getGoal().getLiteral());
    }
    if (settings.getBootstrap() > 0) {
      result.setting(
          "Bootstrap", settings.getBootstrap() + " replications, seed " + settings.getSeed());
    }
    settings
        .getPrices()
        .forEach(
            price ->
                result.setting(
                    "Price of " + price.getFactor().getName(), price.getColumn().getName()));
    settings
        .getWeightRatios()
        .forEach(
            ratio ->
                result.setting(
                    "Weight of "
                        + ratio.getNumerator().getName()
                        + " over "
                        + ratio.getDenominator().getName(),
                    Objects.toString(ratio.getLower(), "open")
                        + " to "
                        + Objects.toString(ratio.getUpper(), "open")));
  }
}
