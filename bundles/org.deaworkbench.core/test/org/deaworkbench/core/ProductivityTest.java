package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.FlagColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class ProductivityTest {
  @Property(seed = "1")
  void withInputsAndOutputsItIsTheScoreUnderConstantReturns(@ForAll long seed) {
    RandomStudy study = RandomStudy.classic(seed);
    Efficiency radial = study.with(StudyFactory.eINSTANCE.createEfficiency());
    radial.setReturns(ReturnsToScale.CRS);
    assertArrayEquals(
        SameNumbers.column(RandomStudy.run(radial), "score"),
        SameNumbers.column(RandomStudy.run(study.mpss()), "productivity"),
        1e-7);
  }

  @Property(seed = "2")
  void neitherUnitsOfMeasureNorTheSolverChangeIt(@ForAll long seed) {
    RandomStudy study = RandomStudy.of(seed);
    SameNumbers.check(
        RandomStudy.run(study.mpss()),
        RandomStudy.run(study.rescaled().mpss(), RunOptions.defaults().withSolver("ojalgo")),
        "productivity",
        1e-7);
  }

  @Test
  void aUnitIsComparedOnlyWithMixesInNoBetterSurroundings() {
    Result result =
        mpss(
            List.of(Role.INPUT, Role.OUTPUT, Role.FIXED_INPUT),
            new double[] {1, 1, 1},
            new double[] {1, 4, 3},
            new double[] {1, 2, 2});
    assertArrayEquals(new double[] {1, 1, 0.8}, SameNumbers.column(result, "productivity"), 1e-9);
  }

  @Test
  void aUnitThatProducesNothingIsNotAtMpss() {
    Result result =
        mpss(
            List.of(Role.INPUT, Role.OUTPUT),
            new double[] {1, 0},
            new double[] {2, 4},
            new double[] {4, 4});
    assertEquals(
        List.of(false, true, false),
        ((FlagColumn) Results.column(result, "atMpss").orElseThrow()).getValues());
    assertArrayEquals(
        new double[] {Double.NaN, 1, 0.5}, SameNumbers.column(result, "productivity"), 1e-9);
    assertTrue(SameNumbers.texts(result, "status").get(0).contains("produces nothing"));
  }

  @Property(seed = "3")
  void aTargetWithAGapIsSaidNotToBeAtMpss(@ForAll long seed) {
    Result result = RandomStudy.run(RandomStudy.classic(seed).mpss());
    assertEquals(
        Arrays.stream(SameNumbers.column(result, "targetGap")).mapToObj(gap -> gap > 0).toList(),
        SameNumbers.texts(result, "status").stream()
            .map(note -> note.contains("not itself at MPSS"))
            .toList());
  }

  private static Result mpss(List<Role> roles, double[]... rows) {
    return RandomStudy.run(RandomStudy.of(roles, rows).mpss());
  }
}
