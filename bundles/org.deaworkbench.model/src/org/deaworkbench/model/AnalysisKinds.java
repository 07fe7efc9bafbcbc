package org.deaworkbench.model;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.deaworkbench.extensions.Extensions;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.StudyPackage;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** The kinds of analysis that plug-ins contribute to the extension point, the product's own too. */
public final class AnalysisKinds {
  /** The extension point's identifier. */
  public static final String EXTENSION_POINT = "org.deaworkbench.model.analyses";

  private static AnalysisKinds installed;

  private final List<InstalledKind> kinds = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  private AnalysisKinds() {
    // The product's own come first, so that no plug-in can take their IDs or their settings.
    Extensions.of(EXTENSION_POINT).stream()
        .sorted(Comparator.comparing(element -> !isBuiltIn(element)))
        .forEach(this::load);
  }

  /** Reads the extension registry, once. */
  public static synchronized AnalysisKinds installed() {
    if (installed == null) {
      installed = new AnalysisKinds();
    }
    return installed;
  }

  /**
   * Loads a plug-in's Ecore file, which needs no generated code, and returns one of its classes.
   *
   * @throws IllegalArgumentException if the file or the class is missing or damaged
   */
  public static EClass loadSettings(URL ecoreFile, String className) {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(StudyPackage.eNS_URI, StudyPackage.eINSTANCE);
    Resource resource = new XMIResourceImpl(URI.createURI("settings.ecore"));
    resources.getResources().add(resource);
    try (InputStream in = ecoreFile.openStream()) {
      resource.load(in, Map.of());
    } catch (IOException e) {
      throw new IllegalArgumentException(ecoreFile + " can't be read: " + e.getMessage(), e);
    }
    EcoreUtil.resolveAll(resource);
    if (resource.getContents().get(0) instanceof EPackage metamodel
        && metamodel.getEClassifier(className) instanceof EClass settings) {
      return settings;
    }
    throw new IllegalArgumentException(ecoreFile + " has no class " + className + ".");
  }

  /** The kinds that work, the product's own first. */
  public List<InstalledKind> all() {
    return List.copyOf(kinds);
  }

  /** A sentence on each kind that could not be loaded. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  /** The kind whose settings have this class, or else a superclass of it. */
  public Optional<InstalledKind> find(EClass settings) {
    return kinds.stream()
        .filter(kind -> kind.rules().settings().isSuperTypeOf(settings))
        .max(Comparator.comparing(kind -> kind.rules().settings().getEAllSuperTypes().size()));
  }

  /** The rules of an analysis's kind. Those of an unknown kind take nothing, and say why. */
  public static AnalysisRules rules(Analysis analysis) {
    return installed()
        .find(analysis.eClass())
        .map(InstalledKind::rules)
        .orElseGet(UnknownKindRules::new);
  }

  private static boolean isBuiltIn(IConfigurationElement element) {
    return String.valueOf(element.getAttribute("class")).startsWith("org.deaworkbench.core.");
  }

  private void load(IConfigurationElement element) {
    String id =
        Objects.requireNonNullElse(element.getAttribute("id"), element.getContributor().getName());
    try {
      AnalysisRules rules = (AnalysisRules) element.createExecutableExtension("class");
      requireUsable(id, rules.settings());
      kinds.add(
          new InstalledKind(
              id,
              Objects.requireNonNullElse(element.getAttribute("name"), id),
              Objects.requireNonNullElse(element.getAttribute("description"), ""),
              rules));
    } catch (CoreException | RuntimeException | LinkageError e) {
      faults.add("The plug-in of the analysis '" + id + "' is broken: " + e);
    }
  }

  private void requireUsable(String id, EClass settings) {
    if (!(EcoreUtil.create(settings) instanceof Analysis)) {
      throw new IllegalArgumentException("its settings do not extend PlugInAnalysis");
    }
    if (kinds.stream()
        .anyMatch(
            kind -> kind.id().equals(id) || key(kind.rules().settings()).equals(key(settings)))) {
      throw new IllegalArgumentException("another kind has its ID or its settings");
    }
  }

  private static String key(EClass settings) {
    return settings.getEPackage().getNsURI() + "#" + settings.getName();
  }
}
