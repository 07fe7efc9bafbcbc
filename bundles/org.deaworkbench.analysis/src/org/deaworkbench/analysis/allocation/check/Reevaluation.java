package org.deaworkbench.analysis.allocation.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.mpss.Mpss;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.lp.Tolerances;

/** Finds anew where the units would stand with other values, since a plan holds their targets. */
public final class Reevaluation {
  private record Known(double[] activity, Optional<Position> position) {}

  private final Today today;

  /** From one plan of a search to the next, most units stay as they were. */
  private List<Known> last;

  public Reevaluation(Today today) {
    this.today = today;
    last = IntStream.range(0, today.data().units()).mapToObj(this::observed).toList();
  }

  /** The position of each unit after its change; empty where no mix of units is comparable. */
  public List<Optional<Position>> of(List<double[]> changes) {
    last =
        today
            .envelope()
            .eachUnit(
                today.workers(),
                "Re-evaluating the plan",
                (solving, unit) -> {
                  double[] activity = today.changed(unit, changes.get(unit));
                  return Stream.of(observed(unit), last.get(unit))
                      .filter(known -> Arrays.equals(known.activity(), activity))
                      .findFirst()
                      .orElseGet(
                          () ->
                              new Known(
                                  activity,
                                  Mpss.position(
                                      solving,
                                      unit,
                                      activity,
                                      List.of(today.position(unit).peers()))));
                });
    return last.stream().map(Known::position).toList();
  }

  /** Each unit's part in a plan with these changes, rated by the penalties and found anew. */
  public List<Plan.Share> shares(
      AllocationProblem problem, List<Penalty> penalties, List<double[]> changes) {
    // A closed unit is not rated, so it is passed as if it stayed as it is.
    List<Optional<Position>> after =
        of(
            IntStream.range(0, changes.size())
                .mapToObj(
                    unit ->
                        problem.closes(unit)
                            ? new double[today.data().factors()]
                            : changes.get(unit))
                .toList());
    List<Plan.Share> shares = new ArrayList<>();
    for (int unit = 0; unit < changes.size(); unit++) {
      double[] change = changes.get(unit);
      if (after.get(unit).isEmpty()) {
        throw new Refusal(whyIncomparable(unit, change));
      }
      double loss =
          problem.safeguards().keepProductivity() && !problem.closes(unit)
              ? today.productivityLosses().get(unit).after(change)
              : 0;
      shares.add(
          new Plan.Share(
              change,
              today.changed(unit, change),
              problem.weights()[unit],
              penalties.get(unit).before(),
              penalties.get(unit).after(change),
              loss > Tolerances.EQUALITY ? loss : 0,
              today.position(unit),
              problem.closes(unit) ? Position.CLOSED : after.get(unit).get()));
    }
    return shares;
  }

  /** Under constant returns or the fitted response, a plan can take all that a unit has. */
  private String whyIncomparable(int unit, double[] change) {
    Dataset data = today.data();
    double[] planned = today.changed(unit, change);
    return Arrays.stream(data.factorsWhere(role -> role == Role.INPUT))
        .filter(
            input -> change[input] < 0 && planned[input] <= Tolerances.EQUALITY * -change[input])
        .mapToObj(
            input ->
                "The best plan would close the unit '"
                    + data.unitName(unit)
                    + "', which could then not be compared with the others. Give '"
                    + data.factorName(input)
                    + "' a lower bound above -100%.")
        .findFirst()
        .orElse(
            "Unit '"
                + data.unitName(unit)
                + "' can't be evaluated with its planned values: no mix of the units is comparable"
                + " with them.");
  }

  private Known observed(int unit) {
    return new Known(today.data().activity(unit), Optional.of(today.position(unit)));
  }
}
