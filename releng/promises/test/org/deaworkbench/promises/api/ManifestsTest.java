package org.deaworkbench.promises.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.deaworkbench.promises.Breaks;
import org.deaworkbench.promises.Build;
import org.deaworkbench.promises.Bundle;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Version;

/**
 * A plug-in that required the last release's bundles, or imported their packages, still resolves.
 */
class ManifestsTest {
  private final List<String> breaks = new ArrayList<>();

  @Test
  void bundlesOfferWhatTheyDid() {
    for (Bundle old : Build.lastRelease().bundles()) {
      Build.current()
          .bundle(old.name())
          .ifPresentOrElse(now -> compare(old, now), () -> breaks.add(old.name() + " is gone"));
    }
    Breaks.assertNone("The manifests break plug-ins of the last release:", breaks);
  }

  /** In another Eclipse, a bundle without a range would be wired to whatever version is there. */
  @Test
  void everyRequirementHasARange() {
    for (Bundle bundle : Build.current().bundles()) {
      bundle.unboundedRequirements().forEach(name -> breaks.add(bundle.name() + " needs " + name));
    }
    Breaks.assertNone("These requirements have no range of versions:", breaks);
  }

  private void compare(Bundle old, Bundle now) {
    compareVersions("the bundle " + old.name(), old.version(), now.version());
    Map<String, Version> exported = now.apiPackages();
    old.apiPackages()
        .forEach(
            (name, version) -> {
              if (exported.containsKey(name)) {
                compareVersions("the package " + name, version, exported.get(name));
              } else {
                breaks.add(old.name() + " no longer exports " + name + " to all");
              }
            });
    old.reexports().stream()
        .filter(name -> !now.reexports().contains(name))
        .forEach(name -> breaks.add(old.name() + " no longer re-exports " + name));
  }

  /** Clients ask for a range from the version that they know up to the next major one. */
  private void compareVersions(String subject, Version old, Version now) {
    if (now.getMajor() != old.getMajor() || now.compareTo(old) < 0) {
      breaks.add(subject + " went from version " + old + " to " + now);
    }
  }
}
