package org.deaworkbench.core;

import java.nio.file.Path;
import java.util.Optional;
import org.deaworkbench.model.InvalidInputException;

/** How to run an analysis. None of these changes its numbers. Immutable. */
public final class RunOptions {
  private final Optional<String> solver;
  private final int threads;
  private final boolean plain;
  private final Optional<Path> lpFolder;
  private final boolean namesFlags;

  private RunOptions(
      Optional<String> solver,
      int threads,
      boolean plain,
      Optional<Path> lpFolder,
      boolean namesFlags) {
    this.namesFlags = namesFlags;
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
        false);
  }

  /** With the backend that has this ID. */
  public RunOptions withSolver(String id) {
    return new RunOptions(Optional.of(id), threads, plain, lpFolder, namesFlags);
  }

  /** With this many threads, from 1 to 1024. */
  public RunOptions withThreads(int count) {
    if (count < 1 || count > 1024) {
      throw new InvalidInputException(
          "The number of threads must be from 1 to 1024, not " + count + ".");
    }
    return new RunOptions(solver, count, plain, lpFolder, namesFlags);
  }

  /**
   * With the textbook formulation, on one thread: far slower, and meant for checking the fast one.
   */
  public RunOptions withPlainFormulation() {
    return new RunOptions(solver, 1, true, lpFolder, namesFlags);
  }

  /** With the linear programs also written to this folder, in the CPLEX LP format. */
  public RunOptions withLpFolder(Path folder) {
    return new RunOptions(solver, threads, plain, Optional.of(folder), namesFlags);
  }

  /** With advice that names the command line's flag beside each setting. */
  public RunOptions withFlagsNamed() {
    return new RunOptions(solver, threads, plain, lpFolder, true);
  }

  /** Whether advice names the command line's flags. */
  public boolean namesFlags() {
    return namesFlags;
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
