package org.deaworkbench.promises;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A checkout in which {@code ./build product} has run. */
public record Build(Path root) {
  public static Build current() {
    return new Build(Path.of(System.getProperty("dea.root")));
  }

  /** Skips the calling test where the history lacks the release, but never in CI. */
  public static Build lastRelease() {
    String folder = System.getProperty("dea.baseline", "");
    String reason = "The last release is not built. That takes ./build promises in a full clone.";
    assertFalse(folder.isEmpty() && "true".equals(System.getenv("CI")), reason);
    assumeFalse(folder.isEmpty(), reason);
    return new Build(Path.of(folder));
  }

  public Path product() {
    return root.resolve("target/product");
  }

  /** The bundles that are published, which are all but those of tests. */
  public List<Bundle> bundles() {
    return Folders.children(root.resolve("bundles")).stream()
        .filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
        .map(Bundle::new)
        .filter(bundle -> !bundle.name().endsWith(".tests"))
        .toList();
  }

  public Optional<Bundle> bundle(String name) {
    return bundles().stream().filter(bundle -> bundle.name().equals(name)).findFirst();
  }
}
