package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.editing.Edits;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Computed columns and formulas in the editor. */
@Tag("slow")
class FormulaEditingTest extends WorkbenchCase {
  @Test
  void aComputedColumnShowsItsValuesAndFollowsEdits() throws IOException {
    openStyle("swedish");
    Robot.follow(show("Overview"), "Add a computed column");
    Factor computed = Definitions.of(study()).get(0);
    int position = study().getFactors().indexOf(computed);
    Text formula = Robot.field(current(), Text.class, computed, Literals.FACTOR__FORMULA);
    assertEquals(List.of("opex + capex", "opex + customers"), proposals(formula, "opex + c"));
    formula.setText("opex + capex");
    Robot.see(current(), "Ashdale: " + Decimals.readable(value(0, 0) + value(0, 1)));
    formula.setText("opex + cape");
    Robot.see(current(), "character 8: there is no column of numbers 'cape'");
    Robot.enter(formula, "opex + capex");
    Robot.enter(
        Robot.field(current(), Text.class, study().getFactors().get(0), Literals.ELEMENT__NAME),
        "running cost");
    assertEquals("'running cost' + capex", formula.getText());

    NatTable grid = grid(1, 0);
    assertTrue(grid.getDataValueByPosition(position + 2, 0).toString().startsWith("= computed"));
    double before = value(0, position);
    new Edits(editor().session())
        .set(
            study().getUnits().get(0),
            Literals.UNIT__VALUES,
            Optional.of(
                Studies.values(study().getUnits().get(0)).with("opex", OptionalDouble.of(1))));
    assertEquals(1 + value(0, 1), value(0, position));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(before, value(0, position));
  }

  @Test
  void undoBringsBackTypedValuesThatAFormulaReplaced() throws IOException {
    openStyle("swedish");
    double typed = value(0, 0);
    new Edits(editor().session())
        .set(study().getFactors().get(0), Literals.FACTOR__FORMULA, Optional.of("2 * capex"));
    assertEquals(2 * value(0, 1), value(0, 0));
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(typed, value(0, 0));
  }

  @Test
  void formulasFollowNewNamesAndLeadToAnAccount() throws IOException {
    Path file = openStyle("german");
    show("Analyses");
    Analysis best = study().getAnalyses().get(0);
    Robot.enter(
        Robot.field(current(), Text.class, best.getFormulas().get(0), Literals.FORMULA__NAME),
        "top score");
    assertEquals(
        "cost * (1 - (1 - 'top score') / 5)",
        Robot.field(current(), Text.class, best.getFormulas().get(1), Literals.FORMULA__TEXT)
            .getText());
    new Edits(editor().session())
        .set(study().getAnalyses().get(1), Literals.ELEMENT__NAME, Optional.of("Plain DEA"));
    assertTrue(page().saveEditor(editor(), false));
    assertEquals(commandLine("run", file.toString(), "--format", "csv"), csv(run()));
    viewEverything();
    editor().session().select(study().getUnits().get(0));
    Robot.dialog(
        "Account",
        () -> Robot.follow(current(), "Show its account"),
        dialog ->
            assertTrue(
                Robot.find(dialog, Text.class, any -> true)
                    .getText()
                    .contains("max('Plain DEA'.score,")));
    Robot.see(
        show("Analyses"),
        "Ashdale: "
            + Decimals.significant(
                Results.numbers(editor().getAdapter(Result.class), "formulas.allowed")
                    .orElseThrow()[0],
                4));

    new Edits(editor().session())
        .set(study().getAnalyses().get(1), Literals.EFFICIENCY__FENCE, Optional.of(3.0));
    assertTrue(editor().session().runs().isStale(best));
  }

  private Path openStyle(String style) throws IOException {
    return open(Files.copy(EXAMPLES.resolve(style + "-style.dea"), folder.resolve("grids.dea")));
  }

  private static List<String> proposals(Text field, String typed) {
    return Arrays.stream(
            ((ContentProposalAdapter) field.getData("completion"))
                .getContentProposalProvider()
                .getProposals(typed, typed.length()))
        .map(IContentProposal::getContent)
        .toList();
  }
}
