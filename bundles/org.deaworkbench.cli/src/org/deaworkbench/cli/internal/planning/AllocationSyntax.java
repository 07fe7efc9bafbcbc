package org.deaworkbench.cli.internal.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deaworkbench.cli.internal.syntax.Written;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Direction;
import org.deaworkbench.model.study.Goal;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.WeightSweep;

/** Reads the written forms of an allocation's settings, budgets aside. */
final class AllocationSyntax {

  private final Columns columns;

  AllocationSyntax(Columns columns) {
    this.columns = columns;
  }

  /** The sign is required, since 0.5 could mean a half or half a percent. */
  static double percentage(String text) {
    return Written.of("--efficiency-gain", text, "(?<share>.+%|0)", "25%")
        .amount("share")
        .orElseThrow()
        .number();
  }

  /** Reads a list such as {@code sales=2,visits}. */
  List<Goal> goals(String option, List<String> lists, Direction direction) {
    List<Goal> goals = new ArrayList<>();
    for (String text : columns.table().names(lists)) {
      int equals = columns.has(text) ? -1 : text.lastIndexOf('=');
      Goal goal = StudyFactory.eINSTANCE.createGoal();
      goal.setDirection(direction);
      goal.setFactor(columns.factor(equals < 0 ? text : text.substring(0, equals)));
      if (equals >= 0) {
        goal.setWeight(
            Decimals.parse(text.substring(equals + 1).strip())
                .orElseThrow(
                    () ->
                        new InvalidInputException(
                            option + " " + text + ": write it as in sales or sales=2.")));
      }
      goals.add(goal);
    }
    return goals;
  }

  Bound bound(String text) {
    Written written =
        Written.of(
            "--bounds",
            text,
            "(?<subject>.+)" + Written.RANGE,
            "staff=0..25, land=-40%..+50% or staff[North]=0..2");
    Bound bound = boundOn(written.part("subject"));
    written.amount("low").ifPresent(bound::setLower);
    written.amount("high").ifPresent(bound::setUpper);
    return bound;
  }

  Bound pin(String text) {
    Written written =
        Written.of("--pin", text, "(?<subject>.+\\[.+])=(?<change>[^=]+)", "staff[North]=+2");
    Bound bound = boundOn(written.part("subject"));
    written.amount("change").ifPresent(bound::setLower);
    bound.setUpper(bound.getLower());
    return bound;
  }

  WeightSweep groupSweep(String names, int steps) {
    WeightSweep sweep = StudyFactory.eINSTANCE.createWeightSweep();
    Arrays.stream(names.split(",")).map(columns::unit).forEach(sweep.getGroup()::add);
    sweep.setSteps(steps);
    return sweep;
  }

  /** Brackets name a unit, unless they are part of the column's name, as in "area [ha]". */
  private Bound boundOn(String subject) {
    Bound bound = StudyFactory.eINSTANCE.createBound();
    Matcher forUnit = Pattern.compile("(.+)\\[(.+)]").matcher(subject);
    if (forUnit.matches() && !columns.has(subject)) {
      bound.setFactor(columns.factor(forUnit.group(1)));
      bound.setUnit(columns.unit(forUnit.group(2)));
    } else {
      bound.setFactor(columns.factor(subject));
    }
    return bound;
  }
}
