package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.EpsilonBased;
import org.deaworkbench.analysis.efficiency.InputAffinity;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The epsilon-based measure. */
final class EpsilonMeasure implements RatingMeasure {
  @Override
  public String summary() {
    return "between radial and sbm, as far as the inputs can stand in for each other";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(Orientation.INPUT);
  }

  @Override
  public List<ReturnsToScale> returns() {
    return List.of(ReturnsToScale.CRS);
  }

  @Override
  public Optional<String> whyTheseReturns() {
    return Optional.of("Its source defines it so.");
  }

  @Override
  public Set<Role> roles() {
    return Set.of(Role.INPUT, Role.OUTPUT);
  }

  @Override
  public Set<EStructuralFeature> settings() {
    return Set.of(Literals.EFFICIENCY__EPSILON, Literals.EFFICIENCY__FACTOR_WEIGHTS);
  }

  @Override
  public List<Problem> check(Study study, Efficiency settings) {
    List<Problem> problems =
        new ArrayList<>(
            FactorAmounts.check(settings.getFactorWeights(), "weight", Role.INPUT::equals));
    if (settings.getEpsilon() != null
        && !(settings.getEpsilon() >= 0 && settings.getEpsilon() <= 1)) {
      problems.add(
          Problem.error(settings, Literals.EFFICIENCY__EPSILON, "Epsilon must be from 0 to 1."));
    }
    Studies.activeFactors(study)
        .forEach(
            factor ->
                problems.addAll(
                    Validation.values(
                        study,
                        factor,
                        value -> value != 0,
                        "can't be used, since the ebm model divides by every value.")));
    return problems;
  }

  @Override
  public Model model(Efficiency settings, Run run) {
    double[] given =
        FactorAmounts.summingToOne(FactorAmounts.of(settings.getFactorWeights(), run.data()));
    if (settings.getEpsilon() != null && !settings.getFactorWeights().isEmpty()) {
      return new EpsilonBased(settings.getEpsilon(), given);
    }
    EpsilonBased found =
        run.workers().withoutExport(() -> InputAffinity.measureFor(run.dataset(), run.workers()));
    return new EpsilonBased(
        Objects.requireNonNullElse(settings.getEpsilon(), found.epsilon()),
        settings.getFactorWeights().isEmpty() ? found.weights() : given);
  }

  @Override
  public ScoreScale scale(Efficiency settings) {
    return ScoreScale.upToOne("The radial score, less epsilon times the weighted shares of slack");
  }

  @Override
  public void describe(Scoring scoring, TableBuilder<Integer> scores) {
    EpsilonBased model = (EpsilonBased) scoring.model();
    ResultBuilder result = scoring.run().result();
    Dataset data = scoring.run().dataset();
    result.figure("epsilon", "Epsilon", model.epsilon());
    IntStream.range(0, data.factors())
        .filter(factor -> data.sign(factor) < 0)
        .forEach(
            factor ->
                result.figure(
                    "factorWeights." + data.factorName(factor),
                    "Weight of " + data.factorName(factor),
                    model.weights()[factor]));
    result.conclude(
        "Epsilon is "
            + Words.score(model.epsilon())
            + ", where 0 is the radial model and 1 the slacks-based. The weights are "
            + FactorAmounts.inWords(model.weights(), data)
            + ".");
  }
}
