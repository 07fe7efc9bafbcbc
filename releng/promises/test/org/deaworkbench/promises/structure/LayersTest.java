package org.deaworkbench.promises.structure;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysFalse;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.deaworkbench.promises.Build;
import org.deaworkbench.promises.Bundle;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class LayersTest {
  private static final String EDITOR_PACKAGE = "org.deaworkbench.ui.internal.editor";

  private final LayerTable table = new LayerTable(Build.current());

  @Test
  void theTableListsEveryBundle() {
    assertEquals(
        new TreeSet<>(ProductClasses.BUNDLES.stream().map(Bundle::name).toList()),
        table.bundles(),
        "The bundles in docs/architecture.md");
  }

  @TestFactory
  Stream<DynamicTest> aBundleUsesOnlyWhatTheTableSays() {
    return DynamicTest.stream(
        ProductClasses.BUNDLES.stream().filter(bundle -> table.bundles().contains(bundle.name())),
        Bundle::name,
        this::checkUses);
  }

  @Test
  void noPageDependsOnTheEditor() {
    assertTrue(
        ProductClasses.ALL.contain(EDITOR_PACKAGE + ".StudyEditor"), "The editor has moved.");
    noClasses()
        .that()
        .resideInAPackage("org.deaworkbench.ui..")
        .and()
        .resideOutsideOfPackage(EDITOR_PACKAGE)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(EDITOR_PACKAGE)
        .orShould()
        .callMethodWhere(
            DescribedPredicate.describe(
                "a page asks for its editor",
                call ->
                    call.getName().equals("getEditor")
                        && call.getTargetOwner()
                            .isAssignableTo("org.deaworkbench.ui.internal.page.StudyPage")))
        .because("pages know only the editing session")
        .check(ProductClasses.ALL);
  }

  private void checkUses(Bundle bundle) {
    Set<String> usable = table.usableBy(bundle.name());
    DescribedPredicate<JavaClass> forbidden = alwaysFalse();
    for (Bundle other : ProductClasses.BUNDLES) {
      if (!other.equals(bundle) && !usable.contains(other.name())) {
        forbidden = forbidden.or(ProductClasses.in(other));
      }
    }
    noClasses()
        .that(ProductClasses.in(bundle))
        .should()
        .dependOnClassesThat(forbidden)
        .as(bundle.name() + " uses only " + new TreeSet<>(usable))
        .because("docs/architecture.md says so")
        .check(ProductClasses.ALL);
  }
}
