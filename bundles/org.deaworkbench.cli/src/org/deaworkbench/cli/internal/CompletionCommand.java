package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.deaworkbench.cli.internal.command.Subcommand;
import org.deaworkbench.cli.internal.installation.Preloading;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.CrossGoal;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.IndexFrontier;
import org.deaworkbench.model.study.NetworkModel;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.PeriodFrontier;
import org.deaworkbench.model.study.Protection;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.solver.Backends;
import org.deaworkbench.solver.InstalledBackend;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code dea completion}. */
@Command(
    header = "Print a script that lets bash or zsh complete commands, options and their values.",
    description = "To keep it, put the example's line into ~/.bashrc or ~/.zshrc.",
    footer = "  eval \"$(dea completion)\"")
final class CompletionCommand extends Subcommand {
  CompletionCommand(Console console) {
    super(console);
  }

  @Override
  protected void run() throws IOException {
    Preloading.awaitModels();
    CommandLine dea = Main.commands(console);
    dea.getSubcommands().values().forEach(command -> offerChoices(command.getCommandSpec()));
    console.out().write(AutoComplete.bash("dea", dea).getBytes(StandardCharsets.UTF_8));
  }

  /** Done here and not in the annotations, where every start would pay for it. */
  private static void offerChoices(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      List<String> choices = choices(command.name(), option);
      if (!choices.isEmpty()) {
        // The script has one variable for each label, so the labels must differ.
        command.remove(option);
        command.addOption(
            option.toBuilder()
                .paramLabel(option.longestName().substring(2))
                .completionCandidates(choices)
                .build());
      }
    }
  }

  private static List<String> choices(String command, OptionSpec option) {
    if (option.paramLabel().contains("|")) {
      return Arrays.stream(option.paramLabel().split("\\|"))
          .filter(word -> word.matches("[a-z\\d-]+"))
          .toList();
    }
    List<?> values =
        switch (option.longestName()) {
          case "--model" ->
              command.equals("network") ? NetworkModel.VALUES : EfficiencyModel.VALUES;
          case "--frontier" ->
              command.equals("malmquist") ? IndexFrontier.VALUES : PeriodFrontier.VALUES;
          case "--returns" -> ReturnsToScale.VALUES;
          case "--orientation" -> Orientation.VALUES;
          case "--goal" -> CrossGoal.VALUES;
          case "--method" -> AllocationMethod.VALUES;
          case "--protect" -> Protection.VALUES;
          case "--solver" ->
              Backends.installed().all().stream()
                  .filter(InstalledBackend::isAvailable)
                  .map(InstalledBackend::id)
                  .toList();
          default -> List.of();
        };
    return values.stream().map(Object::toString).filter(word -> !word.equals("default")).toList();
  }
}
