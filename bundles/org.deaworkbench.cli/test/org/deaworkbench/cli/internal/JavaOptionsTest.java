package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class JavaOptionsTest {
  private static final Pattern NAMED =
      Pattern.compile(",(org/deaworkbench/analysis/[\\w/]+)\\.(\\w*)");

  /** Java ignores a name that matches nothing, and the loop would only get slow. */
  @Test
  void theLoopsThatTheLauncherNamesExist() throws IOException, ClassNotFoundException {
    String options =
        Files.readString(
            Path.of(
                System.getProperty("dea.root"),
                "features/org.deaworkbench.product.feature/root/all/lib/java.options"));
    List<MatchResult> named = NAMED.matcher(options).results().toList();
    assertFalse(named.isEmpty());
    for (MatchResult name : named) {
      Method[] methods = Class.forName(name.group(1).replace('/', '.')).getDeclaredMethods();
      assertTrue(
          name.group(2).isEmpty()
              || Arrays.stream(methods).map(Method::getName).anyMatch(name.group(2)::equals),
          name.group());
    }
  }
}
