package org.deaworkbench.core.internal.peers;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.PeerScoring;
import org.deaworkbench.model.study.PeriodFrontier;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The settings that say which periods a row's peers come from: their rules and their words. */
public final class PeriodOptions {
  private PeriodOptions() {}

  /**
   * Where no unit recurs, periods are only labels by default, as they were before there was a
   * choice.
   */
  public static PeriodFrontier inForce(Study study, PeerScoring settings) {
    if (settings.getFrontier() != PeriodFrontier.DEFAULT) {
      return settings.getFrontier();
    }
    return Periods.unitsRecur(study) ? PeriodFrontier.OWN : PeriodFrontier.POOLED;
  }

  public static PeriodUse use(Study study, PeerScoring settings) {
    return switch (inForce(study, settings)) {
      case SEQUENTIAL, WINDOW -> PeriodUse.ORDERED;
      case OWN, MEANS -> PeriodUse.REQUIRED;
      case POOLED, DEFAULT -> Periods.unitsRecur(study) ? PeriodUse.REQUIRED : PeriodUse.OPTIONAL;
    };
  }

  /** Forms show the choice only where the study has periods. */
  public static boolean takes(PeerScoring settings, EStructuralFeature setting) {
    if (setting == Literals.PEER_SCORING__FRONTIER) {
      return Studies.of(settings).map(study -> !Periods.of(study).isEmpty()).orElse(true);
    }
    return setting != Literals.PEER_SCORING__WINDOW
        || settings.getFrontier() == PeriodFrontier.WINDOW;
  }

  public static List<Problem> check(Study study, PeerScoring settings) {
    int periods = Periods.of(study).size();
    boolean windows = settings.getFrontier() == PeriodFrontier.WINDOW;
    if (!windows && settings.eIsSet(Literals.PEER_SCORING__WINDOW)) {
      return List.of(
          Problem.error(
              settings,
              Literals.PEER_SCORING__WINDOW,
              "A window's width goes only with the frontier 'window'."));
    }
    return windows && periods > 1 && (settings.getWindow() < 1 || settings.getWindow() > periods)
        ? List.of(
            Problem.error(
                settings,
                Literals.PEER_SCORING__WINDOW,
                "A window holds from 1 to "
                    + periods
                    + " periods here, not "
                    + settings.getWindow()
                    + "."))
        : List.of();
  }

  /**
   * For an analysis whose findings can't be averaged over windows, and whose units must be among
   * their peers.
   */
  public static List<Problem> checkWithoutWindows(Study study, PeerScoring settings) {
    if (settings.getFrontier() == PeriodFrontier.MEANS) {
      return List.of(
          Problem.error(
              settings,
              Literals.PEER_SCORING__FRONTIER,
              "A row beyond the frontier of means has no best size on it. Choose own, pooled or"
                  + " sequential."));
    }
    return settings.getFrontier() == PeriodFrontier.WINDOW
        ? List.of(
            Problem.error(
                settings,
                Literals.PEER_SCORING__FRONTIER,
                "A unit has another best size in each window, and their mean is none. Choose own,"
                    + " pooled or sequential."))
        : check(study, settings);
  }

  public static <T> List<T> withoutWindows(List<T> candidates) {
    return candidates.stream()
        .filter(choice -> choice != PeriodFrontier.WINDOW && choice != PeriodFrontier.MEANS)
        .toList();
  }

  public static Optional<String> meaning(Object value) {
    return value instanceof PeriodFrontier frontier
        ? Optional.of(meaning(frontier))
        : Optional.empty();
  }

  static String meaning(PeriodFrontier frontier) {
    return switch (frontier) {
      case DEFAULT ->
          "A row's peers come from its own period if units recur, and otherwise from all.";
      case OWN ->
          "A row's peers come from its own period. A better figure then means closer to that"
              + " period's best, and not more productive.";
      case POOLED ->
          "A row's peers come from all periods, so the scores of different periods can be"
              + " compared.";
      case SEQUENTIAL ->
          "A row's peers come from its own period and all earlier ones: what was once possible"
              + " stays so.";
      case MEANS ->
          "A row's peers are the units' means over their periods, so a good year can lie beyond the"
              + " frontier.";
      case WINDOW ->
          "A row is scored in each run of consecutive periods that holds it, and its score is the"
              + " mean.";
    };
  }
}
