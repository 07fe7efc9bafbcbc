package org.deaworkbench.promises.structure;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.util.List;
import org.deaworkbench.promises.Build;
import org.deaworkbench.promises.Bundle;

/** The classes of all bundles, read once. */
final class ProductClasses {
  static final List<Bundle> BUNDLES = Build.current().bundles();
  static final JavaClasses ALL = read();
  static final JavaClasses HAND_WRITTEN =
      ALL.that(DescribedPredicate.describe("are not generated", type -> !isGenerated(type)));

  private ProductClasses() {}

  static DescribedPredicate<JavaClass> in(Bundle bundle) {
    String jar = "/" + bundle.jar().getFileName() + "!";
    return DescribedPredicate.describe(
        "in " + bundle.name(),
        type ->
            type.getBaseComponentType()
                .getSource()
                .filter(source -> source.getUri().toString().contains(jar))
                .isPresent());
  }

  private static boolean isGenerated(JavaClass type) {
    return BUNDLES.stream().anyMatch(bundle -> bundle.generates(type.getPackageName()));
  }

  private static JavaClasses read() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .importLocations(
            BUNDLES.stream().map(bundle -> Location.of(bundle.jar().toUri())).toList());
  }
}
