package org.deaworkbench.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.junit.jupiter.api.Test;

class IdsTest {
  @Test
  void unitsAndFactorsThatAreNamedLikeThemGetDifferentIds() {
    StudyBuilder builder = new StudyBuilder("study");
    builder.factor("u2", Role.INPUT);
    for (int unit = 0; unit < 11; unit++) {
      builder.unit("unit" + unit, 1);
    }
    Stream.of("u1", "u", "u", "u01", "u15").forEach(name -> builder.factor(name, Role.INPUT));

    assertEquals(
        List.of("u2", "u13", "u", "u14", "u01", "u15"),
        builder.study().getFactors().stream().map(Factor::getId).toList());
    assertEquals("u16", builder.unit("last", new double[6]).getId());
    assertEquals(List.of(), StudyIntegrity.faults(builder.study()));
  }
}
