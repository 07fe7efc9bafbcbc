package org.deaworkbench.core;

import java.nio.file.Path;
import java.util.Optional;
import org.deaworkbench.core.internal.run.FlagsNamed;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Wording;

/** How to run an analysis. None of these changes its numbers. Immutable. */
public final class RunOptions {
  private final Optional<String> solver;
  private final int threads;
  private final boolean plain;
  private final Optional<Path> lpFolder;
  private final Wording wording;

  private RunOptions(
      Optional<String> solver,
      int threads,
      boolean plain,
      Optional<Path> lpFolder,
      Wording wording) {
    this.wording = wording;
    this.lpFolder = lpFolder;
    this.solver = solver;
    this.threads = threads;
    this.plain = plain;
  }

  /** The preferred solver, on all cores. */
  public static RunOptions defaults() {
    return new RunOptions(
        Optional.empty(),
        Runtime.getRuntime().availableProcessors(),
        false,
        Optional.empty(),
        Wording.PLAIN);
  }

  /** With the backend that has this ID. */
  public RunOptions withSolver(String id) {
    return new RunOptions(Optional.of(id), threads, plain, lpFolder, wording);
  }

  /** With this many threads, from 1 to 1024. */
  public RunOptions withThreads(int count) {
    if (count < 1 || count > 1024) {
      throw new InvalidInputException(
          "The number of threads must be from 1 to 1024, not " + count + ".");
    }
    return new RunOptions(solver, count, plain, lpFolder, wording);
  }

  /**
   * With the textbook formulation, on one thread: far slower, and meant for checking the fast one.
   */
  public RunOptions withPlainFormulation() {
    return new RunOptions(solver, 1, true, lpFolder, wording);
  }

  /** With the linear programs also written to this folder, in the CPLEX LP format. */
  public RunOptions withLpFolder(Path folder) {
    return new RunOptions(solver, threads, plain, Optional.of(folder), wording);
  }

  /** With the result's advice in these words. */
  public RunOptions withWording(Wording words) {
    return new RunOptions(solver, threads, plain, lpFolder, words);
  }

  /** The words for the result's advice. */
  public Wording wording() {
    return wording;
  }

  /** With advice that names the command line's flag beside each setting. */
  public RunOptions withFlagsNamed() {
    return withWording(FlagsNamed.INSTANCE);
  }

  /** Whether advice names the command line's flags. */
  public boolean namesFlags() {
    return wording == FlagsNamed.INSTANCE;
  }

  /** Where the linear programs are written, if they are. */
  public Optional<Path> lpFolder() {
    return lpFolder;
  }

  /** The chosen backend's ID, if one was chosen. */
  public Optional<String> solver() {
    return solver;
  }

  /** The number of threads. */
  public int threads() {
    return threads;
  }

  /** Whether the textbook formulation is used. */
  public boolean isPlain() {
    return plain;
  }
}
