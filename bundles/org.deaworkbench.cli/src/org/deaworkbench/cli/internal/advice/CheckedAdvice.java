package org.deaworkbench.cli.internal.advice;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.deaworkbench.cli.internal.syntax.Flags;
import org.deaworkbench.cli.internal.terminal.Shell;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.advice.Remedy;
import org.deaworkbench.solver.SolverException;
import picocli.CommandLine;

/** Finds commands that get past a refusal. A cure may show a further fault, which is cured too. */
public final class CheckedAdvice {
  private static final int MOST_COMMANDS = 3;
  private static final int MOST_STEPS = 4;
  private static final int MOST_TRIALS = 60;

  /** Each trial reads the files again, so large ones get fewer. */
  private static final long BYTES_IN_ALL_TRIALS = 100_000_000;

  private record Found(List<String> words, String note) {}

  private record Refused(
      List<String> words, CommandLine command, String reason, List<List<OptionEdit>> cures) {
    List<OptionEdit> ways() {
      return cures.stream().flatMap(List::stream).toList();
    }

    /** Both decimal marks get past the fault, and only one gives the right numbers. */
    boolean needsTheUser() {
      return ways().stream()
          .anyMatch(edit -> edit.added().contains(Flags.of(ReadingOption.DECIMAL_MARK)));
    }
  }

  private final Function<List<String>, CommandLine> parser;
  private final Set<List<String>> tried = new HashSet<>();
  private final List<String> typed;
  private final long allowed;
  private boolean solve;

  /** {@code parser} makes fresh commands that print nothing. */
  public CheckedAdvice(List<String> typed, Function<List<String>, CommandLine> parser) {
    this.typed = typed;
    this.parser = parser;
    tried.add(typed);
    List<File> files =
        typed.stream().map(File::new).filter(file -> file.exists() && !file.isDirectory()).toList();
    // A pipe can't be read twice.
    allowed =
        files.stream().allMatch(File::isFile)
            ? Math.min(
                MOST_TRIALS,
                3 + BYTES_IN_ALL_TRIALS / (1 + files.stream().mapToLong(File::length).sum()))
            : 0;
  }

  /** The lines that end the message about a wrong usage. */
  public String after(CommandLine.ParameterException error) {
    return lines(OptionEdits.of(error), error.getCommandLine());
  }

  /** The refusal in words, without the advice that this command has no flag for. */
  public String explain(InvalidInputException refusal, CommandLine command) {
    String text =
        refusal
            .advised()
            .keeping(
                remedy ->
                    !(remedy instanceof Remedy.Reading reading)
                        || command.getCommandSpec().findOption(Flags.of(reading.option())) != null)
            .in(Flags.INSTANCE);
    Optional<Path> study =
        refusal.advised().advice().stream()
            .map(Message.Advice::remedy)
            .filter(Remedy.OpenStudy.class::isInstance)
            .map(remedy -> ((Remedy.OpenStudy) remedy).file())
            .findFirst();
    if (study.isPresent()) {
      return text
          + attempt(List.of("run", study.get().toString()), new ArrayList<>())
              .map(CheckedAdvice::line)
              .orElse("");
    }
    solve = command.getCommand() instanceof Rehearsable refused && refused.wasValid();
    return text + lines(cures(refusal, command), command);
  }

  private String lines(List<List<OptionEdit>> cures, CommandLine command) {
    return cures.stream()
        .map(ways -> first(ways, typed, command, 1))
        .flatMap(Optional::stream)
        .limit(MOST_COMMANDS)
        .map(CheckedAdvice::line)
        .collect(Collectors.joining());
  }

  private static String line(Found found) {
    return (found.note().isEmpty() ? "" : "\n" + found.note())
        + "\nTry: dea "
        + Shell.ofThisSystem().line(found.words());
  }

  /** A way that needs no further cure comes before one that does. */
  private Optional<Found> first(
      List<OptionEdit> ways, List<String> words, CommandLine command, int step) {
    List<Refused> refused = new ArrayList<>();
    for (OptionEdit edit : step > MOST_STEPS ? List.<OptionEdit>of() : ways) {
      Optional<Found> found = attempt(edit.applyTo(words, command.getCommandSpec()), refused);
      if (found.isPresent()) {
        return found;
      }
    }
    for (Refused further : refused) {
      Optional<Found> found = first(further.ways(), further.words(), further.command(), step + 1);
      if (found.isPresent()) {
        return Optional.of(
            further.needsTheUser()
                ? new Found(further.words(), "The next command will ask for the decimal mark.")
                : new Found(
                    found.get().words(),
                    ("The next command also mends this: "
                            + further.reason()
                            + "\n"
                            + found.get().note())
                        .strip()));
      }
    }
    return Optional.empty();
  }

  private Optional<Found> attempt(List<String> words, List<Refused> refused) {
    if (tried.size() > allowed || !tried.add(words)) {
      return Optional.empty();
    }
    CommandLine command = parser.apply(words);
    try {
      List<CommandLine> parsed =
          command.parseArgs(words.toArray(String[]::new)).asCommandLineList();
      command = parsed.get(parsed.size() - 1);
      return command.getCommand() instanceof Rehearsable rehearsable
          ? Optional.of(rehearsable.rehearse(solve))
              .filter(Rehearsable.Outcome::keepsRows)
              .map(outcome -> new Found(words, outcome.note()))
          : Optional.of(new Found(words, ""));
    } catch (CommandLine.UnmatchedArgumentException e) {
      // A flag that advice has brought in is not misspelt: the command lacks it.
      if (e.getUnmatched().stream().limit(1).allMatch(typed::contains)) {
        refused.add(new Refused(words, e.getCommandLine(), e.getMessage(), OptionEdits.of(e)));
      }
    } catch (InvalidInputException e) {
      refused.add(
          new Refused(
              words,
              command,
              e.advised().text().lines().findFirst().orElse(""),
              cures(e, command)));
    } catch (CommandLine.ParameterException | IOException | NoPlanException | SolverException e) {
      // This way leads nowhere.
    }
    return Optional.empty();
  }

  private static List<List<OptionEdit>> cures(InvalidInputException refusal, CommandLine command) {
    try {
      return OptionEdits.of(
          refusal,
          command.getCommand() instanceof Rehearsable refused
              ? refused.source()
              : Optional.empty());
    } catch (InvalidInputException e) {
      // The options for reading are themselves what was refused.
      return OptionEdits.of(refusal, Optional.empty());
    }
  }
}
