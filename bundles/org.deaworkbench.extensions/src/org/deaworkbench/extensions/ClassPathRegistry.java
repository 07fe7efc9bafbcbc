package org.deaworkbench.extensions;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/**
 * An extension registry for programs that run without OSGi, as the command line does to start
 * quickly. It holds each {@code plugin.xml} that mentions the product, from the class path and from
 * plug-in jars.
 */
final class ClassPathRegistry {
  private final Object token = new Object();
  private final Map<String, Exception> unreadable = new TreeMap<>();
  private final IExtensionRegistry registry;

  ClassPathRegistry(List<Path> plugIns) throws IOException {
    ClassLoader own = ClassPathRegistry.class.getClassLoader();
    List<URL> jars = new ArrayList<>();
    for (Path jar : plugIns) {
      jars.add(jar.toUri().toURL());
    }
    registry =
        RegistryFactory.createRegistry(
            new Strategy(jars.isEmpty() ? own : new URLClassLoader(jars.toArray(URL[]::new), own)),
            token,
            token);
    for (URL url : Collections.list(own.getResources("plugin.xml"))) {
      try (InputStream in = url.openStream()) {
        contribute(url.toString(), in.readAllBytes());
      }
    }
    plugIns.forEach(this::contribute);
  }

  IExtensionRegistry registry() {
    return registry;
  }

  /** The plug-in files that could not be read, and why. */
  Map<String, Exception> unreadable() {
    return unreadable;
  }

  private void contribute(Path jar) {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry("plugin.xml");
      if (entry != null) {
        contribute(jar.toString(), zip.getInputStream(entry).readAllBytes());
      }
    } catch (IOException e) {
      unreadable.put(jar.getFileName().toString(), e);
    }
  }

  private void contribute(String source, byte[] xml) throws IOException {
    if (new String(xml, StandardCharsets.UTF_8).contains("org.deaworkbench.")
        && !registry.addContribution(
            new ByteArrayInputStream(xml),
            ContributorFactorySimple.createContributor(source),
            false,
            source,
            null,
            token)) {
      throw new IOException("the plugin.xml of " + source + " is not well-formed");
    }
  }

  private static final class Strategy extends RegistryStrategy {
    private final ClassLoader loader;

    Strategy(ClassLoader loader) {
      super(null, null);
      this.loader = loader;
    }

    @Override
    public Object createExecutableExtension(
        RegistryContributor contributor, String className, String overriddenContributor)
        throws CoreException {
      try {
        return Class.forName(className, true, loader).getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new CoreException(
            new org.eclipse.core.runtime.Status(
                IStatus.ERROR,
                contributor.getName(),
                Objects.requireNonNullElse(e.getCause(), e).toString(),
                e));
      }
    }

    @Override
    public void log(IStatus status) {
      // A faulty plug-in is listed as such, with its reason.
    }
  }
}
