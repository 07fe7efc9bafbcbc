package org.deaworkbench.extensions;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/** What plug-ins contribute: from Eclipse's registry inside OSGi, and the class path outside. */
public final class Extensions {
  /** A system property that lists more plug-in jars, outside OSGi; written as a class path. */
  public static final String PLUG_IN_PATH = "org.deaworkbench.solver.plugIns";

  private static ClassPathRegistry classPath;

  private Extensions() {}

  /** The elements that are contributed to an extension point. */
  public static List<IConfigurationElement> of(String point) {
    IExtensionRegistry platform = RegistryFactory.getRegistry();
    return List.of(
        (platform == null ? classPath().registry() : platform).getConfigurationElementsFor(point));
  }

  /** The plug-in files that could not be read, and why. Inside OSGi, its log has those. */
  public static Map<String, Exception> unreadable() {
    return RegistryFactory.getRegistry() == null ? classPath().unreadable() : Map.of();
  }

  private static synchronized ClassPathRegistry classPath() {
    if (classPath == null) {
      try {
        classPath =
            new ClassPathRegistry(
                Arrays.stream(System.getProperty(PLUG_IN_PATH, "").split(File.pathSeparator))
                    .filter(path -> !path.isEmpty())
                    .map(Path::of)
                    .toList());
      } catch (IOException e) {
        throw new UncheckedIOException("The plug-ins could not be listed: " + e.getMessage(), e);
      }
    }
    return classPath;
  }
}
