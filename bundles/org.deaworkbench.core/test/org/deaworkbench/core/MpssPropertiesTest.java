package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.FlagColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.SharesColumn;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Role;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

@PropertyDefaults(tries = 120, shrinking = ShrinkingMode.OFF)
@Tag("slow")
class MpssPropertiesTest {
  private static final String ALL = ".*";

  @Property(seed = "1")
  void rowOrderAndThreadsChangeNothingAtAll(@ForAll long seed) {
    RandomStudy study = RandomStudy.of(seed);
    SameNumbers.check(
        RandomStudy.run(study.mpss(), RunOptions.defaults().withThreads(1)),
        RandomStudy.run(study.shuffled().mpss(), RunOptions.defaults().withThreads(3)),
        ALL,
        0);
  }

  @Property(seed = "2")
  void unitsOfMeasureChangeNoScoreAndNoTarget(@ForAll long seed) {
    RandomStudy study = RandomStudy.of(seed);
    SameNumbers.checkRescaled(
        RandomStudy.run(study.mpss()), RandomStudy.run(study.rescaled().mpss()), "(?!rho).*", 1e-7);
  }

  @Property(seed = "3")
  void everyBackendAgreesWithThePlainFormulation(@ForAll long seed) {
    Analysis analysis = RandomStudy.of(seed).mpss();
    Result plain = RandomStudy.run(analysis, RunOptions.defaults().withPlainFormulation());
    for (String solver : RandomStudy.SOLVERS) {
      Result fast = RandomStudy.run(analysis, RunOptions.defaults().withSolver(solver));
      SameNumbers.check(plain, fast, ALL, 1e-7);
      assertEquals(peerNames(plain), peerNames(fast));
    }
  }

  @Property(seed = "4")
  void distancesLieBetweenZeroAndOneAndAreZeroAtMpss(@ForAll long seed) {
    Result result = RandomStudy.run(RandomStudy.of(seed).mpss());
    double[] distances = SameNumbers.column(result, "distance");
    List<Boolean> atMpss =
        ((FlagColumn) Results.column(result, "atMpss").orElseThrow()).getValues();
    for (int unit = 0; unit < distances.length; unit++) {
      assertTrue(distances[unit] >= 0 && distances[unit] <= (atMpss.get(unit) ? 0 : 1));
    }
  }

  @Property(seed = "5", tries = 4)
  void zerosAmongSizesThatSpanSixOrdersScoreAlikeOnEveryBackend(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (int unit = 0; unit < 300; unit++) {
      double size = Math.pow(10, random.nextDouble(6));
      rows.put(
          "U" + unit,
          random
              .doubles(6, 1, 10)
              .map(value -> random.nextInt(30) == 0 ? 0 : size * value)
              .toArray());
    }
    Analysis analysis =
        new RandomStudy(
                seed,
                List.of(Role.INPUT, Role.INPUT, Role.INPUT, Role.OUTPUT, Role.OUTPUT, Role.OUTPUT),
                rows)
            .mpss();
    SameNumbers.check(
        RandomStudy.run(analysis),
        RandomStudy.run(analysis, RunOptions.defaults().withSolver("ojalgo")),
        "distance|gap",
        1e-7);
  }

  @Example
  void aCancelledRunStops() {
    IProgressMonitor monitor = new NullProgressMonitor();
    monitor.setCanceled(true);
    assertThrows(
        OperationCanceledException.class,
        () -> DeaService.create().run(RandomStudy.of(1).mpss(), RunOptions.defaults(), monitor));
  }

  private static List<Set<String>> peerNames(Result result) {
    return ((SharesColumn) Results.column(result, "peers").orElseThrow())
        .getValues().stream().map(peers -> Set.copyOf(peers.keys())).toList();
  }
}
