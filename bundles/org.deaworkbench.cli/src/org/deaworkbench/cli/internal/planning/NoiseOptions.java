package org.deaworkbench.cli.internal.planning;

import java.util.Optional;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.syntax.Written;
import org.deaworkbench.model.study.Allocation;
import picocli.CommandLine.Option;

/** The options that test how firm a plan is. */
final class NoiseOptions {
  @Option(
      names = "--noise",
      order = Topics.WHAT_IF,
      paramLabel = "P%",
      description =
          "Solve the plan again with every value off by up to this much, and show how firm each"
              + " change is.")
  private Optional<String> noise = Optional.empty();

  @Option(
      names = "--draws",
      order = Topics.WHAT_IF,
      paramLabel = "N",
      description = "How many times to do that. The default is 200.")
  private int draws = 200;

  @Option(
      names = "--seed",
      order = Topics.WHAT_IF,
      paramLabel = "S",
      description = "The seed of the noise. The default is 1.")
  private long seed = 1;

  void applyTo(Allocation allocation) {
    noise
        .map(text -> Written.of("--noise", text, "(?<number>\\d*\\.?\\d+) *%|0", "5%"))
        .ifPresent(written -> allocation.setNoise(written.number("number").orElse(0.0)));
    allocation.setDraws(draws);
    allocation.setSeed(seed);
  }
}
