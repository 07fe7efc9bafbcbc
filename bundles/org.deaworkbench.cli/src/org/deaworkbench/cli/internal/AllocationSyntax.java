package org.deaworkbench.cli.internal;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.WeightSweep;

/** Reads the written forms of an allocation's settings, budgets aside. */
final class AllocationSyntax {
  /** Three dots are refused, since 0...5 could end at 5 or at 0.5. */
  static final String RANGE = "=(?![^=]*\\.\\.\\.)(?<low>[^=]*?)\\.\\.(?<high>[^=]*)";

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

  Bound bound(String text) {
    Written written =
        Written.of(
            "--bounds",
            text,
            "(?<subject>.+)" + RANGE,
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
