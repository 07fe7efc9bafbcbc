package org.deaworkbench.ui.internal.editing;

import java.nio.file.Path;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.results.Result;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;

/** What a page may ask of whatever shows the session, because it concerns more than that page. */
public interface SessionHost {
  /**
   * Commits what is being typed on any page; if some of it is not valid, shows that page and says
   * no.
   */
  boolean commitTyping();

  /**
   * Runs the selected analysis, unless something typed is not valid: that would run with the old
   * value.
   */
  void run();

  /** Runs every analysis in turn. */
  void runAll();

  /** Saves the study with its results. */
  void doSave(IProgressMonitor monitor);

  /** Offers to bring the data up to date from a table. */
  void update();

  /** Offers to write the selected analysis's result as a report. */
  void export();

  /** Offers to write any result as a report. */
  void export(Result result);

  /** A file beside the study that is named after it and after this title, without an ending. */
  Path suggestFile(String title);

  void showPage(String id);

  /** Goes to the cell or the field that a problem is about. */
  void reveal(Problem problem);

  /** Goes to the page that edits a part. */
  default void show(EObject part) {
    reveal(Problem.warning(part, ""));
  }

  /** Tells the workbench what is selected. */
  void publish(ISelection selection);
}
