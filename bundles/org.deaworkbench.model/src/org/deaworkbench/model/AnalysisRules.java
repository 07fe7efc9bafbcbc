package org.deaworkbench.model;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * What a kind of analysis takes. Validation and the editor's forms know a kind by this alone. A
 * plug-in implements {@code org.deaworkbench.core.kind.AnalysisKind}, which adds the run.
 *
 * <p>One instance serves all threads. An analysis that is passed in has the kind's {@link
 * #settings} class. Only {@link #check} can rely on its being in a study. Methods that are added
 * later will have defaults.
 */
public interface AnalysisRules {
  /**
   * The class whose features are the kind's settings. A plug-in's extends {@code PlugInAnalysis};
   * see {@link AnalysisKinds#loadSettings}.
   */
  EClass settings();

  /**
   * What is wrong with the settings, or with the data for this kind. The rules for all data are
   * checked elsewhere, and may be broken too: a value may be missing, for one.
   */
  default List<Problem> check(Study study, Analysis analysis) {
    return List.of();
  }

  /** Whether a setting has a meaning beside the others. Forms hide one that has none. */
  default boolean takes(Analysis analysis, EStructuralFeature setting) {
    return true;
  }

  /**
   * The values that forms offer for a setting, of the analysis or of a part of it.
   *
   * @param candidates all literals of an enumeration, or all parts of the study of the right class
   */
  default <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    return candidates;
  }

  /** What a chosen value means, for forms to show in place of the setting's description. */
  default Optional<String> meaning(EStructuralFeature setting, Object value) {
    return Optional.empty();
  }

  /**
   * The other analyses of the study whose results this one reads. Unlike its {@link
   * #prerequisites}, each has its own units and roles.
   */
  default List<Analysis> sources(Analysis analysis) {
    return List.of();
  }

  /** Whether it works with the factors at all. If not, none has a role in it. */
  default boolean usesFactors(Analysis analysis) {
    return true;
  }

  /** Whether the study must have an input. */
  default boolean needsInputs(Analysis analysis) {
    return true;
  }

  /** Whether a factor's values may be negative. */
  default boolean takesNegatives(Analysis analysis, Factor factor) {
    return false;
  }

  /** Sentences on which settings of this kind would take negative values in all these factors. */
  default List<String> adviceOnNegatives(List<Factor> factors) {
    return List.of();
  }

  /** What it makes of the units' periods. */
  default PeriodUse periods(Study study, Analysis analysis) {
    return PeriodUse.NONE;
  }

  /**
   * Whether it is about the last period alone, where the chosen units recur in several. The study
   * that it gets then has only those rows.
   */
  default boolean takesLastPeriod(Analysis analysis) {
    return false;
  }

  /** A drawing of the settings so far, which forms show above them. */
  default Optional<Diagram> diagram(Analysis analysis) {
    return Optional.empty();
  }

  /** The other analyses of the study that this one runs, and that must be valid too. */
  default List<Analysis> prerequisites(Analysis analysis) {
    return List.of();
  }
}
