package org.deaworkbench.core.internal.run;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.deaworkbench.analysis.Exporter;
import org.deaworkbench.model.AtomicFiles;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.LpFormat;

/** Writes exported programs as files of one folder. */
public final class LpFolder implements Exporter {
  /**
   * Every unit's program has a column for every unit, so the files grow with the square of this.
   */
  private static final int MOST_UNITS = 2000;

  private final Path folder;

  public LpFolder(Path folder, int units) {
    this.folder = folder;
    if (units > MOST_UNITS) {
      throw new InvalidInputException(
          "Programs are exported for at most " + Decimals.readable(MOST_UNITS) + " units.");
    }
    try {
      Files.createDirectories(folder);
    } catch (FileAlreadyExistsException e) {
      throw new InvalidInputException(folder + " is a file; the programs need a folder.", e);
    } catch (IOException e) {
      throw InvalidInputException.of(folder, "made", e);
    }
  }

  @Override
  public void export(
      String name,
      String title,
      LinearProgram program,
      IntFunction<String> columnName,
      double optimum) {
    AtomicFiles.write(
        folder.resolve(name + ".lp"),
        out -> {
          Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
          text.write("\\ " + title.replaceAll("\\p{Cc}", " ") + "\n");
          text.write(
              "\\ Optimum: " + (Double.isNaN(optimum) ? "none" : Decimals.exact(optimum)) + "\n");
          LpFormat.write(program, columnName, text);
          text.flush();
        });
  }
}
