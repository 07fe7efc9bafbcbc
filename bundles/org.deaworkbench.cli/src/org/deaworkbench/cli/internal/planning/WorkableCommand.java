package org.deaworkbench.cli.internal.planning;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.deaworkbench.cli.internal.terminal.Shell;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Bound;

/** Rewrites a refused {@code dea allocate} command with the settings that give a plan. */
final class WorkableCommand {
  private static final Set<String> REWRITTEN =
      Set.of(
          "--budget", "--bounds", "--pin", "--protect", "--efficiency-gain", "--whole", "--soft");

  private final Allocation refused;
  private final Allocation workable;
  private final List<String> words = new ArrayList<>(List.of("dea"));
  private final boolean softened;
  private int nextBudget;
  private int nextBound;
  private int nextPin;

  /** The allocations' pins come after their first {@code ranges} bounds. */
  WorkableCommand(Allocation refused, Allocation workable, int ranges) {
    this.refused = refused;
    this.workable = workable;
    nextPin = ranges;
    softened =
        IntStream.range(0, refused.getBudgets().size())
            .anyMatch(
                i -> refused.getBudgets().get(i).isSoft() != workable.getBudgets().get(i).isSoft());
  }

  /** One line for a shell, with all that needs no change as it was typed. */
  String rewrite(List<String> arguments) {
    int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
    for (Iterator<String> typed = arguments.subList(0, end).iterator(); typed.hasNext(); ) {
      String word = typed.next();
      String[] parts = word.split("=", 2);
      if (REWRITTEN.contains(parts[0])) {
        rewrite(parts[0], parts.length > 1 ? parts[1] : typed.next());
      } else {
        words.add(word);
      }
    }
    addNewSettings();
    words.addAll(arguments.subList(end, arguments.size()));
    return Shell.ofThisSystem().line(words);
  }

  private void rewrite(String option, String value) {
    String subject = value.substring(0, value.lastIndexOf('=') + 1);
    switch (option) {
      case "--budget" -> {
        Amount total = workable.getBudgets().get(nextBudget).getTotal();
        add(
            option,
            total.equals(refused.getBudgets().get(nextBudget++).getTotal())
                ? value
                : subject + total);
      }
      case "--bounds", "--pin" -> {
        int index = option.equals("--pin") ? nextPin++ : nextBound++;
        Bound bound = workable.getBounds().get(index);
        boolean same = range(bound).equals(range(refused.getBounds().get(index)));
        add(same ? option : "--bounds", same ? value : subject + range(bound));
      }
      case "--protect" -> add(option, workable.getProtect().getLiteral());
      case "--efficiency-gain" -> addUnless(hasNewGain(), option, value);
      case "--whole" -> addUnless(workable.getWhole().isEmpty(), option, value);
      default -> addUnless(softened, option, value);
    }
  }

  private void addNewSettings() {
    workable.getBounds().stream()
        .skip(refused.getBounds().size())
        .forEach(bound -> add("--bounds", bound.getFactor().getName() + "=" + range(bound)));
    if (hasNewGain()) {
      add("--efficiency-gain", Decimals.exact(workable.getEfficiencyGain()) + "%");
    }
    workable.getBudgets().stream()
        .map(Budgets::subject)
        .distinct()
        .forEach(subject -> addUnless(!softened, "--soft", subject));
  }

  private boolean hasNewGain() {
    return !Objects.equals(refused.getEfficiencyGain(), workable.getEfficiencyGain());
  }

  private void addUnless(boolean leftOut, String option, String value) {
    if (!leftOut) {
      add(option, value);
    }
  }

  private void add(String option, String value) {
    words.add(option);
    words.add(value);
  }

  private static String range(Bound bound) {
    return Objects.toString(bound.getLower(), "") + ".." + Objects.toString(bound.getUpper(), "");
  }
}
