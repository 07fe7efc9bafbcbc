package org.deaworkbench.promises.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.deaworkbench.promises.Build;
import org.deaworkbench.promises.Folders;

/**
 * Records the last release anew, with that release's own product. {@code ./build record} runs it.
 */
public final class Recorder {
  private Recorder() {}

  public static void main(String[] arguments) throws IOException {
    List<Release> releases = Release.all();
    Release release = releases.get(releases.size() - 1);
    Build build = Build.lastRelease();

    Map<Command, Outcome> outcomes =
        new CommandRunner(build, release, "recording").runAll(release.commands());
    Folders.emptied(release.recorded());
    for (Command command : release.commands()) {
      Outcome outcome = outcomes.get(command);
      outcome.keepIn(release.recorded(command));
      if (!outcome.complaint().isEmpty()) {
        // A mistyped command would record only its refusal, so each one is shown.
        System.out.println(command.name() + " is recorded as failing:" + outcome.complaint());
      }
    }

    Descriptions seen = Descriptions.make(build, release);
    Descriptions kept = new Descriptions(Folders.emptied(release.described()));
    Files.copy(seen.metamodels(), kept.metamodels());
    for (Path file : release.storedFiles()) {
      Files.copy(seen.opened(file), kept.opened(file));
    }
    System.out.println("Recorded " + outcomes.size() + " commands in " + release.folder());
  }
}
