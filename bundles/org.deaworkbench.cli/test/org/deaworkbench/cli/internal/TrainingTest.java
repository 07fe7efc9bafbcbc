package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.deaworkbench.cli.internal.terminal.Console;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainingTest {
  @TempDir Path folder;

  @Test
  void everyTrainingCommandSucceeds() throws IOException {
    StringWriter errors = new StringWriter();
    Console console = new Console(OutputStream.nullOutputStream(), new PrintWriter(errors), false);
    assertEquals(0, Training.train(folder, console), errors::toString);
  }
}
