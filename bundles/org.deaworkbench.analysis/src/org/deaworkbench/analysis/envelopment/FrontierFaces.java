package org.deaworkbench.analysis.envelopment;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.lp.TieBreaks;
import org.deaworkbench.lp.WrittenDecimals;

/**
 * The whole frontier as simplices, whose corners are units and directions of free disposal. A
 * corner is a unit's position, or for the disposal of a factor, {@link #disposal}.
 */
public final class FrontierFaces {
  /** The simplices times the square of their dimension, which bounds both time and memory. */
  private static final long MOST_WORK = 12_000_000;

  /** A simplex, in the plane where the signed values times the weights, plus the offset, are 0. */
  public record Face(int[] corners, Plane plane, BitSet weighted) {}

  private final List<Face> faces;
  private final Map<Integer, BitSet> facesAt = new HashMap<>();

  private FrontierFaces(List<Face> faces) {
    this.faces = faces;
    for (int face = 0; face < faces.size(); face++) {
      for (int corner : faces.get(face).corners()) {
        facesAt.computeIfAbsent(corner, first -> new BitSet()).set(face);
      }
    }
  }

  /**
   * Empty if there are too many, or if something can be made from nothing. Returns are constant or
   * variable.
   */
  public static Optional<FrontierFaces> of(Envelope envelope, Returns returns, Worker worker) {
    Dataset data = envelope.data();
    int[] units = TieBreaks.shuffled(envelope.spanningUnits());
    int factors = data.factors();
    int dimensions = factors + (returns == Returns.VARIABLE ? 1 : 0);
    int[] places =
        IntStream.range(0, factors)
            .map(
                factor ->
                    Arrays.stream(units)
                        .map(
                            unit ->
                                Math.max(
                                    0, WrittenDecimals.exact(data.value(unit, factor)).scale()))
                        .max()
                        .orElse(0))
            .toArray();
    BigInteger[][] generators = new BigInteger[factors + units.length][dimensions];
    for (int row = 0; row < generators.length; row++) {
      for (int i = 0; i < dimensions; i++) {
        generators[row][i] =
            row < factors
                ? BigInteger.valueOf(row == i ? -1 : 0)
                : i == factors
                    ? BigInteger.ONE
                    : WrittenDecimals.exact(data.sign(i) * data.value(units[row - factors], i))
                        .movePointRight(places[i])
                        .toBigIntegerExact();
      }
    }
    ExactCone cone = new ExactCone(generators, firstNormals(generators, factors, dimensions));
    for (int next = dimensions; next < generators.length; next++) {
      worker.stopIfCancelled();
      if (!cone.add(next) || (long) cone.simplices().size() * dimensions * dimensions > MOST_WORK) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new FrontierFaces(
            cone.simplices().stream().map(simplex -> face(simplex, units, places)).toList()));
  }

  /** The corner that stands for having a factor worse than the peers have it. */
  public static int disposal(int factor) {
    return -1 - factor;
  }

  public List<Face> all() {
    return faces;
  }

  /**
   * Whether no mix of these corners of one simplex can improve in any of the factors without losing
   * in another.
   */
  public boolean isEfficient(int[] corners, BitSet factors) {
    BitSet holding = new BitSet();
    holding.set(0, faces.size());
    Arrays.stream(corners).forEach(corner -> holding.and(facesAt.get(corner)));
    BitSet unweighted = (BitSet) factors.clone();
    for (int face = holding.nextSetBit(0);
        face >= 0 && !unweighted.isEmpty();
        face = holding.nextSetBit(face + 1)) {
      unweighted.andNot(faces.get(face).weighted());
    }
    return unweighted.isEmpty();
  }

  /** Of the cone of all disposals and, under variable returns, the first unit. */
  private static BigInteger[][] firstNormals(
      BigInteger[][] generators, int factors, int dimensions) {
    BigInteger[][] normals = new BigInteger[dimensions][dimensions];
    for (int row = 0; row < dimensions; row++) {
      for (int i = 0; i < dimensions; i++) {
        normals[row][i] =
            i == factors ? generators[factors][row].negate() : BigInteger.valueOf(row == i ? 1 : 0);
      }
    }
    return normals;
  }

  private static Face face(ExactCone.Simplex simplex, int[] units, int[] places) {
    int factors = places.length;
    BitSet weighted = new BitSet();
    IntStream.range(0, factors)
        .filter(factor -> simplex.normal[factor].signum() > 0)
        .forEach(weighted::set);
    return new Face(
        Arrays.stream(simplex.corners)
            .sorted()
            .map(corner -> corner < factors ? disposal(corner) : units[corner - factors])
            .toArray(),
        new Plane(
            IntStream.range(0, factors)
                .mapToDouble(factor -> simplex.direction[factor] * Math.pow(10, places[factor]))
                .toArray(),
            simplex.direction.length > factors ? simplex.direction[factors] : 0),
        weighted);
  }
}
