package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.IntervalMethod;
import org.deaworkbench.model.study.Orientation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures how often the intervals hold the true scores, which each result tells its reader. */
@Tag("slow")
class BootstrapCoverageTest {
  private static final int UNITS_IN_ALL = 3000;

  @ParameterizedTest
  @CsvSource({"SMOOTHED, 30", "SMOOTHED, 100", "SUBSAMPLING, 30", "SUBSAMPLING, 100"})
  void theResultStatesTheCoverageThatIsMeasured(IntervalMethod method, int units) {
    long held = 0;
    String verdict = "";
    for (int sample = 0; sample < UNITS_IN_ALL / units; sample++) {
      double[] truth = new double[units];
      Efficiency analysis =
          BootstrapTest.bootstrap(
              BootstrapTest.simulated(sample, Orientation.INPUT, truth), Orientation.INPUT, 1);
      analysis.setBootstrap(200);
      analysis.setIntervals(method);
      Result result = RandomStudy.run(analysis);
      double[] low = SameNumbers.column(result, "intervalLow");
      double[] high = SameNumbers.column(result, "intervalHigh");
      held +=
          IntStream.range(0, units)
              .filter(unit -> low[unit] <= truth[unit] && truth[unit] <= high[unit])
              .count();
      verdict = String.join(" ", result.getConclusion());
    }
    long percent = Math.round(100.0 * held / UNITS_IN_ALL);
    assertTrue(
        verdict.contains(percent + (units == 30 ? "% of the time at 30" : "% at 100")),
        percent + ": " + verdict);
  }
}
