package org.deaworkbench.cli.internal.advice;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.syntax.Flags;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.Cure;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.advice.Remedy;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.common.util.Enumerator;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The changes of options that a refusal calls for. Each cure lists its ways, the best first. */
public final class OptionEdits {
  private static final int MOST_LEFT_OUT = 20;

  private OptionEdits() {}

  /** For the errors of an analysis that nothing else uses. Some show only in computing. */
  public static List<List<OptionEdit>> curing(Analysis analysis, List<Problem> errors) {
    return Cure.of(analysis, errors).stream()
        // An option's default need not be that of the setting.
        .map(
            cure ->
                Stream.of(of(cure.changes().get(0), false), of(cure, false), of(cure, true))
                    .distinct()
                    .toList())
        .toList();
  }

  static List<List<OptionEdit>> of(InvalidInputException refusal, Optional<TableSource> source) {
    List<List<OptionEdit>> cures = new ArrayList<>();
    for (Message.Advice advice : refusal.advised().advice()) {
      if (advice.remedy() instanceof Remedy.Respell name) {
        cures.add(List.of(OptionEdit.respelling(name.written(), name.meant())));
      } else if (advice.remedy() instanceof Remedy.Reading reading
          && source.isPresent()
          && isShort(reading)) {
        List<OptionEdit> ways =
            source.get().following(reading).stream()
                .map(other -> between(source.get(), other))
                .toList();
        // Which sheet is meant, only the user knows.
        cures.addAll(
            reading.option() == ReadingOption.SHEET
                ? ways.stream().map(List::of).toList()
                : List.of(ways));
      }
    }
    if (refusal instanceof OptionFault fault) {
      cures.addAll(fault.cures());
    }
    return cures;
  }

  /** For a misspelt flag or command, and for a second table. */
  static List<List<OptionEdit>> of(CommandLine.ParameterException error) {
    if (error instanceof CommandLine.OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec option
        && !option.originalStringValues().isEmpty()) {
      return List.of(
          List.of(
              option.arity().max() == 0
                  ? OptionEdit.dropping(option.longestName())
                      .and(OptionEdit.adding(option.longestName()))
                  : OptionEdit.setting(
                      option.longestName(), option.originalStringValues().get(0))));
    }
    if (!(error instanceof CommandLine.UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return List.of();
    }
    String word = unmatched.getUnmatched().get(0);
    if (new File(word).isFile()) {
      return List.of(
          List.of(
              OptionEdit.dropping(word)
                  .and(OptionEdit.adding(Flags.of(ReadingOption.JOINED_FILE), word))));
    }
    String flag = word.split("=", 2)[0];
    CommandSpec command = error.getCommandLine().getCommandSpec();
    return Names.nearest(
            flag,
            List.copyOf(
                word.startsWith("-")
                    ? command.optionsMap().keySet()
                    : command.subcommands().keySet()))
        .stream()
        .map(meant -> List.of(OptionEdit.respelling(flag, meant)))
        .toList();
  }

  private static boolean isShort(Remedy.Reading remedy) {
    return remedy.value().filter(names -> names.split(",").length > MOST_LEFT_OUT).isEmpty();
  }

  private static OptionEdit of(Cure cure, boolean spellDefaults) {
    return cure.changes().stream()
        .map(change -> of(change, spellDefaults))
        .reduce(OptionEdit::and)
        .orElseThrow();
  }

  private static OptionEdit of(Cure.Change change, boolean spellDefault) {
    String flag = Flags.of(change.setting());
    if (change.value().isPresent() && change.value().get() instanceof List<?> units) {
      return OptionEdit.adding(
          units.stream()
              .map(unit -> Studies.name((Unit) unit))
              .distinct()
              .limit(MOST_LEFT_OUT)
              .flatMap(name -> Stream.of(flag, name))
              .toArray(String[]::new));
    }
    return change
        .value()
        .map(Object::toString)
        .or(
            () ->
                Optional.ofNullable(change.setting().getDefaultValue())
                    .filter(value -> spellDefault && value instanceof Enumerator)
                    .map(Object::toString))
        .map(value -> OptionEdit.setting(flag, value))
        .orElse(OptionEdit.dropping(flag));
  }

  private static OptionEdit between(TableSource before, TableSource after) {
    Set<String> flags =
        Stream.of(ReadingOption.values())
            .filter(option -> !before.values(option).equals(after.values(option)))
            .map(Flags::of)
            .collect(Collectors.toSet());
    // Two options share the flag of sheets, and their order tells them apart.
    List<String> added =
        after.choices().stream()
            .filter(choice -> flags.contains(Flags.of(choice.option())))
            .sorted(Comparator.comparing(TableSource.Choice::option))
            .flatMap(
                choice ->
                    Stream.of(Flags.of(choice.option()), choice.value())
                        .limit(choice.option().isSwitch() ? 1 : 2))
            .toList();
    return new OptionEdit(List.copyOf(flags), added, Map.of());
  }
}
