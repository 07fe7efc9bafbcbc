package org.deaworkbench.analysis.envelopment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Exporter;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.TieBreaks;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.analysis.Workers;

/** A technology made ready for solving: its frontier is found once, and serves every program. */
public final class Envelope {
  /** Work on one item, which may solve any number of programs. */
  @FunctionalInterface
  public interface ItemSolving<T> {
    T run(Solving solving, int item);
  }

  private static final int FIRST_WAVE = 8;

  private final Technology technology;
  private final Strategy strategy;
  private final Candidates frontier;
  private final Candidates all;

  Envelope(Technology technology, Strategy strategy, Candidates frontier, Candidates all) {
    this.technology = technology;
    this.strategy = strategy;
    this.frontier = frontier;
    this.all = all;
  }

  /** Finds the frontier as thoroughly as pays for a program or two for each unit. */
  public static Envelope of(Dataset data, Workers workers) {
    return of(data, workers, data.units());
  }

  /** Finds the frontier as thoroughly as pays for this many programs. */
  public static Envelope of(Dataset data, Workers workers, long programs) {
    Technology technology = new Technology(data);
    Candidates all = Candidates.all(technology);
    boolean plain = workers.strategy() == Strategy.PLAIN;
    return new Envelope(
        technology,
        workers.strategy(),
        plain ? all : new Candidates(technology, Frontier.find(technology, workers, programs)),
        all);
  }

  /**
   * Keeps every unit as a candidate, which for a few hundred is quicker than finding the frontier.
   */
  public static Envelope unsifted(Dataset data, Strategy strategy) {
    Technology technology = new Technology(data);
    Candidates all = Candidates.all(technology);
    return new Envelope(technology, strategy, all, all);
  }

  /** Keeps each point that no single other point dominates. */
  public static Envelope ofUndominated(Dataset data, Workers workers) {
    Technology technology = new Technology(data);
    return new Envelope(
        technology,
        workers.strategy(),
        new Candidates(technology, Frontier.undominated(technology, workers, data.units())),
        Candidates.all(technology));
  }

  public Dataset data() {
    return technology.data();
  }

  /** Units that span the whole technology: one for each candidate point. */
  public int[] spanningUnits() {
    return IntStream.range(0, frontier.size())
        .map(i -> technology.unitAt(frontier.point(i), Program.NO_UNIT))
        .toArray();
  }

  /** Runs the work for each of the technology's units, and lists the results by unit. */
  public <T> List<T> eachUnit(Workers workers, String step, ItemSolving<T> work) {
    return each(workers, step, data().sortedUnits(), work);
  }

  /**
   * Runs the work for the items 0 to n - 1, given in an order that the table's does not affect.
   * They run in waves, and each wave starts from the facets of those before. The waves are the same
   * for any number of threads, and so are the results.
   */
  public <T> List<T> each(Workers workers, String step, int[] sortedItems, ItemSolving<T> work) {
    int[] order = TieBreaks.shuffled(sortedItems);
    List<T> results = new ArrayList<>(Collections.nCopies(order.length, null));
    Atlas atlas = new Atlas(technology, order.length);
    String exportName = workers.exportName(step);
    for (int from = 0; from < order.length; ) {
      int to = atlas.isFull() ? order.length : Math.min(order.length, from + FIRST_WAVE + from / 2);
      boolean learning = to < order.length;
      List<Optional<Facet>> facets =
          workers.map(
              step,
              from,
              to,
              order.length,
              (worker, position) -> {
                Solving solving = new Solving(worker, Optional.of(atlas), false);
                workers
                    .exporter()
                    .ifPresent(
                        exporter ->
                            solving.exportAs(exporter, exportName + "-" + (order[position] + 1)));
                results.set(order[position], work.run(solving, order[position]));
                return learning ? solving.firstFacet : Optional.empty();
              });
      facets.forEach(facet -> facet.ifPresent(atlas::add));
      from = to;
    }
    return results;
  }

  /** Solves on one worker, starting only from the peers that each program names. */
  public Solving on(Worker worker) {
    return new Solving(worker, Optional.empty(), false);
  }

  /** Solves on one worker, starting each program from the facets of those before it. */
  public Solving learningOn(Worker worker) {
    return new Solving(worker, Optional.of(new Atlas(technology, technology.points())), true);
  }

  /** Solves programs over this technology, on one thread. */
  public final class Solving {
    private final Worker worker;
    private final Optional<Atlas> atlas;
    private final boolean learns;
    private BiConsumer<Program, Outcome> onSolved = (program, outcome) -> {};
    private Optional<Facet> firstFacet = Optional.empty();

    private Solving(Worker worker, Optional<Atlas> atlas, boolean learns) {
      this.learns = learns;
      this.worker = worker;
      this.atlas = atlas;
    }

    public Dataset data() {
      return technology.data();
    }

    public int[] spanningUnits() {
      return Envelope.this.spanningUnits();
    }

    public Outcome solve(Program program) {
      ColumnGeneration generation = begin(program);
      Outcome outcome = generation.solve(strategy != Strategy.PLAIN);
      // A bidder's prices carry rounding, so its near ties are real ones.
      if (program.settle != Program.Settle.WATCHED && generation.hasDrifted()) {
        generation = begin(program);
        worker.smallSolver().beStrict();
        outcome = generation.solve(true);
      }
      onSolved.accept(program, outcome);
      if (learns && outcome instanceof Optimum optimum) {
        atlas.orElseThrow().add(optimum.facet());
      } else if (firstFacet.isEmpty() && outcome instanceof Optimum optimum) {
        firstFacet = Optional.of(optimum.facet());
      }
      return outcome;
    }

    private ColumnGeneration begin(Program program) {
      ColumnGeneration generation =
          new ColumnGeneration(
              technology, program.frontierSuffices ? frontier : all, program, worker);
      if (strategy == Strategy.PLAIN) {
        IntStream.range(0, technology.points()).forEach(generation::start);
      } else {
        startFromLikelyPeers(program, generation);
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

    private void startFromLikelyPeers(Program program, ColumnGeneration generation) {
      List<Facet> nearest =
          program.start.isPresent()
              ? List.of(program.start.get())
              : atlas.isPresent() ? atlas.get().nearest(program) : List.of();
      if (!nearest.isEmpty()) {
        generation.startFrom(nearest.get(0));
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
