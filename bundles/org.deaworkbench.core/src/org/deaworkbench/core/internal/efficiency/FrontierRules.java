package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** The rules for the settings that keep units off the frontier. */
final class FrontierRules {
  private FrontierRules() {}

  static boolean areSet(Efficiency settings) {
    return settings.getDominance() != null
        || settings.getFence() != null
        || !settings.getNoPeer().isEmpty();
  }

  static List<Problem> check(Efficiency settings) {
    List<Problem> problems = new ArrayList<>();
    if (settings.getDominance() != null
        && !(settings.getDominance() > 0 && settings.getDominance() < 50)) {
      problems.add(
          Problem.error(
              settings,
              Literals.EFFICIENCY__DOMINANCE,
              "The level of the dominance test is above 0% and below 50%; 5% is usual."));
    }
    if (settings.getFence() != null
        && !(settings.getFence() >= 0 && Double.isFinite(settings.getFence()))) {
      problems.add(
          Problem.error(
              settings,
              Literals.EFFICIENCY__FENCE,
              "The fence is a number from 0, such as 1.5 or 2."));
    }
    if (settings.getFenceRounds() < 0
        || settings.getFenceRounds() > 0 && settings.getFence() == null) {
      problems.add(
          Problem.error(
              settings,
              Literals.EFFICIENCY__FENCE_ROUNDS,
              "The rounds of the fence are a number from 1, and need a fence such as 1.5."));
    }
    if (areSet(settings) && !settings.getRanges().isEmpty()) {
      problems.add(
          Problem.error(
              settings,
              Literals.EFFICIENCY__RANGES,
              "Ranges go without rules on who sets the frontier, since who is an outlier would"
                  + " depend on where in them the values lie."));
    }
    return problems;
  }
}
