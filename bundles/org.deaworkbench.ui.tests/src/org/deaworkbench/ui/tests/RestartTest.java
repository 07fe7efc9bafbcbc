package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.deaworkbench.app.internal.Relaunch;
import org.junit.jupiter.api.Test;

class RestartTest extends WorkbenchCase {
  @Test
  void theRelaunchedProductOpensTheStudies() throws IOException {
    Path study = Files.copy(EXAMPLES.resolve("gas.dea"), folder.resolve("gas.dea"));
    ProcessBuilder relaunch =
        Relaunch.of(List.of(study))
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("out").toFile());
    relaunch.command().addAll(List.of("-data", folder.resolve("workspace").toString()));
    Path recent =
        folder.resolve(
            "workspace/.metadata/.plugins/org.eclipse.core.runtime/.settings/org.deaworkbench.ui.prefs");
    Process product = relaunch.start();
    try {
      Robot.waitFor(
          "the study to open",
          Duration.ofMinutes(2),
          () -> Files.exists(recent) || !product.isAlive());
      assertTrue(product.isAlive(), Files.readString(folder.resolve("out")));
      assertTrue(Files.readString(recent).contains("gas.dea"));
    } finally {
      product.destroyForcibly().onExit().join();
    }
  }
}
