package org.deaworkbench.core;

import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.solver.Backends;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Runs analyses, for the command line, the workbench and other tools alike. Inside Eclipse it is an
 * OSGi service; elsewhere, call {@link #create}. Several threads may use it at once.
 *
 * @noimplement Methods may be added.
 */
public interface DeaService {
  /** A service for use without OSGi's registry. */
  static DeaService create() {
    return new StudyRunner();
  }

  /** Starts a new study. */
  default StudyBuilder newStudy(String name) {
    return new StudyBuilder(name);
  }

  /**
   * Loads a {@code .dea} file.
   *
   * @throws org.deaworkbench.model.InvalidInputException if it is missing, damaged or too new
   */
  default Study load(Path file) {
    return DeaFiles.loadStudy(file);
  }

  /** The installed solver backends. */
  Backends backends();

  /**
   * Runs one analysis of a study, which must not change meanwhile.
   *
   * @throws org.deaworkbench.model.InvalidInputException if the study or the options can't be used
   * @throws NoPlanException if an allocation has no plan
   * @throws org.deaworkbench.solver.SolverException if the solver fails
   * @throws org.eclipse.core.runtime.OperationCanceledException if the monitor cancels
   */
  Result run(Analysis analysis, RunOptions options, IProgressMonitor monitor);

  /**
   * Finds which totals of one budget have a plan in fractions, with all else as it is. Such totals
   * lie side by side, so only a few are tried. The study must not change meanwhile.
   *
   * @param totals to choose from, in ascending order
   * @return those from the least that has a plan to the greatest; none if no plan was found
   * @throws org.deaworkbench.model.InvalidInputException if the study or the options can't be used
   * @throws org.deaworkbench.solver.SolverException if the solver fails
   * @throws org.eclipse.core.runtime.OperationCanceledException if the monitor cancels
   */
  List<Amount> totalsWithAPlan(
      Budget budget, List<Amount> totals, RunOptions options, IProgressMonitor monitor);

  /**
   * Whether the allocation's data have enough rows to fit the response of every output, which its
   * second opinion and the fitted response need. It is quick, and the study need not be valid.
   */
  boolean hasFit(Allocation allocation);
}
