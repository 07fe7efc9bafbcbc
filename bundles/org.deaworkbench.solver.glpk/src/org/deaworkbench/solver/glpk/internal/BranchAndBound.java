package org.deaworkbench.solver.glpk.internal;

import java.util.Arrays;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/** One run of GLPK's integer search, on a problem whose relaxation is solved. */
final class BranchAndBound {
  private static final int GRACE_MILLIS = 1000;

  private final GlpkLibrary library;
  private final GlpkApi glpk;
  private final Deadline deadline;
  private double bound = Double.NEGATIVE_INFINITY;

  BranchAndBound(GlpkLibrary library, Deadline deadline) {
    this.library = library;
    this.glpk = library.api();
    this.deadline = deadline;
  }

  Solution solve(LinearProgram program, Object handle) {
    int code = search(handle);
    if (deadline.cancelled().getAsBoolean()) {
      return Solution.of(Status.CANCELLED);
    }
    if (code != 0 && code != GlpkApi.STOPPED && code != GlpkApi.OUT_OF_TIME) {
      throw new SolverException("the integer search ended with code " + code);
    }
    return switch (glpk.mipStatus(handle)) {
      case GlpkApi.OPTIMAL -> Solution.integerOptimal(program, values(program, handle));
      case GlpkApi.FEASIBLE -> Solution.feasible(program, values(program, handle), bound);
      case GlpkApi.NO_FEASIBLE -> Solution.of(Status.INFEASIBLE);
      default -> Solution.of(Status.TIME_LIMIT);
    };
  }

  private int search(Object handle) {
    Object settings = library.create("glp_iocp");
    try {
      glpk.initIocp(settings);
      library.set(settings, "setMsg_lev", GlpkApi.OFF);
      library.set(settings, "setTol_int", 1e-8);
      library.set(settings, "setTol_obj", 1e-9);
      library.set(settings, "setMir_cuts", GlpkApi.ON);
      // A node whose simplex cycles never calls back, so GLPK gets a limit of its own.
      long millis = deadline.millisLeft() + GRACE_MILLIS;
      library.set(settings, "setTm_lim", (int) Math.min(Integer.MAX_VALUE, millis));
      return library.listening(this::watch, () -> glpk.intopt(handle, settings));
    } finally {
      library.delete(settings);
    }
  }

  private void watch(Object tree) {
    if (deadline.mustStop()) {
      int best = glpk.iosBestNode(tree);
      if (best != 0) {
        bound = glpk.iosNodeBound(tree, best);
      }
      glpk.iosTerminate(tree);
    }
  }

  private double[] values(LinearProgram program, Object handle) {
    double[] values = new double[program.columns()];
    Arrays.setAll(values, column -> glpk.mipColVal(handle, column + 1));
    return values;
  }
}
