package com.example.roadmap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.core.RunOptions;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/**
 * A roadmap is this tool's own model: a step for each change of a plan, referring to the study by
 * its IDs.
 */
final class Roadmaps {
  private static final EPackage MODEL =
      EPackage.Registry.INSTANCE.getEPackage("urn:example:roadmap:1");

  private Roadmaps() {}

  /** Runs the allocation, and saves its changes as steps. */
  static void make(DeaService service, Allocation plan, Path file, IProgressMonitor monitor)
      throws IOException {
    Result result = service.run(plan, RunOptions.defaults(), monitor);
    Study study = Studies.of(plan).orElseThrow();
    List<EObject> steps = new ArrayList<>();
    for (Factor factor : study.getFactors()) {
      double[] changes =
          Results.numbers(result, "change." + factor.getName()).orElse(new double[0]);
      for (int unit = 0; unit < changes.length; unit++) {
        if (changes[unit] != 0) {
          steps.add(
              create(
                  "Step",
                  Map.of(
                      "unit",
                      study.getUnits().get(unit),
                      "factor",
                      factor,
                      "change",
                      changes[unit])));
        }
      }
    }
    Resource resource = new XMIResourceImpl(URI.createFileURI(file.toString()));
    resource.getContents().add(create("Roadmap", Map.of("plan", plan, "steps", steps)));
    resource.save(Map.of());
  }

  /** Loads a roadmap. EMF follows its references into the study's file by itself. */
  static List<String> describe(Path file) {
    EObject roadmap =
        new ResourceSetImpl()
            .getResource(URI.createFileURI(file.toString()), true)
            .getContents()
            .get(0);
    return roadmap.eContents().stream()
        .map(
            step ->
                name(step, "unit")
                    + " in "
                    + name(roadmap, "plan")
                    + ": "
                    + name(step, "factor")
                    + " "
                    + String.format(Locale.ROOT, "%+.2f", get(step, "change")))
        .toList();
  }

  private static EObject create(String type, Map<String, Object> values) {
    EObject object = EcoreUtil.create((EClass) MODEL.getEClassifier(type));
    values.forEach(
        (feature, value) -> object.eSet(object.eClass().getEStructuralFeature(feature), value));
    return object;
  }

  private static String name(EObject owner, String reference) {
    return ((Element) get(owner, reference)).getName();
  }

  private static Object get(EObject owner, String feature) {
    return owner.eGet(owner.eClass().getEStructuralFeature(feature));
  }
}
