package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.lp.cuts.ActiveSet;
import org.deaworkbench.lp.cuts.Cut;
import org.deaworkbench.lp.cuts.CuttingPlanes;

/** A unit's best move at given prices, where its results follow the fitted response. */
final class FittedPricing {
  /** What a market charges for each variable, and the size of the terms that this is the sum of. */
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
      double cost = Cut.dot(net, edge);
      return Math.abs(cost) <= Choices.CANCELS * terms + EDGE_ROUNDING * length * dearest
          ? 0
          : (int) Math.signum(cost);
    }
  }

  /** An entry of an edge that should be 0 can be this share of the others. */
  private static final double EDGE_ROUNDING = 1e-13;

  private final Choices choices;
  private final List<Aim> safeguards;
  private final FittedRows rows;
  private final CuttingPlanes program;
  private final ActiveSet vertex;
  private final int size;
  private boolean settled;

  /** The last move, if the program's basis is that of a first goal, so that it may serve again. */
  private Optional<Move> ofBasis = Optional.empty();

  FittedPricing(Dataset data, Choices choices, Formulation formulation) {
    this.choices = choices;
    safeguards = formulation.safeguards();
    rows = new FittedRows(data, choices, formulation);
    program = new CuttingPlanes(rows.widest());
    vertex = program.vertex();
    size = rows.widest().length;
  }

  /** Whether the last markets leave the unit a single best move. */
  boolean isSettled() {
    return settled;
  }

  /** The best move under the markets, taken in turn; empty if the unit has no move at all. */
  Optional<Move> bestMove(Envelope.Solving solving, List<Bidder.Market> markets) {
    List<Costs> goals = goals(markets);
    Optional<Move> best = Optional.empty();
    CuttingPlanes.Separator separator =
        (point, tolerance) -> rows.brokenAt(solving, point, tolerance);
    program.release();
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
        best = Optional.of(rows.move(vertex.point()));
        ofBasis = goal == 0 ? best : ofBasis;
      }
      settled = isUnique(costs);
      if (settled || goal + 1 == goals.size()) {
        break;
      }
      IntStream.range(0, size)
          .filter(position -> !vertex.isLocked(position) && costs.along(vertex.edge(position)) > 0)
          .forEach(program::hold);
    }
    return best;
  }

  /** The markets that charge for anything, or else one that charges for nothing. */
  private List<Costs> goals(List<Bidder.Market> markets) {
    List<Costs> goals = new ArrayList<>();
    for (Bidder.Market market : markets) {
      Costs costs = costs(market);
      if (Cut.dot(costs.net(), costs.net()) > 0) {
        goals.add(costs);
      }
    }
    return goals.isEmpty() ? List.of(costs(markets.get(0))) : goals;
  }

  private Costs costs(Bidder.Market market) {
    Costs costs = new Costs(new double[size], new double[size]);
    List<Segment> segments = choices.segments();
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      double ownSize = choices.size(segment.factor());
      costs.net()[i] = choices.netCost(market, segment) * ownSize;
      costs.gross()[i] =
          Math.abs(costs.net()[i]) + Math.abs(choices.cost(market.aim(), segment)) * ownSize;
    }
    for (int i = segments.size(); i < size; i++) {
      costs.net()[i] = choices.breachCost(market.aim(), safeguards.get(i - segments.size()));
      costs.gross()[i] = costs.net()[i];
    }
    return costs;
  }

  private boolean isOptimal(Costs costs) {
    for (int position = 0; position < size; position++) {
      double[] edge = vertex.edge(position);
      if (!vertex.isLocked(position) && Cut.dot(costs.net(), edge) < 0 && costs.along(edge) < 0) {
        return false;
      }
    }
    return true;
  }

  private boolean isUnique(Costs costs) {
    for (int position = 0; position < size; position++) {
      if (!vertex.isLocked(position)
          && costs.along(vertex.edge(position)) <= 0
          && rows.moves(vertex.edge(position))) {
        return false;
      }
    }
    return true;
  }
}
