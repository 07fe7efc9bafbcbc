package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.efficiency.Economic;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Price;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The measures that value a unit at its prices. */
enum PricedMeasure implements RatingMeasure {
  COST(
      Orientation.INPUT,
      Set.of(Role.INPUT),
      "the least cost over a unit's cost",
      ScoreScale.upToOne("The least cost over the unit's cost")),
  REVENUE(
      Orientation.OUTPUT,
      Set.of(Role.OUTPUT),
      "a unit's revenue over the greatest",
      ScoreScale.upToOne("The unit's revenue over the greatest revenue")),
  PROFIT(
      Orientation.NONE,
      Set.of(Role.INPUT, Role.OUTPUT),
      "the profit that a unit forgoes",
      ScoreScale.fromZero(
          "The profit forgone, over the unit's cost plus revenue",
          NumberStyle.SCORE,
          Optional.empty())) {
    @Override
    public List<ReturnsToScale> returns() {
      return List.of(ReturnsToScale.VRS, ReturnsToScale.NIRS);
    }

    @Override
    public Optional<String> whyTheseReturns() {
      return Optional.of("Under others, any profit can be scaled up without limit.");
    }
  };

  private final Orientation orientation;
  private final Set<Role> priced;
  private final String summary;
  private final ScoreScale scale;

  PricedMeasure(Orientation orientation, Set<Role> priced, String summary, ScoreScale scale) {
    this.orientation = orientation;
    this.priced = priced;
    this.summary = summary;
    this.scale = scale;
  }

  @Override
  public String summary() {
    return summary + ", and the part that is due to a wrong mix";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(orientation);
  }

  @Override
  public Set<EStructuralFeature> settings() {
    return Set.of(Literals.EFFICIENCY__PRICES);
  }

  @Override
  public Set<Role> priced() {
    return priced;
  }

  @Override
  public Model model(Efficiency settings, Run run) {
    StudyData data = run.data();
    double[][] prices = new double[data.units().size()][data.factors().size()];
    for (Price price : settings.getPrices()) {
      double[] column = data.column(price.getColumn());
      int factor = data.indexOf(price.getFactor());
      IntStream.range(0, column.length).forEach(unit -> prices[unit][factor] = column[unit]);
    }
    return new Economic(Economic.Kind.valueOf(name()), Mixing.of(settings).returns(), prices);
  }

  @Override
  public ScoreScale scale(Efficiency settings) {
    return scale;
  }

  @Override
  public void describe(Scoring scoring, TableBuilder<Integer> scores) {
    for (Price price : scoring.settings().getPrices()) {
      scoring
          .run()
          .result()
          .setting("Price of " + price.getFactor().getName(), price.getColumn().getName());
    }
    String money = scoring.settings().getModel().getLiteral();
    scores.score(
        "technical",
        "Technical",
        "The part that comes from being inside the frontier.",
        row -> scoring.detail(row, Economic.Detail.TECHNICAL.ordinal()));
    scores.score(
        "allocative",
        "Allocative",
        "The part that comes from the wrong mix at the unit's prices.",
        row -> scoring.detail(row, Economic.Detail.ALLOCATIVE.ordinal()));
    scores.number(
        "observedValue",
        Words.capitalised(money),
        "The unit's " + money + " today.",
        NumberStyle.QUANTITY,
        row -> scoring.detail(row, Economic.Detail.OBSERVED.ordinal()));
    scores.number(
        "bestValue",
        "Best " + money,
        "Its " + money + " at its target.",
        NumberStyle.QUANTITY,
        row -> scoring.detail(row, Economic.Detail.BEST.ordinal()));
  }
}
