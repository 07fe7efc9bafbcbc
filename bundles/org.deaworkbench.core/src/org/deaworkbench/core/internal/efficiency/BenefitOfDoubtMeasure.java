package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.analysis.efficiency.BenefitOfDoubt;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The benefit of the doubt: a composite indicator. */
final class BenefitOfDoubtMeasure implements RatingMeasure {
  @Override
  public String summary() {
    return "a composite of outputs alone, with the weights kindest to each unit";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(Orientation.OUTPUT);
  }

  @Override
  public List<ReturnsToScale> returns() {
    return List.of(ReturnsToScale.CRS);
  }

  @Override
  public Optional<String> whyTheseReturns() {
    return Optional.of("It has no inputs, and so no size.");
  }

  @Override
  public Set<Role> roles() {
    return Set.of(Role.OUTPUT);
  }

  @Override
  public Set<EStructuralFeature> settings() {
    return Set.of(Literals.EFFICIENCY__LEAST_SHARE, Literals.EFFICIENCY__GREATEST_SHARE);
  }

  @Override
  public List<Problem> check(Study study, Efficiency settings) {
    BenefitOfDoubt shares = of(settings);
    int outputs = Studies.factors(study, Role.OUTPUT).size();
    boolean possible =
        shares.leastShare() >= 0
            && shares.greatestShare() <= 1
            && outputs * shares.leastShare() <= 1
            && outputs * shares.greatestShare() >= 1;
    return possible || outputs == 0
        ? List.of()
        : List.of(
            Problem.error(
                settings,
                Literals.EFFICIENCY__LEAST_SHARE,
                "The shares of "
                    + outputs
                    + " outputs sum to 1, so the least must be from 0 to 1/"
                    + outputs
                    + ", and the greatest from 1/"
                    + outputs
                    + " to 1."));
  }

  @Override
  public Model model(Efficiency settings, Run run) {
    return of(settings);
  }

  @Override
  public ScoreScale scale(Efficiency settings) {
    return ScoreScale.upToOne(
        "The unit's composite over the best unit's, under its own kindest weights");
  }

  @Override
  public void describe(Scoring scoring, TableBuilder<Integer> scores) {
    BenefitOfDoubt shares = of(scoring.settings());
    scoring
        .run()
        .result()
        .setting(
            "Share of each output",
            Decimals.readable(shares.leastShare())
                + " to "
                + Decimals.readable(shares.greatestShare()));
  }

  private static BenefitOfDoubt of(Efficiency settings) {
    return new BenefitOfDoubt(
        Objects.requireNonNullElse(settings.getLeastShare(), 0.0),
        Objects.requireNonNullElse(settings.getGreatestShare(), 1.0));
  }
}
