package org.deaworkbench.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.deaworkbench.lp.dense.SolverIncidents;
import org.deaworkbench.solver.Backend;

/**
 * The threads of one computation, each with its own solver. Used and closed by the thread that made
 * it.
 */
public final class Workers implements AutoCloseable {
  /** Work on one item. It must not depend on which thread runs it, or on what ran before. */
  @FunctionalInterface
  public interface ItemWork<T> {
    T run(Worker worker, int item);
  }

  /**
   * Work on the items from {@code from} up to {@code to}, as free of threads as {@link ItemWork}.
   */
  @FunctionalInterface
  public interface PartWork {
    void run(Worker worker, int from, int to);
  }

  private final Backend backend;
  private final Monitor monitor;
  private final Map<String, Integer> exportedSteps = new HashMap<>();
  private volatile Strategy strategy;
  private Optional<Exporter> exporter = Optional.empty();
  private volatile boolean repeating;
  private final SolverIncidents incidents = new SolverIncidents();
  private final Worker own;
  private final Worker sharing;
  private final List<Helper> helpers = new ArrayList<>();

  public Workers(Backend backend, int threads, Strategy strategy, Monitor monitor) {
    this.backend = backend;
    this.strategy = strategy;
    this.monitor = monitor;
    own = new Worker(backend, monitor, incidents);
    sharing = new Worker(backend, monitor, incidents);
    for (int i = 1; i < threads; i++) {
      helpers.add(
          new Helper(
              new Worker(backend, monitor, incidents),
              Executors.newSingleThreadExecutor(Workers::daemon)));
    }
  }

  /** Has the programs behind the main figures written out too. */
  public void exportTo(Exporter destination) {
    exporter = Optional.of(destination);
  }

  /** Does work whose programs are not behind any main figure. */
  public <T> T withoutExport(Supplier<T> work) {
    Optional<Exporter> paused = exporter;
    exporter = Optional.empty();
    try {
      return work.get();
    } finally {
      exporter = paused;
    }
  }

  /** Does work with no backend but for whole numbers, and exports nothing. */
  public <T> T onOwnEngines(Supplier<T> work) {
    Strategy chosen = strategy;
    strategy = Strategy.FAST;
    spareBackend(true);
    try {
      return withoutExport(work);
    } finally {
      strategy = chosen;
      spareBackend(false);
    }
  }

  private void spareBackend(boolean spared) {
    own.sparesBackend = spared;
    sharing.sparesBackend = spared;
    helpers.forEach(helper -> helper.worker().sparesBackend = spared);
  }

  public Optional<Exporter> exporter() {
    return exporter;
  }

  /** A name for a step's exported programs, numbered if the step has run before. */
  public String exportName(String step) {
    int times = exportedSteps.merge(step, 1, Integer::sum);
    return step.toLowerCase(Locale.ROOT).replace(' ', '-')
        + (times > 1 ? Integer.toString(times) : "");
  }

  /** Shows the progress of an outer loop, in place of that of the steps within it. */
  public <T> List<T> repeat(String step, int count, IntFunction<T> work) {
    List<T> results = new ArrayList<>();
    try {
      for (int item = 0; item < count; item++) {
        monitor.progress(step, item + 1, count);
        repeating = true;
        results.add(work.apply(item));
      }
    } finally {
      repeating = false;
    }
    return results;
  }

  public Strategy strategy() {
    return strategy;
  }

  public SolverIncidents incidents() {
    return incidents;
  }

  public boolean solvesIntegers() {
    return backend.solvesIntegers();
  }

  /**
   * A worker for the calling thread. It takes no part in {@link #map}, so whether it still has a
   * basis to start from never depends on how the items fell.
   */
  public Worker own() {
    return own;
  }

  /** Runs the work for each item from 0 to {@code count}, and lists the results in that order. */
  public <T> List<T> map(String step, int count, ItemWork<T> work) {
    List<T> results = new ArrayList<>(Collections.nCopies(count, null));
    inParts(step, count, 1, (worker, item, end) -> results.set(item, work.run(worker, item)));
    return results;
  }

  /**
   * Cuts the items from 0 to {@code count} into parts of this length, and runs the work on each.
   */
  public void inParts(String step, int count, int length, PartWork work) {
    AtomicInteger next = new AtomicInteger();
    Consumer<Worker> loop =
        worker -> {
          try {
            for (int from = next.getAndAdd(length); from < count; from = next.getAndAdd(length)) {
              int to = Math.min(count, from + length);
              worker.stopIfCancelled();
              work.run(worker, from, to);
              if (!repeating) {
                monitor.progress(step, to, count);
              }
            }
          } finally {
            next.set(count);
          }
        };
    List<Future<?>> running = new ArrayList<>();
    for (Helper helper :
        helpers.subList(0, Math.max(0, Math.min(helpers.size(), (count - 1) / length)))) {
      running.add(helper.thread().submit(() -> loop.accept(helper.worker())));
    }
    try {
      loop.accept(sharing);
    } finally {
      running.forEach(Workers::await);
    }
  }

  @Override
  public void close() {
    List<Future<?>> closing = new ArrayList<>();
    for (Helper helper : helpers) {
      closing.add(helper.thread().submit(helper.worker()::close));
      helper.thread().shutdown();
    }
    own.close();
    sharing.close();
    closing.forEach(Workers::await);
  }

  private static void await(Future<?> future) {
    try {
      future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "DEA worker");
    thread.setDaemon(true);
    return thread;
  }

  private record Helper(Worker worker, ExecutorService thread) {}
}
