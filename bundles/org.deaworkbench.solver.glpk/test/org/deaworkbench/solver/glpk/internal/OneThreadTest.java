package org.deaworkbench.solver.glpk.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.deaworkbench.solver.Availability;
import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.Solver;
import org.deaworkbench.solver.SolverException;
import org.junit.jupiter.api.Test;

/** The whole contract holds on the shared thread too. */
class OneThreadTest extends GlpkContractTest {
  @Override
  protected Backend backend() {
    Backend glpk = super.backend();
    return new Backend() {
      @Override
      public Availability availability() {
        return glpk.availability();
      }

      @Override
      public boolean solvesIntegers() {
        return glpk.solvesIntegers();
      }

      @Override
      public Solver open() {
        return new OneThread(new GlpkBackend()::open);
      }
    };
  }

  @Test
  void solversOfAllCallersShareOneThread() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Runnable use =
        () ->
            new OneThread(
                    () -> {
                      threads.add(Thread.currentThread());
                      return new GlpkBackend().open();
                    })
                .close();
    use.run();
    CompletableFuture.runAsync(use).join();
    assertEquals(1, threads.size());
  }

  @Test
  void isNeededUnlessGlpkSaysItHasThreadLocalStorage() {
    assertFalse(OneThread.isNeededBy(answering(() -> "_Thread_local")));
    assertTrue(OneThread.isNeededBy(answering(() -> null)));
    assertTrue(
        OneThread.isNeededBy(
            answering(
                () -> {
                  throw new SolverException("This version lacks glp_config.");
                })));
  }

  private static GlpkApi answering(Supplier<String> config) {
    return (GlpkApi)
        Proxy.newProxyInstance(
            GlpkApi.class.getClassLoader(),
            new Class<?>[] {GlpkApi.class},
            (proxy, method, arguments) -> config.get());
  }
}
