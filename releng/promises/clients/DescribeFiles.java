import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Study;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Writes every feature of stored studies and results as JSON, even those that a file leaves to
 * their defaults. It uses only the first release's API. Arguments, in threes: a stored file, where
 * to describe it, and where to describe it after saving it again.
 */
final class DescribeFiles {
  private static final Gson JSON =
      new GsonBuilder().setPrettyPrinting().serializeNulls().disableHtmlEscaping().create();

  private DescribeFiles() {}

  public static void main(String[] arguments) throws IOException {
    for (int i = 0; i < arguments.length; i += 3) {
      Path stored = Path.of(arguments[i]);
      EObject root = load(stored);
      write(root, Path.of(arguments[i + 1]));
      Path copy = Path.of(arguments[i + 2]).resolveSibling(stored.getFileName());
      if (root instanceof Study study) {
        DeaFiles.save(study, copy);
      } else {
        DeaFiles.save((Result) root, copy);
      }
      write(load(copy), Path.of(arguments[i + 2]));
    }
  }

  private static EObject load(Path file) {
    return file.toString().endsWith(".dea") ? DeaFiles.loadStudy(file) : DeaFiles.loadResult(file);
  }

  private static void write(EObject root, Path file) throws IOException {
    Files.writeString(file, JSON.toJson(describe(root)) + "\n");
  }

  private static Map<String, Object> describe(EObject part) {
    Map<String, Object> features = new LinkedHashMap<>();
    features.put("eClass", part.eClass().getName());
    for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
      Object value = part.eGet(feature);
      features.put(
          feature.getName(),
          feature.isMany()
              ? ((List<?>) value).stream().map(item -> describe(feature, item)).toList()
              : describe(feature, value));
    }
    return features;
  }

  private static Object describe(EStructuralFeature feature, Object value) {
    if (value == null) {
      return null;
    }
    if (feature instanceof EAttribute attribute) {
      return EcoreUtil.convertToString(attribute.getEAttributeType(), value);
    }
    EObject part = (EObject) value;
    return ((EReference) feature).isContainment()
        ? describe(part)
        : EcoreUtil.getURI(part).fragment();
  }
}
