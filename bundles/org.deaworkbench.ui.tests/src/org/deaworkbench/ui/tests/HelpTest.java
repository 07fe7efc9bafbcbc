package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.InstalledKind;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Comparison;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Labels;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The manual in the product, and the words that the forms use. */
@Tag("slow")
class HelpTest extends WorkbenchCase {
  @AfterEach
  void closeTheManual() {
    Arrays.stream(window().getShells()).filter(HelpTest::isManual).forEach(Shell::close);
  }

  @Test
  void f1OpensTheSectionOnEachPage() throws IOException {
    openGas();
    for (String name :
        List.of("Overview", "Data", "Check", "Analyses", "Tree", "Results", "What if")) {
      window().forceActive();
      show(name);
      editor().getActivePageInstance().setFocus();
      Robot.waitFor("the focus", () -> window().getDisplay().getActiveShell() == window());
      Robot.press(SWT.F1);
      assertEquals(name, contents().getSelection()[0].getText());
      assertInSight(text(name::equals));
      closeTheManual();
    }
  }

  @Test
  void f1InTheWizardExplainsImporting() {
    Robot.dialog(
        "Import a Table",
        () -> Robot.menu(window(), "&File", "Import a Table..."),
        dialog -> {
          dialog.forceActive();
          Robot.find(dialog, Text.class, Text::getEditable).forceFocus();
          Robot.waitFor("the focus", () -> dialog.getDisplay().getActiveShell() == dialog);
          Robot.press(SWT.F1);
          assertEquals("Importing", contents().getSelection()[0].getText());
          closeTheManual();
        });
  }

  @Test
  void everyPageOfTheDocsIsThereAndDraws() throws IOException {
    Robot.menu(window(), "&Help", "&Tutorial");
    Set<String> titles = new HashSet<>();
    try (Stream<Path> files = Files.walk(EXAMPLES.resolveSibling("docs"))) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        titles.add(Files.readAllLines(page).get(0).replaceAll("^# |`", ""));
      }
    }
    assertEquals(
        titles,
        Arrays.stream(contents().getItems()).map(TreeItem::getText).collect(Collectors.toSet()));
    for (TreeItem page : contents().getItems()) {
      Event choice = new Event();
      choice.item = page;
      contents().notifyListeners(SWT.Selection, choice);
      assertInSight(text(page.getText()::equals));
    }
  }

  @Test
  void aSearchFindsATermAndALinkLeadsOnAndBack() {
    Robot.menu(window(), "&Help", "&Glossary");
    text("undesirable output"::equals);
    Text search = Robot.find(manual(), Text.class, any -> true);
    Robot.enter(search, "no such words at all, xyzzy");
    assertEquals("Nothing was found.", contents().getItem(0).getText());
    Robot.enter(search, "Ctrl+Y");
    assertInSight(text(words -> words.contains("Ctrl+Y")));

    StyledText linking = text(words -> words.contains("glossary"));
    Point link = linking.getLocationAtOffset(linking.getText().indexOf("glossary") + 2);
    Robot.mouse(linking, SWT.MouseUp, link.x, link.y + 4);
    text("Glossary"::equals);
    Robot.click(manual(), "Back");
    text(words -> words.contains("Ctrl+Y"));
  }

  @Test
  void everyChoiceReadsAsWords() {
    for (EClassifier type : StudyPackage.eINSTANCE.getEClassifiers()) {
      for (EEnumLiteral choice :
          type instanceof EEnum choices ? choices.getELiterals() : List.<EEnumLiteral>of()) {
        String words = Labels.text(choice.getInstance());
        // These are parts of a sentence in their rows.
        boolean isPlainWord =
            Set.of(Literals.ROLE, Literals.RELATION, Literals.DIRECTION).contains(type);
        assertTrue(isPlainWord || words.matches("[A-Z].* .*"), words);
        assertFalse(words.matches("(?i).*\\b(default|vrs|crs)\\b.*"), words);
      }
    }
  }

  @Test
  void everyKindOfQuestionIsOfferedWithAFieldForEachSettingAndNoNameIsTyped() throws IOException {
    openGas();
    for (InstalledKind kind : AnalysisKinds.installed().all()) {
      Robot.follow(show("Overview"), Labels.question(kind.rules().settings()));
      Analysis added = editor().session().analysis().orElseThrow();
      assertEquals(kind.rules().settings(), added.eClass());
      added.eClass().getEStructuralFeatures().stream()
          .filter(
              setting ->
                  !added.eClass().getEAllContainments().contains(setting)
                      && kind.rules().takes(added, setting))
          .forEach(setting -> Robot.field(current(), Control.class, added, setting));
      assertEquals(
          List.of(),
          Robot.all(current(), Text.class).stream()
              .map(text -> text.getData("setting"))
              .filter(EReference.class::isInstance)
              .toList());
    }
  }

  @Test
  void scenariosAndUnitsArePicked() throws IOException {
    openGas();
    Bound bound = ((Allocation) study().getAnalyses().get(0)).getBounds().get(0);
    show("Analyses");
    pick(bound, Literals.BOUND__UNIT, "G07");
    assertEquals("G07", bound.getUnit().getName());
    Robot.follow(show("Overview"), "Which of several plans");
    Comparison comparison = (Comparison) editor().session().analysis().orElseThrow();
    pick(comparison, Literals.COMPARISON__SCENARIOS, "plan");
    assertEquals(
        List.of("Plan", "Refined plan"),
        comparison.getScenarios().stream().map(Allocation::getName).toList());
    Robot.button(current(), "Plan, Refined plan");
  }

  private static void assertInSight(Control control) {
    int top = control.getDisplay().map(control, manual(), 0, 0).y;
    assertTrue(top >= 0 && top < manual().getClientArea().height, "at " + top);
  }

  private static StyledText text(Predicate<String> test) {
    return Robot.find(manual(), StyledText.class, text -> test.test(text.getText()));
  }

  private static Tree contents() {
    return Robot.find(manual(), Tree.class, any -> true);
  }

  private static Shell manual() {
    return Arrays.stream(window().getShells()).filter(HelpTest::isManual).findFirst().orElseThrow();
  }

  private static boolean isManual(Shell shell) {
    return shell.getText().equals("DEA Workbench Manual");
  }
}
