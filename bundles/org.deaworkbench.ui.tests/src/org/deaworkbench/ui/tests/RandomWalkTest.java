package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.deaworkbench.io.table.StudyUpdate;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Clicks, keys, runs and changes of theme in a seeded order. The system properties {@code
 * dea.walk.seed} and {@code dea.walk.steps} choose another walk.
 */
@Tag("slow")
class RandomWalkTest extends WorkbenchCase {
  private static final long SEED = Long.getLong("dea.walk.seed", 1);
  private static final int STEPS = Integer.getInteger("dea.walk.steps", 1000);

  /** Left to itself, a walk wears the study down to nothing, so it starts again this often. */
  private static final int LAP = 500;

  private static final int TRAIL = 15;
  private static final List<String> PAGES =
      List.of("Overview", "Data", "Data", "Check", "Analyses", "Tree", "Results", "What if");

  private final Random random = new Random(SEED);
  private final Walker walker = new Walker(random);
  private final List<String> trail = new ArrayList<>();
  private final Set<Shell> answered = new HashSet<>();
  private final Runnable answering = this::answerDialogs;

  @AfterEach
  void backToLight() {
    window().getDisplay().timerExec(-1, answering);
    theme("Light");
  }

  @Test
  void leavesNoErrorAndAStudyThatUndoesToItsStart() throws IOException {
    openGas();
    Study start = EcoreUtil.copy(study());
    Set<Result> results = new HashSet<>();
    Set<Object> states = new HashSet<>();
    for (int lap = 0; lap < STEPS / LAP; lap++) {
      answerDialogs();
      for (int step = 0; step < LAP; step++) {
        trail.add(editor().getActivePageInstance().getId() + ": " + step());
        finishWork();
        assertEquals(List.of(), errors(), this::lastSteps);
        states.add(editor().session().state());
        editor().session().currentResult().ifPresent(results::add);
      }
      window().getDisplay().timerExec(-1, answering);
      theme(lap % 2 == 0 ? "Dark" : "Light");
      editor().commitTyping();
      while (editor().session().stack().canUndo()) {
        editor().session().stack().undo();
      }
      assertTrue(EcoreUtil.equals(start, study()), this::lastSteps);
      takeBackRefusedText();
    }
    assertTrue(
        states.size() > STEPS / 40 && results.size() > STEPS / 200,
        states.size() + " states, " + results.size() + " results");
  }

  private String step() {
    int dice = random.nextInt(100);
    // Most edits on a form build it anew, which is slow, so the walk stays there less long.
    boolean onAForm =
        List.of("Overview", "Analyses").contains(editor().getActivePageInstance().getId());
    if (dice < (onAForm ? 14 : 4)) {
      String page = walker.any(PAGES);
      if (List.of("Check", "Results", "What if").contains(page)) {
        mend();
      }
      return "to " + editor().setActivePage(page).getId();
    } else if (dice == 97 && random.nextInt(4) == 0) {
      mend();
      return update();
    } else if (dice >= 98) {
      mend();
      editor().run();
      return "run";
    }
    return dice < 45 ? walker.pressAKey() : walker.useAControl(current(), any -> true);
  }

  /** From a table that lacks one company. The dialog's own steps are too slow to walk through. */
  private String update() {
    Study copy = EcoreUtil.copy(study());
    try {
      List<String> lines = new ArrayList<>(Files.readAllLines(EXAMPLES.resolve("gas.csv")));
      lines.remove(1 + random.nextInt(lines.size() - 1));
      new StudyUpdate(
          copy, TableSource.of(Files.write(folder.resolve("next.csv"), lines)), Optional.empty());
    } catch (InvalidInputException | IOException e) {
      return "no update: " + e.getMessage();
    }
    if (editor().commitTyping()) {
      editor().session().update(copy);
    }
    return "update";
  }

  /** Most random edits spoil the study, and the pages of results would then stay empty. */
  private void mend() {
    takeBackRefusedText();
    Session session = editor().session();
    while (session.stack().canUndo()
        && session
            .analysis()
            .map(analysis -> Validation.of(analysis).stream().anyMatch(Problem::isError))
            .orElse(true)) {
      session.stack().undo();
    }
  }

  /** Text that is not valid would hold up every later run. */
  private static void takeBackRefusedText() {
    for (int page = 0; page < PAGES.size() && !editor().commitTyping(); page++) {
      Robot.all(current(), Text.class).stream()
          .filter(text -> !text.isDisposed())
          .forEach(text -> text.traverse(SWT.TRAVERSE_ESCAPE));
    }
  }

  /** The next step must find the same controls, however quick the machine is. */
  private void finishWork() {
    Display display = window().getDisplay();
    for (int quiet = 0; quiet < 4; quiet = isBusy() ? 0 : quiet + 1) {
      AtomicBoolean reached = new AtomicBoolean();
      if (isBusy()) {
        display.timerExec(5, () -> reached.set(true));
      } else {
        display.asyncExec(() -> reached.set(true));
      }
      while (!reached.get()) {
        if (!display.readAndDispatch()) {
          display.sleep();
        }
      }
    }
  }

  private static boolean isBusy() {
    return editor().session().runs().progress().isPresent()
        || Arrays.stream(Job.getJobManager().find(null))
            .anyMatch(job -> !job.isSystem() && job.getState() != Job.SLEEPING);
  }

  /** Tries a few things in each dialog that opens, and then accepts or closes it. */
  private void answerDialogs() {
    window().getDisplay().timerExec(10, answering);
    for (Shell dialog : window().getShells()) {
      if (!dialog.isDisposed()
          && dialog.isVisible()
          && dialog.getData() instanceof Dialog
          && answered.add(dialog)) {
        // A typed name could put a file outside the test's folder.
        boolean namesAFile = dialog.getText().matches("Export|Save the chart");
        for (int tries = 0; tries < 3 && !dialog.isDisposed(); tries++) {
          trail.add(
              dialog.getText()
                  + ": "
                  + walker.useAControl(
                      dialog, control -> !(namesAFile && control instanceof Text)));
        }
        if (!dialog.isDisposed()) {
          dialog.close();
        }
      }
    }
  }

  private String lastSteps() {
    return "Seed "
        + SEED
        + ", after "
        + trail.size()
        + " steps: "
        + trail.subList(Math.max(0, trail.size() - TRAIL), trail.size());
  }
}
