package org.deaworkbench.solver;

import java.util.Objects;
import java.util.concurrent.Callable;

/**
 * A backend as the product sees it. Its plug-in loads on first use, a plug-in that fails to load
 * shows as unavailable, and every answer of its solvers is checked.
 */
public final class InstalledBackend implements Backend {
  private final String id;
  private final String name;
  private final int priority;
  private final Callable<Backend> loader;
  private Backend backend;
  private Availability availability;

  /** Describes a backend that {@code loader} creates when it is first needed. */
  public InstalledBackend(String id, String name, int priority, Callable<Backend> loader) {
    this.id = id;
    this.name = name;
    this.priority = priority;
    this.loader = loader;
  }

  /** What {@code --solver} takes. */
  public String id() {
    return id;
  }

  /** The name to show. */
  public String name() {
    return name;
  }

  /** The available backend with the highest priority is the default. */
  public int priority() {
    return priority;
  }

  /** Whether {@link #open} can be called. */
  public boolean isAvailable() {
    return availability() instanceof Availability.Available;
  }

  @Override
  public synchronized Availability availability() {
    if (availability == null) {
      try {
        backend = loader.call();
        availability = Objects.requireNonNull(backend.availability(), "availability");
      } catch (Exception | LinkageError e) {
        availability =
            new Availability.Unavailable(
                "Its plug-in is broken: " + e, "Update or remove the plug-in.");
      }
    }
    return availability;
  }

  @Override
  public boolean solvesIntegers() {
    return isAvailable() && backend.solvesIntegers();
  }

  @Override
  public Solver open() {
    if (availability() instanceof Availability.Unavailable why) {
      throw new SolverException("The solver " + name + " is unavailable. " + why.reason());
    }
    try {
      return new CheckedSolver(name, Objects.requireNonNull(backend.open(), "solver"));
    } catch (RuntimeException | LinkageError e) {
      throw new SolverException("The solver " + name + " failed to start: " + e, e);
    }
  }
}
