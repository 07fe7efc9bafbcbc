import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Generates EMF code afresh. Arguments: the folder of the bundles, then genmodels below it. */
final class GenerateModels {
  private GenerateModels() {}

  public static void main(String[] arguments) throws IOException {
    Path bundles = Path.of(arguments[0]).toAbsolutePath().normalize();
    try (Stream<Path> folders = Files.list(bundles)) {
      for (Path bundle : folders.toList()) {
        EcorePlugin.getPlatformResourceMap()
            .put(bundle.getFileName().toString(), URI.createFileURI(bundle + "/"));
        delete(bundle.resolve("src-gen"));
      }
    }
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    for (String path : Arrays.copyOfRange(arguments, 1, arguments.length)) {
      generate(
          (GenModel)
              resources
                  .getResource(URI.createPlatformResourceURI(path, true), true)
                  .getContents()
                  .get(0));
    }
  }

  private static void generate(GenModel model) {
    model.reconcile();
    model.setCanGenerate(true);
    require(model.diagnose());
    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(model);
    require(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    if (model.hasEditSupport()) {
      require(
          generator.generate(model, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor()));
    }
  }

  private static void require(Diagnostic outcome) {
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(outcome.toString());
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
