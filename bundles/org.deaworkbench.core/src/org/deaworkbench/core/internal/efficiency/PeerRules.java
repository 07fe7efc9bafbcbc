package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.deaworkbench.core.internal.peers.Groups;
import org.deaworkbench.core.internal.peers.PeriodOptions;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.PeriodFrontier;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rules for an efficiency analysis's choice of peers. */
final class PeerRules {
  /** The settings that choose the peers. */
  static final List<EStructuralFeature> SETTINGS =
      List.of(
          Literals.PEER_SCORING__FRONTIER,
          Literals.PEER_SCORING__WINDOW,
          Literals.EFFICIENCY__GROUP_BY,
          Literals.EFFICIENCY__ORDER_BY,
          Literals.EFFICIENCY__REFERENCE);

  /** Each level has a frontier of its own. */
  private static final int MOST_LEVELS = 200;

  private PeerRules() {}

  /** Whether the peers are other rows than those that are scored. */
  static boolean hasReference(Efficiency settings) {
    return !settings.getReference().isEmpty() || settings.getFrontier() == PeriodFrontier.MEANS;
  }

  static List<Problem> check(Study study, Efficiency settings) {
    List<Problem> problems = new ArrayList<>(PeriodOptions.check(study, settings));
    if (settings.getGroupBy() != null) {
      problems.addAll(Groups.check(study, settings, settings.getGroupBy()));
    }
    if (settings.getGroupBy() != null && settings.getFrontier() == PeriodFrontier.MEANS) {
      changeOfGroup(study, settings).ifPresent(problems::add);
    }
    if (settings.getOrderBy() != null) {
      problems.addAll(
          Validation.values(study, settings.getOrderBy(), Double::isFinite, "is no level."));
      levelsFault(study, settings)
          .ifPresent(
              fault -> problems.add(Problem.error(settings, Literals.EFFICIENCY__ORDER_BY, fault)));
    }
    if (!settings.getReference().isEmpty()) {
      referenceFault(study, settings)
          .ifPresent(
              fault ->
                  problems.add(Problem.error(settings, Literals.EFFICIENCY__REFERENCE, fault)));
    }
    return problems;
  }

  private static Optional<Problem> changeOfGroup(Study study, Efficiency settings) {
    Map<String, String> groups = new HashMap<>();
    for (Unit unit : study.getUnits()) {
      String group = Studies.text(unit, settings.getGroupBy());
      if (!groups.computeIfAbsent(Studies.name(unit), first -> group).equals(group)) {
        return Optional.of(
            Problem.error(
                unit,
                Literals.UNIT__TEXTS,
                "Unit '"
                    + Studies.label(unit)
                    + "' changes its group, so its mean belongs to none."));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> levelsFault(Study study, Efficiency settings) {
    if (settings.getGroupBy() != null) {
      return Optional.of("Groups are either kept apart or ordered, not both.");
    } else if (settings.getFrontier() == PeriodFrontier.MEANS) {
      return Optional.of(
          "A mean over periods has no place among ordered groups, so these go without the frontier"
              + " of means.");
    }
    long levels =
        study.getUnits().stream()
            .flatMapToDouble(unit -> Studies.value(unit, settings.getOrderBy()).stream())
            .distinct()
            .count();
    return levels > MOST_LEVELS
        ? Optional.of(
            "'"
                + settings.getOrderBy().getName()
                + "' has "
                + Decimals.readable(levels)
                + " different values, and ordered groups take at most "
                + MOST_LEVELS
                + ". Put them into classes, or make it a fixed input.")
        : Optional.empty();
  }

  private static Optional<String> referenceFault(Study study, Efficiency settings) {
    if (settings.getGroupBy() != null
        || settings.getOrderBy() != null
        || settings.getFrontier() != PeriodFrontier.DEFAULT) {
      return Optional.of(
          "The reference units are the only peers, so there is no frontier or group to choose"
              + " besides.");
    }
    Predicate<Unit> isPeer = Selection.meeting(settings.getReference());
    Optional<Unit> undated =
        study.getUnits().stream()
            .filter(isPeer.negate())
            .filter(unit -> Studies.period(unit).isEmpty())
            .findFirst();
    if (undated.isPresent() && Periods.unitsRecur(study)) {
      return Optional.of(
          "Unit '" + undated.get().getName() + "' is scored in a panel, but has no period.");
    }
    long peers = study.getUnits().stream().filter(isPeer).count();
    if (peers == 0) {
      return Optional.of("No unit meets all the conditions of the reference.");
    }
    return peers == study.getUnits().size()
        ? Optional.of("Every unit is in the reference, which leaves none to score.")
        : Optional.empty();
  }
}
