package org.deaworkbench.core.internal.allocation.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.response.History;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Study;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Solves an allocation again, as it is written, on copies of its data in which every value is a
 * little off.
 */
public final class NoisyPlans {
  private NoisyPlans() {}

  /** The changes of each draw that has a plan, by unit and factor. */
  public static List<double[][]> changes(Run run, Allocation allocation) {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Study study = (Study) copier.copy(run.data().study());
    copier.copyReferences();
    long[] seeds =
        new SplittableRandom(allocation.getSeed()).longs(allocation.getDraws()).toArray();
    return run
        .workers()
        .repeat(
            "Planning on disturbed data",
            seeds.length,
            draw -> {
              SplittableRandom random = new SplittableRandom(seeds[draw]);
              double noise = allocation.getNoise() / 100;
              disturb(run, study, noise, random);
              return new Planner(
                      new Run(
                          new StudyData(study),
                          run.history(),
                          run.workers(),
                          run.result(),
                          run.wording(),
                          run.sources()),
                      history -> disturbed(history, noise, random))
                  .attempt((Allocation) copier.get(allocation))
                  .map(
                      plan ->
                          plan.units().stream().map(Plan.Share::change).toArray(double[][]::new));
            })
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /** The units draw in an order that the table's does not affect. */
  private static void disturb(Run run, Study copy, double noise, SplittableRandom random) {
    for (int unit : run.dataset().sortedUnits()) {
      Values values = run.units().get(unit).getValues();
      for (int factor = 0; factor < run.factors().size(); factor++) {
        values =
            values.with(
                run.factors().get(factor).getId(),
                OptionalDouble.of(
                    run.value(unit, factor) * (1 + noise * random.nextDouble(-1, 1))));
      }
      copy.getUnits().get(unit).setValues(values);
    }
  }

  private static History disturbed(History history, double noise, SplittableRandom random) {
    Dataset rows = history.rows();
    return new History(
        rows.withValues(
            IntStream.range(0, rows.units())
                .mapToObj(
                    row ->
                        Arrays.stream(rows.activity(row))
                            .map(value -> value * (1 + noise * random.nextDouble(-1, 1)))
                            .toArray())
                .toArray(double[][]::new)),
        history.rowOf());
  }
}
