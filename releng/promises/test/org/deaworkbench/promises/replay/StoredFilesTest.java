package org.deaworkbench.promises.replay;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.deaworkbench.promises.Breaks;
import org.deaworkbench.promises.Build;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The studies and results that each release stored open whole, and the studies mean the same. */
class StoredFilesTest {
  /** No allowance applies here: what is stored is data, even its prose and its mistakes. */
  @TestFactory
  List<DynamicTest> filesOpenWhole() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Release release : Release.all()) {
      Descriptions then = new Descriptions(release.described());
      Descriptions now = Descriptions.make(Build.current(), release);
      assertFalse(release.storedFiles().isEmpty(), release + " has no stored files.");
      for (Path file : release.storedFiles()) {
        String subject = release.folder().relativize(file) + " of " + release;
        tests.add(
            dynamicTest(
                subject,
                () -> {
                  Breaks.assertNone(
                      subject + " does not open whole:",
                      Comparison.of(then.opened(file), now.opened(file)));
                  Breaks.assertNone(
                      subject + " is not whole once it is saved again:",
                      Comparison.of(then.opened(file), now.savedAgain(file)));
                }));
      }
      tests.add(
          dynamicTest(
              "metamodels",
              () ->
                  Breaks.assertNone(
                      "Models that refer to the metamodels of " + release + " break:",
                      Comparison.of(then.metamodels(), now.metamodels()))));
    }
    return tests;
  }

  @TestFactory
  List<DynamicTest> studiesGiveWhatTheCommandsThatSavedThemGave() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Release release : Release.all()) {
      List<Command> reruns =
          release.commands().stream()
              .filter(command -> savedItsWholeTask(release, command))
              .map(command -> rerun(release, command))
              .toList();
      assertFalse(reruns.isEmpty(), release + " has no studies to run.");
      Map<Command, Outcome> outcomes =
          new CommandRunner(Build.current(), release, "studies").runAll(reruns);
      reruns.forEach(
          rerun ->
              tests.add(
                  dynamicTest(rerun.name(), () -> compare(release, rerun, outcomes.get(rerun)))));
    }
    return tests;
  }

  /** What {@code run} and {@code compare} save holds other analyses too. */
  private static boolean savedItsWholeTask(Release release, Command command) {
    return command.valueOf("--save").isPresent()
        && !List.of("run", "compare").contains(command.subcommand())
        && Files.exists(release.recorded(command).folder().resolve("printed.json"));
  }

  /** It keeps the command's name, to share its recording and its allowances. */
  private static Command rerun(Release release, Command command) {
    Path study =
        release.recorded(command).folder().resolve(command.valueOf("--save").orElseThrow());
    return new Command(command.name(), List.of("run", study.toString(), "--format", "json"));
  }

  private static void compare(Release release, Command rerun, Outcome outcome) {
    String heading =
        "The study of " + rerun.name() + " differs from " + release + ":" + outcome.complaint();
    assertTrue(Files.exists(outcome.printed(rerun)), heading);
    Breaks.assertNone(
        heading,
        release
            .allowances()
            .breaks(
                rerun,
                Comparison.of(release.recorded(rerun).printed(rerun), outcome.printed(rerun))));
  }
}
