package org.deaworkbench.solver.glpk.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.deaworkbench.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class GlpkInstallationTest {
  @TempDir Path folder;

  @Test
  void namesTheFolderThatLacksTheJar() {
    SolverException error =
        assertThrows(
            SolverException.class, () -> GlpkInstallation.find(Optional.of(folder.toString())));
    assertTrue(error.getMessage().contains("no glpk-java.jar in " + folder));
  }

  @Test
  void anEmptyVariableCountsAsNone() {
    assertEquals(outcome(Optional.empty()), outcome(Optional.of("")));
  }

  private static String outcome(Optional<String> variable) {
    try {
      return GlpkInstallation.find(variable).getURLs()[0].toString();
    } catch (SolverException e) {
      return e.getMessage();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void namesAMissingNativeLibrary() throws IOException {
    Files.createFile(folder.resolve("glpk-java.jar"));
    try (GlpkInstallation installation = GlpkInstallation.find(Optional.of(folder.toString()))) {
      SolverException error =
          assertThrows(SolverException.class, () -> new GlpkLibrary(installation));
      assertTrue(error.getMessage().contains("native library"));
    }
  }
}
