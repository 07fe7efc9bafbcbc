package org.deaworkbench.analysis.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.efficiency.Orientation;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.lp.TieBreaks;
import org.deaworkbench.lp.Tolerances;

/**
 * Tone and Tsutsui's (2009) network SBM, which with periods for divisions is their dynamic SBM
 * (2010). Each division has peers of its own, and the links make the mixes agree. The fraction is
 * made linear by scaling all variables with t.
 */
public record NetworkSbm(
    List<Division> divisions, List<Link> links, boolean variableReturns, Orientation orientation) {

  /** A factor of one division, with each unit's value. */
  public record Flow(Role role, double[] values) {}

  /** The weights of the divisions sum to 1. {@code exact} are columns that the peers must match. */
  public record Division(double weight, List<Flow> flows, List<double[]> exact) {}

  /** The mixes of two divisions, by their positions, must agree in these values. */
  public record Link(int from, int to, double[] values) {}

  /**
   * One unit's scores; NaN where there are none.
   *
   * @param targets for each division and flow; NaN for a flow that does not count
   * @param unique whether all optima give the divisions these scores
   */
  public record Scores(double overall, double[] divisions, double[][] targets, boolean unique) {}

  /** A slack that counts, in shares of the unit's own value. */
  private record Term(int division, int flow, int variable, boolean input, double share) {}

  public List<Scores> scoreAll(Workers workers) {
    List<List<PeerBlock.Column>> columns =
        IntStream.range(0, divisions.size()).mapToObj(this::columns).toList();
    List<PeerBlock> peers = columns.stream().map(own -> new PeerBlock(own, workers)).toList();
    return BlockSolving.eachUnit(
        columns.stream().flatMap(List::stream).toList(),
        workers,
        (solving, unit) -> score(unit, new BlockProgram(solving, unit, false), peers));
  }

  /** Whether a flow with this role has a term in the score. */
  public static boolean counts(Role role, Orientation orientation) {
    return !role.isFixed()
        && orientation != (role == Role.INPUT ? Orientation.OUTPUT : Orientation.INPUT);
  }

  private List<PeerBlock.Column> columns(int division) {
    List<PeerBlock.Column> columns = new ArrayList<>();
    divisions
        .get(division)
        .flows()
        .forEach(flow -> columns.add(new PeerBlock.Column(flow.values(), flow.role().sign())));
    divisions.get(division).exact().forEach(values -> columns.add(new PeerBlock.Column(values, 0)));
    links.stream()
        .filter(link -> link.from() == division || link.to() == division)
        .forEach(link -> columns.add(new PeerBlock.Column(link.values(), 0)));
    return columns;
  }

  private Scores score(int unit, BlockProgram program, List<PeerBlock> peers) {
    List<Term> terms = new ArrayList<>();
    int t = formulate(unit, program, peers, terms);
    Map<Integer, Double> numerator = new HashMap<>(Map.of(t, 1.0));
    terms.stream()
        .filter(Term::input)
        .forEach(
            term ->
                numerator.put(
                    term.variable(), -divisions.get(term.division()).weight() * term.share()));
    if (!program.minimise(numerator) || program.objective() < Tolerances.EQUALITY) {
      return read(unit, List.of(), variable -> Double.NaN, Double.NaN, t);
    }
    double overall = Rating.rounded(program.objective());
    Scores found = read(unit, terms, program::value, overall, t);
    program.keepOnlyOptima();
    // Costs that look random have one optimum on every solver, and their opposites show any other.
    List<Scores> ends = new ArrayList<>();
    for (int side : new int[] {1, -1}) {
      Map<Integer, Double> costs =
          terms.stream()
              .collect(
                  Collectors.toMap(
                      Term::variable, term -> side * TieBreaks.weight(term.variable())));
      ends.add(program.minimise(costs) ? read(unit, terms, program::value, overall, t) : found);
    }
    boolean unique =
        IntStream.range(0, divisions.size())
            .allMatch(
                division ->
                    Math.abs(ends.get(0).divisions()[division] - ends.get(1).divisions()[division])
                        < Tolerances.SIGNIFICANCE);
    return new Scores(overall, ends.get(0).divisions(), ends.get(0).targets(), unique);
  }

  /** Returns the variable t. */
  private int formulate(int unit, BlockProgram program, List<PeerBlock> peers, List<Term> terms) {
    int denominator = program.row(1, 1);
    Map<Integer, Double> ofT = new HashMap<>(Map.of(denominator, 1.0));
    List<BlockProgram.Block> blocks = new ArrayList<>();
    for (Division division : divisions) {
      BlockProgram.Block block = program.block(peers.get(blocks.size()));
      ToIntFunction<double[]> matching =
          values -> {
            int row = program.row(0, BlockProgram.size(values, unit));
            block.put(row, values, 1);
            ofT.put(row, -values[unit]);
            return row;
          };
      for (int i = 0; i < division.flows().size(); i++) {
        Flow flow = division.flows().get(i);
        boolean input = flow.role() == Role.INPUT;
        boolean counted = counts(flow.role(), orientation) && flow.values()[unit] > 0;
        double share =
            counted
                ? 1.0
                    / division.flows().stream()
                        .filter(
                            other ->
                                !other.role().isFixed() && (other.role() == Role.INPUT) == input)
                        .count()
                : 0;
        int slack =
            program.variable(
                0,
                BlockProgram.OPEN,
                Map.of(
                    matching.applyAsInt(flow.values()),
                    -flow.role().sign() * BlockProgram.size(flow.values(), unit),
                    denominator,
                    input ? 0 : division.weight() * share));
        if (counted) {
          terms.add(new Term(blocks.size(), i, slack, input, share));
        }
      }
      division.exact().forEach(matching::applyAsInt);
      if (variableReturns) {
        int size = program.row(0, 1);
        block.putOnes(size, 1);
        ofT.put(size, -1.0);
      }
      blocks.add(block);
    }
    for (Link link : links) {
      int row = program.row(0, BlockProgram.size(link.values(), unit));
      blocks.get(link.from()).put(row, link.values(), 1);
      blocks.get(link.to()).put(row, link.values(), -1);
    }
    return program.variable(0, BlockProgram.OPEN, ofT);
  }

  private Scores read(
      int unit, List<Term> terms, IntToDoubleFunction value, double overall, int t) {
    double[] above = new double[divisions.size()];
    double[] below = new double[above.length];
    double[][] targets =
        divisions.stream()
            .map(division -> division.flows().stream().mapToDouble(flow -> Double.NaN).toArray())
            .toArray(double[][]::new);
    for (Term term : terms) {
      double slack = value.applyAsDouble(term.variable()) / value.applyAsDouble(t);
      slack = slack < Tolerances.EQUALITY ? 0 : slack;
      (term.input() ? above : below)[term.division()] += term.share() * slack;
      Flow flow = divisions.get(term.division()).flows().get(term.flow());
      targets[term.division()][term.flow()] =
          flow.values()[unit] * (1 + flow.role().sign() * slack);
    }
    return new Scores(
        overall,
        IntStream.range(0, above.length)
            .mapToDouble(i -> Double.isNaN(overall) ? overall : (1 - above[i]) / (1 + below[i]))
            .toArray(),
        targets,
        true);
  }
}
