package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.ui.internal.editing.Edits;
import org.junit.jupiter.api.Test;

class KeptResultsTest extends WorkbenchCase {
  @Test
  void aResultComesBackFreshWithTheStudyThatItWasFoundFrom() throws IOException {
    Path file = openGas();
    // Its values stay with the units until the study is saved.
    new Edits(editor().session()).delete(List.of(study().getFactors().get(2)));
    String plan = csv(run());
    editor().saveTo(folder.resolve("other.dea"));
    reopen(folder.resolve("other.dea"));
    assertEquals(plan, csv(editor().getAdapter(Result.class)));
    Robot.see(show("Results"), "In all: capital");
    assertFalse(Robot.shows(current(), "stale"));

    reopen(file);
    assertNull(editor().getAdapter(Result.class));
    Robot.see(show("Results"), "stale");
  }

  @Test
  void aResultIsStaleOnceSomethingElseHasEditedTheFile() throws IOException {
    Path file = openGas();
    run();
    page().closeAllEditors(false);
    Files.writeString(file, Files.readString(file).replace("124313", "124314"));
    reopen(file);
    assertNull(editor().getAdapter(Result.class));
    Robot.see(show("Results"), "stale");
    String again = csv(run());
    reopen(file);
    assertEquals(again, csv(editor().getAdapter(Result.class)));
  }

  private static void reopen(Path file) {
    page().closeAllEditors(false);
    open(file);
    Robot.waitFor(
        "the kept result",
        () -> editor().session().runs().result(study().getAnalyses().get(0)).isPresent());
  }
}
