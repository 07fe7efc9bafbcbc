package org.deaworkbench.analysis.envelopment;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.Tolerances;

/**
 * The facets of a convex cone, cut into simplices, by the beneath-beyond method. It counts in whole
 * numbers, since real tables have many points in one plane, and one wrong sign would tear the
 * surface.
 */
final class ExactCone {
  /** Below this, a sum's terms may have underflowed. */
  private static final double LEAST_TERMS = Math.scalb(1.0, -256);

  /**
   * A part of a facet. Its normal is the cofactors of its corners, and has no positive product with
   * any generator.
   */
  static final class Simplex {
    final int[] corners;
    final BigInteger[] normal;

    /** The normal, scaled to fit in doubles. */
    final double[] direction;

    /** The one that shares all but each corner. */
    private final Simplex[] neighbours;

    /** Of the generator that is being added: 1 beyond it, -1 beneath it, and 0 in its plane. */
    private int side;

    private Simplex(int[] corners, BigInteger[] normal) {
      this.corners = corners;
      this.normal = normal;
      neighbours = new Simplex[corners.length];
      int longest = Arrays.stream(normal).mapToInt(BigInteger::bitLength).max().orElseThrow();
      direction = new double[normal.length];
      for (int i = 0; i < normal.length; i++) {
        int dropped = Math.max(0, normal[i].bitLength() - Long.SIZE);
        direction[i] = Math.scalb(normal[i].shiftRight(dropped).doubleValue(), dropped - longest);
      }
    }
  }

  private record OpenSide(Simplex simplex, int corner) {}

  private final BigInteger[][] generators;
  private final int dimensions;
  private List<Simplex> simplices = new ArrayList<>();

  /**
   * Starts with as many generators as each has coordinates.
   *
   * @param normals for each of those, a normal whose product with it is -1, and with the others 0
   */
  ExactCone(BigInteger[][] generators, BigInteger[][] normals) {
    this.generators = generators;
    dimensions = normals.length;
    for (int lacking : IntStream.range(0, dimensions).toArray()) {
      simplices.add(
          new Simplex(
              IntStream.range(0, dimensions).filter(corner -> corner != lacking).toArray(),
              normals[lacking]));
    }
    simplices.forEach(
        simplex -> Arrays.setAll(simplex.neighbours, i -> simplices.get(simplex.corners[i])));
  }

  List<Simplex> simplices() {
    return simplices;
  }

  /** Adds a generator, unless the cone would then hold a whole line, and says whether it could. */
  boolean add(int generator) {
    BigInteger[] point = generators[generator];
    double[] rounded = Arrays.stream(point).mapToDouble(BigInteger::doubleValue).toArray();
    List<Simplex> kept = new ArrayList<>(simplices.size());
    List<Simplex> seen = new ArrayList<>();
    for (Simplex simplex : simplices) {
      simplex.side = side(simplex, point, rounded);
      (simplex.side > 0 ? seen : kept).add(simplex);
    }
    if (!seen.isEmpty() && kept.stream().noneMatch(simplex -> simplex.side < 0)) {
      return false;
    }
    Map<List<Integer>, OpenSide> open = new HashMap<>();
    for (Simplex gone : seen) {
      BigInteger height = dot(gone.normal, point);
      for (int corner = 0; corner < gone.corners.length; corner++) {
        if (gone.neighbours[corner].side <= 0) {
          Simplex made = turned(gone, corner, generator, height);
          link(made, corner, open);
          kept.add(made);
        }
      }
    }
    simplices = kept;
    return true;
  }

  @Hot
  private static int side(Simplex simplex, BigInteger[] point, double[] rounded) {
    double sum = 0;
    double terms = 0;
    for (int i = 0; i < rounded.length; i++) {
      sum += simplex.direction[i] * rounded[i];
      terms += Math.abs(simplex.direction[i] * rounded[i]);
    }
    return terms > LEAST_TERMS && Math.abs(sum) > Tolerances.CANCELLATION * terms
        ? (int) Math.signum(sum)
        : dot(simplex.normal, point).signum();
  }

  /**
   * The simplex with the generator in place of one corner. The division is exact, as in Bareiss's
   * elimination.
   */
  private Simplex turned(Simplex gone, int corner, int generator, BigInteger height) {
    Simplex staying = gone.neighbours[corner];
    int facing = Arrays.asList(staying.neighbours).indexOf(gone);
    BigInteger depth = dot(staying.normal, generators[generator]);
    BigInteger divisor = dot(gone.normal, generators[staying.corners[facing]]).abs();
    BigInteger[] normal = new BigInteger[dimensions];
    Arrays.setAll(
        normal,
        i ->
            height
                .multiply(staying.normal[i])
                .subtract(depth.multiply(gone.normal[i]))
                .divide(divisor));
    int[] corners = gone.corners.clone();
    corners[corner] = generator;
    Simplex made = new Simplex(corners, normal);
    made.neighbours[corner] = staying;
    staying.neighbours[facing] = made;
    return made;
  }

  /** New simplices meet in pairs, where they share the new corner and all others but one. */
  private static void link(Simplex made, int newCorner, Map<List<Integer>, OpenSide> open) {
    for (int corner = 0; corner < made.corners.length; corner++) {
      if (corner != newCorner) {
        int lacking = made.corners[corner];
        List<Integer> shared =
            Arrays.stream(made.corners).filter(each -> each != lacking).sorted().boxed().toList();
        OpenSide other = open.putIfAbsent(shared, new OpenSide(made, corner));
        if (other != null) {
          made.neighbours[corner] = other.simplex();
          other.simplex().neighbours[other.corner()] = made;
        }
      }
    }
  }

  private static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      sum = sum.add(a[i].multiply(b[i]));
    }
    return sum;
  }
}
