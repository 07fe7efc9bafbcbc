package org.deaworkbench.cli.internal.installation;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.cli.internal.terminal.CommandFailure;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlatformTest {
  @TempDir Path product;

  @ParameterizedTest
  @CsvSource({
    "cocoa.macosx.aarch64, Mac OS X, aarch64, x86_64, 'for macos-aarch64, .* is for macos-x86_64'",
    "win32.win32.x86_64, Windows 11, amd64, x86, 'for windows-x86_64, .* is for windows-x86'",
    "gtk.linux.x86_64, Linux, amd64, aarch64, 'for linux-x86_64, .* is for linux-aarch64'"
  })
  void theWorkbenchNeedsAJavaForItsProcessor(
      String widgets, String system, String fitting, String other, String message)
      throws IOException {
    Path plugIns = Files.createDirectory(product.resolve("plugins"));
    for (String bundle : List.of("swt", "swt.svg", "swt." + widgets)) {
      Files.createFile(plugIns.resolve("org.eclipse." + bundle + "_3.131.0.v20250820-1556.jar"));
    }
    Platform.of(system, fitting).requireFitting(product);
    String refusal =
        assertThrows(CommandFailure.class, () -> Platform.of(system, other).requireFitting(product))
            .getMessage();
    assertTrue(refusal.matches(".*" + message + "\\..*"), refusal);
  }
}
