package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;

/** Stochastic frontier analysis: what it takes. {@link StochasticRun} fits it. */
final class StochasticMeasure implements Measure {
  @Override
  public String summary() {
    return "the efficiency that is left once a fitted frontier has allowed for noise";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(Orientation.OUTPUT, Orientation.INPUT);
  }

  /** It explains the only output, or else the only input. */
  @Override
  public Orientation usualOrientation(Efficiency settings) {
    long outputs =
        Studies.of(settings).stream()
            .flatMap(study -> study.getFactors().stream())
            .filter(factor -> Selection.role(factor, settings) == Role.OUTPUT)
            .count();
    return outputs > 1 ? Orientation.INPUT : Orientation.OUTPUT;
  }

  @Override
  public List<ReturnsToScale> returns() {
    return List.of(ReturnsToScale.VRS, ReturnsToScale.CRS);
  }

  @Override
  public Set<Role> roles() {
    return Set.of(Role.INPUT, Role.OUTPUT, Role.FIXED_INPUT, Role.FIXED_OUTPUT);
  }

  @Override
  public List<Problem> check(Study study, Efficiency settings) {
    List<Problem> problems = new ArrayList<>();
    Role explained = Measures.orientation(settings) == Orientation.INPUT ? Role.INPUT : Role.OUTPUT;
    List<Factor> candidates = Studies.factors(study, explained);
    if (candidates.size() > 1) {
      problems.add(
          Problem.error(
              settings,
              Literals.EFFICIENCY__MODEL,
              "The sfa model explains one output in the output orientation, or one input in the"
                  + " input orientation. Here there are the "
                  + explained
                  + "s "
                  + Words.list(candidates.stream().map(Studies::name).toList())
                  + ". Join them in a computed column, such as a total cost."));
    }
    for (Factor factor : Studies.activeFactors(study)) {
      problems.addAll(
          Validation.values(
                  study,
                  factor,
                  value -> value != 0,
                  "has no logarithm, which the sfa model needs.")
              .stream()
              .filter(problem -> Studies.value((Unit) problem.subject(), factor).isPresent())
              .toList());
    }
    return problems;
  }

  @Override
  public void run(Run run, Efficiency settings) {
    new StochasticRun(run, settings).run();
  }
}
