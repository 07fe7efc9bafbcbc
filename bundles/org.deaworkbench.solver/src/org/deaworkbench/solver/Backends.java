package org.deaworkbench.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.deaworkbench.extensions.Extensions;
import org.eclipse.core.runtime.IConfigurationElement;

/** The backends that plug-ins contribute to the extension point. */
public final class Backends {
  /** The extension point's identifier. */
  public static final String EXTENSION_POINT = "org.deaworkbench.solver.backends";

  /**
   * A system property that lists plug-in jars to look in too, outside OSGi; written as a class
   * path.
   */
  public static final String PLUG_IN_PATH = Extensions.PLUG_IN_PATH;

  private final List<InstalledBackend> backends;

  private Backends(List<InstalledBackend> backends) {
    this.backends = backends;
  }

  /**
   * Reads the extension registry: Eclipse's inside OSGi, and one made from the class path outside.
   */
  public static Backends installed() {
    List<InstalledBackend> found = new ArrayList<>();
    Extensions.of(EXTENSION_POINT).forEach(element -> found.add(describe(element)));
    Extensions.unreadable()
        .forEach(
            (file, fault) ->
                found.add(
                    new InstalledBackend(
                        file,
                        file,
                        0,
                        () -> {
                          throw fault;
                        })));
    found.sort(
        Comparator.comparingInt((InstalledBackend backend) -> -backend.priority())
            .thenComparing(InstalledBackend::id));
    return new Backends(List.copyOf(found));
  }

  /** Every backend, available or not, the highest priority first. */
  public List<InstalledBackend> all() {
    return backends;
  }

  /** The backend with this identifier, in any letter case. */
  public Optional<InstalledBackend> find(String id) {
    return backends.stream().filter(backend -> backend.id().equalsIgnoreCase(id)).findFirst();
  }

  /** The default: the available backend with the highest priority. */
  public Optional<InstalledBackend> preferred() {
    return backends.stream().filter(InstalledBackend::isAvailable).findFirst();
  }

  private static InstalledBackend describe(IConfigurationElement element) {
    String id =
        Objects.requireNonNullElse(element.getAttribute("id"), element.getContributor().getName());
    String name = Objects.requireNonNullElse(element.getAttribute("name"), id);
    try {
      int priority =
          Integer.parseInt(Objects.requireNonNullElse(element.getAttribute("priority"), "0"));
      return new InstalledBackend(
          id, name, priority, () -> (Backend) element.createExecutableExtension("class"));
    } catch (NumberFormatException e) {
      return new InstalledBackend(
          id,
          name,
          0,
          () -> {
            throw new IllegalArgumentException("its priority is not a whole number", e);
          });
    }
  }
}
