package org.deaworkbench.analysis.envelopment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Exporter;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.lp.dense.CertifiedSolver;

/** A technology made ready for solving: its frontier is found once, and serves every program. */
public final class Envelope {
  /** Work on one item, which may solve any number of programs. */
  @FunctionalInterface
  public interface ItemSolving<T> {
    T run(Solving solving, int item);
  }

  /** A longer chunk starts cold less often, and more chunks share the work out better. */
  private static final int LONGEST_CHUNK = 1024;

  private static final int SHORTEST_CHUNK = 16;
  private static final int CHUNKS = 32;

  /** The benchmark turns it off, to show that it pays. */
  private static final boolean USES_RAY_SIMPLEX = !Boolean.getBoolean("dea.without.raySimplex");

  private final Technology technology;
  private final Strategy strategy;
  private final Candidates frontier;

  /** Made when they are first needed. */
  private Optional<Candidates> all = Optional.empty();

  private int[] similarityOrder = {};
  private int[] spanning = {};

  Envelope(Technology technology, Strategy strategy, Candidates frontier) {
    this.technology = technology;
    this.strategy = strategy;
    this.frontier = frontier;
  }

  /** Finds the frontier as thoroughly as pays for a program or two for each unit. */
  public static Envelope of(Dataset data, Workers workers) {
    return of(data, workers, data.units());
  }

  /** Finds the frontier as thoroughly as pays for this many programs. */
  public static Envelope of(Dataset data, Workers workers, long programs) {
    Technology technology = new Technology(data);
    boolean plain = workers.strategy() == Strategy.PLAIN;
    return new Envelope(
        technology,
        workers.strategy(),
        plain
            ? Candidates.all(technology)
            : new Candidates(technology, Frontier.find(technology, workers, programs)));
  }

  /**
   * Keeps every unit as a candidate, which for a few hundred is quicker than finding the frontier.
   */
  public static Envelope ofAllUnits(Dataset data, Strategy strategy) {
    Technology technology = new Technology(data);
    return new Envelope(technology, strategy, Candidates.all(technology));
  }

  /** Keeps each point that no single other point dominates. */
  public static Envelope ofUndominated(Dataset data, Workers workers) {
    Technology technology = new Technology(data);
    return new Envelope(
        technology,
        workers.strategy(),
        new Candidates(
            technology,
            Frontier.undominated(
                technology,
                workers,
                IntStream.range(0, technology.points()).toArray(),
                data.units())));
  }

  /** The same frontier, with every program on our own engines whichever backend is named. */
  public Envelope onOwnEngines() {
    return new Envelope(technology, Strategy.FAST, frontier);
  }

  /** Units that span the technology of a table in which a column may be an input and an output. */
  public static int[] outermostUnits(Dataset data, Workers workers) {
    Technology technology = new Technology(data);
    return Arrays.stream(Hull.ofOutermost(technology, workers))
        .map(point -> technology.unitAt(point, Program.NO_UNIT))
        .toArray();
  }

  public Dataset data() {
    return technology.data();
  }

  /** Units that span the whole technology: one for each candidate point. */
  public synchronized int[] spanningUnits() {
    if (spanning.length == 0) {
      spanning =
          Arrays.stream(frontier.points())
              .map(point -> technology.unitAt(point, Program.NO_UNIT))
              .toArray();
    }
    return spanning.clone();
  }

  /** Runs the work for each of the technology's units, and lists the results by unit. */
  public <T> List<T> eachUnit(Workers workers, String step, ItemSolving<T> work) {
    return each(workers, step, similarityOrder(), work);
  }

  /** The {@link SimilarityOrder} of the technology's units. Not to be changed. */
  public synchronized int[] similarityOrder() {
    similarityOrder = similarityOrder.length == 0 ? SimilarityOrder.of(data()) : similarityOrder;
    return similarityOrder;
  }

  /**
   * Runs the work for the items 0 to n - 1, given as a {@link SimilarityOrder}, and lists the
   * results by item. The order is cut into chunks, in which each program starts from the facets of
   * those before it. The chunks are the same for any number of threads, and so are the results.
   */
  public <T> List<T> each(Workers workers, String step, int[] order, ItemSolving<T> work) {
    List<T> results = new ArrayList<>(Collections.nCopies(order.length, null));
    String exportName = workers.exportName(step);
    workers.inParts(
        step,
        order.length,
        Math.min(LONGEST_CHUNK, Math.max(SHORTEST_CHUNK, order.length / CHUNKS)),
        (worker, from, to) -> {
          Solving solving = on(worker);
          for (int position = from; position < to; position++) {
            int item = order[position];
            worker.stopIfCancelled();
            if (workers.exporter().isPresent()) {
              solving.exportAs(workers.exporter().get(), exportName + "-" + (item + 1));
            }
            results.set(item, work.run(solving, item));
          }
        });
    return results;
  }

  /** Solves on one worker, starting each program from the facets of those before it. */
  public Solving on(Worker worker) {
    return new Solving(worker);
  }

  private synchronized Candidates all() {
    all = all.isPresent() ? all : Optional.of(Candidates.all(technology));
    return all.get();
  }

  /** Solves programs over this technology, on one thread. */
  public final class Solving {
    private final CertifiedSolver solver;
    private final Map<Integer, FacetCache> facetCaches = new HashMap<>();
    private final Map<Returns, RaySolver> raySolvers = new EnumMap<>(Returns.class);
    private BiConsumer<Program, Outcome> onSolved = (program, outcome) -> {};

    private Solving(Worker worker) {
      solver = worker.certifiedSolver(strategy);
    }

    public Dataset data() {
      return technology.data();
    }

    public int[] spanningUnits() {
      return Envelope.this.spanningUnits();
    }

    public Outcome solve(Program program) {
      Outcome outcome =
          USES_RAY_SIMPLEX && strategy == Strategy.FAST && program.isRay()
              ? solveAlongRay(program)
              : solveByColumnGeneration(program);
      onSolved.accept(program, outcome);
      return outcome;
    }

    /** With only these few units as peers. */
    public Outcome solveAmong(Program program, int[] units) {
      int[] points = Arrays.stream(units).map(technology::pointOf).toArray();
      ColumnGeneration generation =
          new ColumnGeneration(technology, new Candidates(technology, points), program, solver);
      Arrays.stream(points).forEach(generation::start);
      return generation.solve(true);
    }

    private Outcome solveAlongRay(Program program) {
      if (!raySolvers.containsKey(program.returns)) {
        raySolvers.put(program.returns, new RaySolver(technology, frontier, program.returns));
      }
      RaySolver raySolver = raySolvers.get(program.returns);
      Optional<Optimum> reached = raySolver.solve(program);
      Outcome outcome = reached.isPresent() ? reached.get() : solveByColumnGeneration(program);
      if (reached.isEmpty() && outcome instanceof Optimum optimum) {
        raySolver.addWarmStart(optimum.facet());
      }
      return outcome;
    }

    private Outcome solveByColumnGeneration(Program program) {
      ColumnGeneration generation = begin(program, program.start);
      Outcome outcome = generation.solve(strategy != Strategy.PLAIN);
      // A pricing subproblem's prices carry rounding, so its near ties are real ones.
      if (program.settle != Program.Settle.WATCHED && generation.needsExactTies()) {
        generation =
            begin(
                program,
                outcome instanceof Optimum first ? Optional.of(first.facet()) : program.start);
        solver.beStrict();
        outcome = generation.solve(true);
      }
      if (program.start.isEmpty() && outcome instanceof Optimum optimum) {
        facetCache(program).add(optimum.facet());
      }
      return outcome;
    }

    private FacetCache facetCache(Program program) {
      return facetCaches.computeIfAbsent(
          FacetCache.shape(program), shape -> new FacetCache(data()));
    }

    private ColumnGeneration begin(Program program, Optional<Facet> start) {
      ColumnGeneration generation =
          new ColumnGeneration(
              technology, program.frontierSuffices ? frontier : all(), program, solver);
      if (strategy == Strategy.PLAIN) {
        IntStream.range(0, technology.points()).forEach(generation::start);
      } else {
        startFromLikelyPeers(program, start, generation);
      }
      return generation;
    }

    private void exportAs(Exporter exporter, String name) {
      AtomicInteger count = new AtomicInteger();
      onSolved =
          (program, outcome) ->
              ProgramExport.export(
                  exporter,
                  count.incrementAndGet() == 1 ? name : name + "-" + count,
                  data(),
                  program,
                  outcome);
    }

    private void startFromLikelyPeers(
        Program program, Optional<Facet> start, ColumnGeneration generation) {
      Facet[] nearest =
          start.isPresent() ? new Facet[] {start.get()} : facetCache(program).nearest(program);
      if (nearest.length > 0) {
        generation.startFrom(nearest[0]);
      }
      for (Facet facet : nearest) {
        for (int point : facet.points()) {
          generation.start(point);
        }
      }
      for (Peers hint : program.hints) {
        for (int unit : hint.units()) {
          generation.start(technology.pointOf(unit));
        }
      }
      if (program.self != Program.NO_UNIT) {
        generation.start(technology.pointOf(program.self));
      }
    }
  }
}
