package org.deaworkbench.core.internal.fingerprint;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.PlugInAnalysis;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Digests all that an analysis's result depends on: the data, its settings, the analyses that it
 * runs, and the program. A fingerprint stays the same when the study is saved and opened again.
 * Features are found by reflection, so one that is added to a metamodel counts at once.
 */
public final class Fingerprints {
  private static final Set<EStructuralFeature> NOT_DATA =
      Set.of(Literals.STUDY__NOTES, Literals.STUDY__SOURCE, Literals.STUDY__ANALYSES);

  private static final Map<Class<?>, String> VERSIONS = new ConcurrentHashMap<>();

  private final Study study;
  private final String data;
  private final Map<Analysis, String> known = new HashMap<>();

  /** Of the study as it is now. After an edit, make new ones. */
  public Fingerprints(Study study) {
    this.study = study;
    Digest digest = new Digest();
    study.eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> !NOT_DATA.contains(feature))
        .forEach(feature -> add(digest, study, feature));
    data = digest.text();
  }

  public String of(Analysis analysis) {
    return known.computeIfAbsent(analysis, this::compute);
  }

  private String compute(Analysis analysis) {
    Digest digest = new Digest().add(data);
    Set<Analysis> involved = new LinkedHashSet<>();
    collect(analysis, involved);
    if (involved.stream().anyMatch(PlugInAnalysis.class::isInstance)) {
      // A plug-in is handed the whole study, and there is no telling what it reads.
      involved.addAll(study.getAnalyses());
      add(digest, study, Literals.STUDY__NOTES);
    }
    // A later version may have corrected a result.
    digest.add(version(Fingerprints.class));
    for (Analysis each : involved) {
      digest.add(version(AnalysisKinds.rules(each).getClass()));
      add(digest, each);
    }
    return digest.text();
  }

  private static void collect(Analysis analysis, Set<Analysis> involved) {
    if (involved.add(analysis)) {
      AnalysisKinds.rules(analysis)
          .prerequisites(analysis)
          .forEach(next -> collect(next, involved));
      Formulas.sources(analysis).forEach(next -> collect(next, involved));
    }
  }

  private void add(Digest digest, EObject part) {
    digest.add(part.eClass().getName());
    part.eClass().getEAllStructuralFeatures().forEach(feature -> add(digest, part, feature));
  }

  private void add(Digest digest, EObject part, EStructuralFeature feature) {
    // A unit keeps its cells of deleted columns for an undo, but a file does not.
    if (feature == Literals.UNIT__VALUES) {
      study
          .getFactors()
          .forEach(factor -> digest.add(Studies.value((Unit) part, factor).orElse(Double.NaN)));
    } else if (feature == Literals.UNIT__TEXTS) {
      study.getAttributes().forEach(attribute -> digest.add(Studies.text((Unit) part, attribute)));
    } else {
      Object value = part.eGet(feature);
      List<?> values =
          value == null ? List.of() : feature.isMany() ? (List<?>) value : List.of(value);
      digest.add(feature.isUnsettable() && !part.eIsSet(feature) ? -1 : values.size());
      for (Object each : values) {
        if (feature instanceof EAttribute attribute) {
          digest.add(
              String.valueOf(EcoreUtil.convertToString(attribute.getEAttributeType(), each)));
        } else if (((EReference) feature).isContainment()) {
          add(digest, (EObject) each);
        } else {
          digest.add(address((EObject) each));
        }
      }
    }
  }

  private static String address(EObject part) {
    if (part instanceof Element element) {
      return String.valueOf(element.getId());
    }
    EObject owner = part.eContainer();
    return owner == null ? "" : address(owner) + "/" + owner.eContents().indexOf(part);
  }

  /** From the bundle's manifest, so that it is the same with and without OSGi. */
  private static String version(Class<?> code) {
    return VERSIONS.computeIfAbsent(
        code,
        first -> {
          Optional<URL> place =
              Optional.ofNullable(code.getProtectionDomain().getCodeSource())
                  .map(CodeSource::getLocation);
          if (place.isEmpty()) {
            return "";
          }
          try (URLClassLoader bundle = new URLClassLoader(new URL[] {place.get()}, null);
              InputStream manifest = bundle.getResourceAsStream(JarFile.MANIFEST_NAME)) {
            return manifest == null
                ? ""
                : String.valueOf(
                    new Manifest(manifest).getMainAttributes().getValue("Bundle-Version"));
          } catch (IOException e) {
            return "";
          }
        });
  }
}
