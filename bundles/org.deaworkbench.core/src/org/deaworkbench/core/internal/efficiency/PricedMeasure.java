package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.efficiency.Economic;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Price;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The measures that value a unit at its prices. */
enum PricedMeasure implements Measure {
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
      ScoreScale.fromZero("The profit forgone, over the unit's cost plus revenue")) {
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
  public void run(Scoring scoring) {
    Run run = scoring.run();
    double[][] prices = new double[run.dataset().units()][run.dataset().factors()];
    for (Price price : scoring.settings().getPrices()) {
      run.result().setting("Price of " + price.getFactor().getName(), price.getColumn().getName());
      double[] column = run.data().column(price.getColumn());
      int factor = run.data().indexOf(price.getFactor());
      IntStream.range(0, column.length).forEach(unit -> prices[unit][factor] = column[unit]);
    }

    List<Economic.Split> splits =
        new Economic(Economic.Kind.valueOf(name()), scoring.peers().returns(), prices)
            .rateAll(scoring.peers().envelope(run), run.workers());
    TableBuilder<Integer> scores =
        scoring.report(splits.stream().map(Economic.Split::rating).toList(), scale);
    String money = scoring.settings().getModel().getLiteral();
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
}
