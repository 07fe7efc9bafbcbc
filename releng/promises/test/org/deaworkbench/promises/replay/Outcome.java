package org.deaworkbench.promises.replay;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.promises.Folders;

/** The folder with what one command printed and wrote, and a summary that has its exit code. */
record Outcome(Path folder) {
  private static final String SUMMARY = "summary.json";

  /** Its ending says how it is compared; text for people is not. */
  Path printed(Command command) {
    String ending = command.asksForHelp() ? "help" : command.valueOf("--format").orElse("table");
    return folder.resolve("printed." + ending);
  }

  Path errors() {
    return folder.resolve("errors.txt");
  }

  /** Lists the files that hold anything, which is all that is asked of reports for people. */
  void writeSummary(int exitCode) throws IOException {
    JsonObject files = new JsonObject();
    for (Path file : Folders.files(folder)) {
      if (Files.size(file) == 0) {
        Files.delete(file);
      } else if (exitCode != 0 || !file.equals(errors())) {
        files.addProperty(folder.relativize(file).toString(), true);
      }
    }
    JsonObject summary = new JsonObject();
    summary.addProperty("exitCode", exitCode);
    summary.add("wrote", files);
    Files.writeString(folder.resolve(SUMMARY), summary + "\n");
  }

  /** Copies what a later release is held to. */
  void keepIn(Outcome recording) throws IOException {
    Files.createDirectories(recording.folder);
    for (Path file : Folders.children(folder)) {
      if (OutputFiles.hasFields(file) || Release.isStored(file)) {
        Files.copy(file, recording.folder.resolve(file.getFileName()));
      }
    }
  }

  /** Compares the files with fields. The summary tells of any that is missing. */
  List<Difference> differencesFrom(Outcome recording) {
    List<Difference> differences = new ArrayList<>();
    for (Path recorded : Folders.children(recording.folder)) {
      Path replayed = folder.resolve(recorded.getFileName());
      if (OutputFiles.hasFields(recorded) && Files.exists(replayed)) {
        differences.addAll(Comparison.of(recorded, replayed));
      }
    }
    return differences;
  }

  /** The first line on standard error if the command failed, to add to a heading. */
  String complaint() {
    boolean failed =
        OutputFiles.read(folder.resolve(SUMMARY)).getAsJsonObject().get("exitCode").getAsInt() != 0;
    return failed && Files.exists(errors())
        ? "\n  it said: " + Folders.read(errors()).lines().findFirst().orElse("")
        : "";
  }
}
