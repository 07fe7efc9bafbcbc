package org.deaworkbench.model.internal.xmi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.model.results.ResultsPackage;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.StudyPackage;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The versions of the file formats. A metamodel keeps its first namespace for good, so that other
 * tools' models resolve. A file has the namespace of the oldest version that can hold it: a release
 * opens what it understands, and tells the rest from a damaged file.
 */
final class FormatVersions {
  static final String NAMESPACE_PREFIX = "urn:dea-workbench:";

  /** Its detail "since" marks the classes, features and literals that version 1 lacks. */
  private static final String ANNOTATION = NAMESPACE_PREFIX + "format";

  private static final int NEWEST = 3;

  private final Map<EClass, List<EStructuralFeature>> telling = new HashMap<>();

  private FormatVersions() {}

  /** The metamodel of a namespace that this release reads. */
  static Optional<EPackage> metamodel(String namespace) {
    return Stream.<EPackage>of(StudyPackage.eINSTANCE, ResultsPackage.eINSTANCE)
        .filter(
            metamodel ->
                IntStream.rangeClosed(1, NEWEST)
                    .anyMatch(version -> namespace(metamodel, version).equals(namespace)))
        .findFirst();
  }

  /** The namespace for a file that holds {@code root}. */
  static String namespaceFor(EObject root) {
    return namespace(root.eClass().getEPackage(), new FormatVersions().needed(root));
  }

  private int needed(EObject part) {
    int version = part instanceof Analysis ? since(part.eClass()) : 1;
    for (EStructuralFeature feature :
        telling.computeIfAbsent(part.eClass(), FormatVersions::telling)) {
      if (part.eIsSet(feature)) {
        version = Math.max(version, annotated(feature));
        if (feature.getEType() instanceof EEnum type
            && part.eGet(feature) instanceof Enumerator choice) {
          version = Math.max(version, annotated(type.getEEnumLiteral(choice.getValue())));
        }
      }
    }
    for (EObject child : part.eContents()) {
      version = Math.max(version, needed(child));
    }
    return version;
  }

  private static List<EStructuralFeature> telling(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(feature -> annotated(feature) > 1 || feature.getEType() instanceof EEnum)
        .toList();
  }

  /** A plug-in's class is as new as the one that it extends. */
  private static int since(EClass type) {
    return Stream.concat(Stream.of(type), type.getEAllSuperTypes().stream())
        .mapToInt(FormatVersions::annotated)
        .max()
        .orElseThrow();
  }

  private static int annotated(EModelElement element) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(element, ANNOTATION, "since"))
        .map(Integer::parseInt)
        .orElse(1);
  }

  private static String namespace(EPackage metamodel, int version) {
    return NAMESPACE_PREFIX + metamodel.getName() + ":" + version;
  }
}
