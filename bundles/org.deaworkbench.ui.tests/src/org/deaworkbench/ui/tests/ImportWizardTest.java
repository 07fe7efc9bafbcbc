package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.MpssAnalysis;
import org.deaworkbench.ui.internal.wizards.ImportWizard;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** The wizard's choices for tables that are not plain. A slash ends a line. */
class ImportWizardTest extends WorkbenchCase {
  private static final String PANEL =
      "shop,year,(I)x,(O)y/a,2022,1,2/a,2023,1,3/b,2022,3,4/b,2023,3,6/c,2022,2,2/c,2023,2,2/Total,,12,19";

  @Test
  void aPanelsPeriodsAreFoundAndItsTotalIsLeftOut() throws IOException {
    importing(
        write(PANEL),
        dialog -> {
          seePreview(dialog, "shop (names),year (periods),x,y/a,2022,1,2");
          Robot.click(dialog, "Next");
          seeMessage(dialog, "('Total') is the total of other rows");
        });
    assertEquals(6, study().getUnits().size());
    assertInstanceOf(Malmquist.class, study().getAnalyses().get(0));
  }

  @Test
  void rowsAreChosenWithAPreviewOfTheUnits() throws IOException {
    importing(
        write(PANEL),
        dialog -> {
          showRows(dialog);
          Robot.choose(after(dialog, "Only rows where:", Combo.class), "year");
          after(dialog, "is:", Combo.class).setText("2023");
          after(dialog, "Leave out:", Text.class).setText("a");
          seePreview(dialog, "unit,period,x,y/b,2023,3,6/c,2023,2,2");
        });
    assertEquals(List.of("b x=3 y=6", "c x=2 y=2"), units());
    assertInstanceOf(MpssAnalysis.class, study().getAnalyses().get(0));
  }

  @Test
  void twoColumnsNameTheUnitsOfAPooledPanel() throws IOException {
    importing(
        write(PANEL),
        dialog -> {
          Robot.click(dialog, "Next");
          Robot.choose(use(dialog, "year"), "don't import");
          assertFalse(seeMessage(dialog, "is a panel").contains("--"));
          Robot.choose(use(dialog, "year"), "unit names");
          Robot.find(dialog, CTabFolder.class, any -> true).setSelection(1);
          tick(dialog, "Keep rows that are totals");
          seePreview(dialog, "unit,x,y/a (2022),1,2");
        });
    assertEquals(7, study().getUnits().size());
  }

  @Test
  void aRangeIsCutTurnedAndLengthened() throws IOException {
    importing(
        write("shop,a,b,notes/(I)x_2022,1,3,7/(I)x_2023,1,3,7/(O)y_2022,2,4,7/(O)y_2023,3,6,7"),
        dialog -> {
          after(dialog, "Cells:", Text.class).setText("A1-C5");
          seeMessage(dialog, "no range of cells");
          after(dialog, "Cells:", Text.class).setText("A1:C5");
          tick(dialog, "A column for each unit");
          tick(dialog, "Columns for each period");
          seePreview(dialog, "year (periods),shop (names),x,y/2022,a,1,2/2023,a,1,3");
          Robot.click(dialog, "Next");
        });
    assertEquals(List.of("a x=1 y=2", "a x=1 y=3", "b x=3 y=4", "b x=3 y=6"), units());
  }

  @Test
  void aFileWithoutAHeaderKeepsItsFirstUnit() throws IOException {
    importing(
        write(" 510  12/  56   8/ 380   9"),
        dialog -> {
          seeMessage(dialog, "set Header row to 'none'");
          Robot.choose(after(dialog, "Header row:", Combo.class), "none");
          seePreview(dialog, "1,2/510,12");
          Robot.click(dialog, "Next");
          Robot.choose(use(dialog, "1"), "output");
          Robot.choose(use(dialog, "2"), "input");
        });
    assertEquals(510, value(0, 0));
  }

  @Test
  void theSheetsOfAnOldWorkbookAreJoined() throws IOException {
    Path file = folder.resolve("t.xls");
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      fill(book.createSheet("in"), "shop,(I)x/a,1/b,3");
      fill(book.createSheet("out"), "shop,(O)y/b,5/a,2");
      book.write(file.toFile());
    }
    importing(
        file,
        dialog -> {
          seePreview(dialog, "shop (names),x/a,1");
          Robot.choose(after(dialog, "Join sheet:", Combo.class), "out");
          seePreview(dialog, "shop (names),x,y/a,1,2/b,3,5");
          Robot.click(dialog, "Next");
        });
    assertEquals(List.of("a x=1 y=2", "b x=3 y=5"), units());
  }

  private Path write(String lines) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), lines.replace('/', '\n'));
  }

  private static void fill(HSSFSheet sheet, String lines) {
    for (String line : lines.split("/")) {
      HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      for (String cell : line.split(",")) {
        row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell);
      }
    }
  }

  /** Opens the wizard on a file, takes the steps, and finishes. */
  private static void importing(Path file, Consumer<Shell> steps) {
    ImportWizard wizard = new ImportWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    Robot.dialog(
        "Import a Table",
        () -> new WizardDialog(page().getWorkbenchWindow().getShell(), wizard).open(),
        dialog -> {
          after(dialog, "File:", Text.class).setText(file.toString());
          steps.accept(dialog);
          Robot.click(dialog, "Finish");
        });
  }

  private static void showRows(Shell dialog) {
    Robot.click(dialog, "Next");
    Robot.find(dialog, CTabFolder.class, any -> true).setSelection(1);
  }

  private static <C extends Control> C after(Shell dialog, String text, Class<C> type) {
    Label label =
        Robot.find(dialog, Label.class, each -> each.getText().replace("&", "").equals(text));
    List<Control> siblings = List.of(label.getParent().getChildren());
    return Robot.all(siblings.get(siblings.indexOf(label) + 1), type).get(0);
  }

  private static Combo use(Shell dialog, String column) {
    return Robot.find(dialog, Combo.class, combo -> column.equals(combo.getData()));
  }

  private static void tick(Shell dialog, String text) {
    Button box = Robot.button(dialog, text);
    box.setSelection(true);
    box.notifyListeners(SWT.Selection, new Event());
  }

  private static String seeMessage(Shell dialog, String part) {
    return Robot.find(dialog, Text.class, text -> text.getText().contains(part)).getText();
  }

  private static void seePreview(Shell dialog, String start) {
    Robot.find(dialog, Table.class, table -> (shown(table) + "/").startsWith(start + "/"));
  }

  /** Without the empty last column. */
  private static String shown(Table table) {
    int width = Math.max(0, table.getColumnCount() - 1);
    return Arrays.stream(table.getColumns())
            .limit(width)
            .map(TableColumn::getText)
            .collect(Collectors.joining(","))
        + Arrays.stream(table.getItems())
            .map(
                item ->
                    IntStream.range(0, width)
                        .mapToObj(item::getText)
                        .collect(Collectors.joining(",", "/", "")))
            .collect(Collectors.joining());
  }

  private static List<String> units() {
    return study().getUnits().stream()
        .map(unit -> unit.getName() + " " + unit.getValues())
        .toList();
  }
}
