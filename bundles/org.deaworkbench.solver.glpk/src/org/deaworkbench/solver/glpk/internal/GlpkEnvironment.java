package org.deaworkbench.solver.glpk.internal;

/** GLPK keeps its memory by thread. This tracks who shares it, and when an error has wiped it. */
final class GlpkEnvironment {
  private static final ThreadLocal<GlpkEnvironment> CURRENT =
      ThreadLocal.withInitial(GlpkEnvironment::new);

  private int solvers;
  private int generation;

  static GlpkEnvironment current() {
    return CURRENT.get();
  }

  /** Problems made in an earlier generation are gone, and must not be touched or deleted. */
  int generation() {
    return generation;
  }

  void lose() {
    generation++;
  }

  void join() {
    solvers++;
  }

  void leave(GlpkApi glpk) {
    if (--solvers == 0) {
      glpk.freeEnv();
      lose();
    }
  }
}
