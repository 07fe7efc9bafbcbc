import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.deaworkbench.model.results.ResultsPackage;
import org.deaworkbench.model.study.StudyPackage;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;

/**
 * Writes, as JSON, all that another tool's model can refer to under the metamodels' first
 * namespaces. Argument: the file to write.
 */
final class DescribeMetamodels {
  private static final List<String> NAMESPACES =
      List.of("urn:dea-workbench:study:1", "urn:dea-workbench:results:1");

  private DescribeMetamodels() {}

  public static void main(String[] arguments) throws IOException {
    // Outside OSGi, a package registers itself on first use.
    StudyPackage.eINSTANCE.eClass();
    ResultsPackage.eINSTANCE.eClass();
    Map<String, Object> types = new LinkedHashMap<>();
    for (String namespace : NAMESPACES) {
      EPackage found =
          (EPackage) new ResourceSetImpl().getEObject(URI.createURI(namespace + "#/"), true);
      found
          .getEClassifiers()
          .forEach(type -> types.put(namespace + "#//" + type.getName(), describe(type)));
    }
    Files.writeString(
        Path.of(arguments[0]),
        new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(types) + "\n");
  }

  private static Map<String, Object> describe(EClassifier type) {
    Map<String, Object> parts = new LinkedHashMap<>();
    parts.put("Java type", type.getInstanceClassName());
    if (type instanceof EClass eClass) {
      if (!eClass.isAbstract()) {
        parts.put("has instances", true);
      }
      eClass.getEAllSuperTypes().forEach(parent -> parts.put("extends " + parent.getName(), true));
      eClass
          .getEAllStructuralFeatures()
          .forEach(feature -> parts.put(feature.getName(), describe(feature)));
    } else if (type instanceof EEnum choices) {
      choices.getELiterals().forEach(choice -> parts.put(choice.getName(), choice.getLiteral()));
    }
    return parts;
  }

  private static String describe(EStructuralFeature feature) {
    return (feature.isMany() ? "list of " : "")
        + feature.getEType().getName()
        + (feature.getDefaultValue() == null ? "" : ", by default " + feature.getDefaultValue());
  }
}
