package org.deaworkbench.cli.internal.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.advice.OptionEdit;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage;
import picocli.CommandLine.Option;

/** The order of periods whose names don't tell it. */
public final class PeriodOrderOption {
  @Option(
      names = "--period-order",
      order = Topics.PERIODS,
      paramLabel = "A,B,...",
      description =
          "The periods from the earliest to the latest. Years, quarters and dates are ordered"
              + " without it.")
  private List<String> lists = new ArrayList<>();

  /** A period whose name has a comma is given in an option of its own. */
  public void applyTo(Study study) {
    if (!lists.isEmpty()) {
      List<String> periods = Periods.of(study);
      study.getPeriodOrder().clear();
      lists.stream()
          .flatMap(
              list -> periods.contains(list) ? Stream.of(list) : Arrays.stream(list.split(",")))
          .map(
              name ->
                  Names.find(name.strip(), periods, period -> period, "period", "--period-order"))
          .forEach(study.getPeriodOrder()::add);
    }
  }

  /** The order in which the table has the periods, for the user to check. */
  static List<List<OptionEdit>> cures(List<Problem> errors, Study study) {
    List<String> periods = Periods.of(study);
    return errors.stream()
        .filter(
            error -> error.feature().equals(Optional.of(StudyPackage.Literals.STUDY__PERIOD_ORDER)))
        .limit(1)
        .map(error -> List.of(OptionEdit.setting("--period-order", String.join(",", periods))))
        .toList();
  }

  /** The problem's message, with the option if that would mend it. */
  static String advised(Problem problem) {
    return problem.message()
        + (problem.feature().equals(Optional.of(StudyPackage.Literals.STUDY__PERIOD_ORDER))
            ? " Use --period-order A,B,..., and check any order that is offered."
            : "");
  }
}
