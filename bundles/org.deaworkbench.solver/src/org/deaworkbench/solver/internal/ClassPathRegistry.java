package org.deaworkbench.solver.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.deaworkbench.solver.Backends;
import org.deaworkbench.solver.SolverException;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/**
 * An extension registry for programs that run without OSGi, as the command line does to start
 * quickly. It holds each {@code plugin.xml} on the class path that mentions the backends.
 */
public final class ClassPathRegistry {
  private static IExtensionRegistry registry;

  private ClassPathRegistry() {}

  /** The registry, read on first use. */
  public static synchronized IExtensionRegistry get() {
    if (registry == null) {
      registry = read();
    }
    return registry;
  }

  private static IExtensionRegistry read() {
    Object token = new Object();
    IExtensionRegistry created =
        RegistryFactory.createRegistry(new RegistryStrategy(null, null), token, token);
    try {
      for (URL url :
          Collections.list(ClassPathRegistry.class.getClassLoader().getResources("plugin.xml"))) {
        try (InputStream in = url.openStream()) {
          byte[] xml = in.readAllBytes();
          if (new String(xml, StandardCharsets.UTF_8).contains(Backends.EXTENSION_POINT)) {
            created.addContribution(
                new ByteArrayInputStream(xml),
                ContributorFactorySimple.createContributor(url),
                false,
                url.toString(),
                null,
                token);
          }
        }
      }
    } catch (IOException e) {
      throw new SolverException("The installed solvers could not be listed: " + e.getMessage(), e);
    }
    return created;
  }
}
