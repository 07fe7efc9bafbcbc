package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.cuts.ActiveSet;
import org.deaworkbench.lp.cuts.CuttingPlanes;

/** A unit's best move at given prices, where its results follow the fitted response. */
@Hot
final class FittedPricing {
  /** Each variable's reduced cost, and the size of the terms that this is the sum of. */
  private record Costs(double[] net, double[] gross) {
    /** The sign of the cost of going along an edge; 0 if it is rounding. */
    int along(double[] edge) {
      double terms = 0;
      double length = 0;
      double dearest = 0;
      for (int i = 0; i < edge.length; i++) {
        terms += Math.abs(gross[i] * edge[i]);
        length += Math.abs(edge[i]);
        dearest += gross[i];
      }
      double cost = Inequality.dot(net, edge);
      return Math.abs(cost)
              <= Tolerances.INHERITED_ERROR * terms + Tolerances.CANCELLATION * length * dearest
          ? 0
          : (int) Math.signum(cost);
    }
  }

  private final UnitBlock block;
  private final List<Aim> safeguards;
  private final FittedRows rows;
  private final CuttingPlanes program;
  private final ActiveSet activeSet;
  private final int size;
  private boolean settled;

  /** The last move, if the program's basis is that of a first goal, so that it may serve again. */
  private Optional<Move> ofBasis = Optional.empty();

  FittedPricing(Dataset data, UnitBlock block, Formulation formulation) {
    this.block = block;
    safeguards = formulation.safeguards();
    rows = new FittedRows(data, block, formulation);
    program = new CuttingPlanes(rows.widest());
    activeSet = program.activeSet();
    size = rows.widest().length;
  }

  /** Whether the last prices leave the unit a single best move. */
  boolean isSettled() {
    return settled;
  }

  /** The best move at each level of prices, taken in turn; empty if the unit has no move at all. */
  Optional<Move> bestMove(Envelope.Solving solving, List<PricingSubproblem.Prices> priceLevels) {
    List<Costs> goals = goals(priceLevels);
    Optional<Move> best = Optional.empty();
    CuttingPlanes.Separator separator =
        (point, tolerance) -> rows.brokenAt(solving, point, tolerance);
    program.releaseEqualities();
    for (int goal = 0; goal < goals.size(); goal++) {
      Costs costs = goals.get(goal);
      if (goal == 0 && ofBasis.isPresent() && isOptimal(costs)) {
        best = ofBasis;
      } else {
        boolean warm = goal == 0 && ofBasis.isPresent();
        ofBasis = Optional.empty();
        if (!(warm
            ? program.minimiseAgain(costs.net(), separator)
            : program.minimise(costs.net(), separator))) {
          // After the first goal only rounding can do this, and the move in hand is as good.
          return best;
        }
        best = Optional.of(rows.move(activeSet.point()));
        ofBasis = goal == 0 ? best : ofBasis;
      }
      settled = isUnique(costs);
      if (settled || goal + 1 == goals.size()) {
        break;
      }
      IntStream.range(0, size)
          .filter(
              position ->
                  !activeSet.isLocked(position) && costs.along(activeSet.edge(position)) > 0)
          .forEach(program::makeEquality);
    }
    return best;
  }

  /** The levels that charge for anything, or else one that charges for nothing. */
  private List<Costs> goals(List<PricingSubproblem.Prices> priceLevels) {
    List<Costs> goals = new ArrayList<>();
    for (PricingSubproblem.Prices level : priceLevels) {
      Costs costs = costs(level);
      if (Inequality.dot(costs.net(), costs.net()) > 0) {
        goals.add(costs);
      }
    }
    return goals.isEmpty() ? List.of(costs(priceLevels.get(0))) : goals;
  }

  private Costs costs(PricingSubproblem.Prices level) {
    Costs costs = new Costs(new double[size], new double[size]);
    List<Segment> segments = block.segments();
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      double ownSize = block.size(segment.factor());
      costs.net()[i] = block.reducedCost(level, segment) * ownSize;
      costs.gross()[i] =
          Math.abs(costs.net()[i]) + Math.abs(block.cost(level.aim(), segment)) * ownSize;
    }
    for (int i = segments.size(); i < size; i++) {
      costs.net()[i] = block.breachCost(level.aim(), safeguards.get(i - segments.size()));
      costs.gross()[i] = costs.net()[i];
    }
    return costs;
  }

  private boolean isOptimal(Costs costs) {
    for (int position = 0; position < size; position++) {
      double[] edge = activeSet.edge(position);
      if (!activeSet.isLocked(position)
          && Inequality.dot(costs.net(), edge) < 0
          && costs.along(edge) < 0) {
        return false;
      }
    }
    return true;
  }

  private boolean isUnique(Costs costs) {
    for (int position = 0; position < size; position++) {
      if (!activeSet.isLocked(position)
          && costs.along(activeSet.edge(position)) <= 0
          && rows.moves(activeSet.edge(position))) {
        return false;
      }
    }
    return true;
  }
}
