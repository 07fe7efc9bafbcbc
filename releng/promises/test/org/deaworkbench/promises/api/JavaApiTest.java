package org.deaworkbench.promises.api;

import static org.junit.jupiter.api.Assertions.assertFalse;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.promises.Breaks;
import org.deaworkbench.promises.Build;
import org.deaworkbench.promises.Bundle;
import org.deaworkbench.promises.Folders;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Code that was written against the last release's API packages still compiles and links. */
class JavaApiTest {
  private final Build released = Build.lastRelease();
  private final Build current = Build.current();

  @TestFactory
  Stream<DynamicTest> theApiIsCompatible() {
    return DynamicTest.stream(
        released.bundles().stream().filter(bundle -> !bundle.apiPackages().isEmpty()),
        Bundle::name,
        this::compare);
  }

  private void compare(Bundle old) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setAccessModifier(AccessModifier.PROTECTED);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(classPath(released));
    options.setNewClassPath(classPath(current));
    old.apiPackages()
        .keySet()
        .forEach(
            name ->
                options.getFilters().getIncludes().add(new JavadocLikePackageFilter(name, true)));
    List<JApiClass> types =
        new JarArchiveComparator(options)
            .compare(
                List.of(archive(old)),
                current.bundle(old.name()).map(JavaApiTest::archive).stream().toList());
    assertFalse(types.isEmpty(), "japicmp found no class in " + old.name());
    Breaks.assertNone(
        old.name() + " breaks the API of the last release:",
        types.stream().flatMap(type -> new TypeChanges(type, old).breaks()).toList());
  }

  private static JApiCmpArchive archive(Bundle bundle) {
    return new JApiCmpArchive(bundle.jar().toFile(), bundle.version().toString());
  }

  private static List<String> classPath(Build build) {
    List<Path> jars = new ArrayList<>(build.bundles().stream().map(Bundle::jar).toList());
    jars.addAll(Folders.children(build.product().resolve("plugins")));
    return jars.stream().map(Path::toString).toList();
  }
}
