package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.deaworkbench.cli.internal.installation.ClassArchive;
import org.deaworkbench.cli.internal.terminal.Console;

/** Runs the usual commands once, so that the classes which they load can be archived. */
public final class Training {
  private static final String ROLES = " table.csv --inputs a,b --outputs c,d ";
  private static final List<String> COMMANDS =
      List.of(
          "efficiency" + ROLES + "--format json",
          "efficiency" + ROLES + "--model sbm --format csv",
          "mpss" + ROLES + "--solver ojalgo",
          "allocate" + ROLES + "--budget a=+1% --bounds a=0..+5% --save study.dea",
          "run study.dea",
          "check" + ROLES,
          "efficiency --help");

  private Training() {}

  /** The argument is a folder for its files. */
  public static void main(String[] arguments) throws IOException {
    int code = train(Path.of(arguments[0]), Main.start());
    // Every command ends with this question.
    ClassArchive.ofLauncher().orElseThrow().isDue();
    System.exit(code);
  }

  /** Returns the highest exit code. */
  static int train(Path folder, Console console) throws IOException {
    Files.writeString(folder.resolve("table.csv"), table());
    int worst = 0;
    for (String command : COMMANDS) {
      String[] words =
          Arrays.stream(command.split(" "))
              .map(
                  word -> word.matches("\\w+\\.(csv|dea)") ? folder.resolve(word).toString() : word)
              .toArray(String[]::new);
      worst = Math.max(worst, Main.run(console, words));
    }
    return worst;
  }

  private static String table() {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("unit,a,b,c,d\n");
    for (int unit = 1; unit <= 40; unit++) {
      table.append('U').append(unit);
      random.ints(4, 200, 900).forEach(tenths -> table.append(',').append(tenths / 10.0));
      table.append('\n');
    }
    return table.toString();
  }
}
