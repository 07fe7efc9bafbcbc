package org.deaworkbench.solver.glpk.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class PivotsTest {
  private final AtomicInteger calls = new AtomicInteger();
  private final Pivots large = Pivots.of(2_000, 97_999);

  @Test
  void aSmallProgramTakesOneSliceAndALargeOneMany() {
    assertEquals(new Pivots(5_000, 1), Pivots.of(6, 40));
    assertEquals(new Pivots(200, 500), large);
  }

  @Test
  void aCycleEndsWhetherItsSlicesRunOutOfPivotsOrOfTime() {
    for (int code : new int[] {GlpkApi.OUT_OF_PIVOTS, GlpkApi.OUT_OF_TIME}) {
      calls.set(0);
      int last = large.spend(() -> calls.incrementAndGet() <= 500 ? code : 0, () -> false);
      assertTrue(Pivots.isUnfinished(last));
      assertEquals(500, calls.get());
    }
  }

  @Test
  void goesOnUntilASliceFinishes() {
    int last =
        large.spend(() -> calls.incrementAndGet() < 3 ? GlpkApi.OUT_OF_PIVOTS : 0, () -> false);
    assertEquals(0, last);
    assertEquals(3, calls.get());
  }

  @Test
  void stopsBetweenSlices() {
    large.spend(
        () -> {
          calls.incrementAndGet();
          return GlpkApi.OUT_OF_PIVOTS;
        },
        () -> calls.get() == 2);
    assertEquals(2, calls.get());
  }
}
