package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.deaworkbench.cli.internal.Main;
import org.deaworkbench.io.report.ReportFormat;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.editor.StudyEditor;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test in the running product. It fails if anything logs an error. */
abstract class WorkbenchCase {
  static final Path EXAMPLES = Path.of(System.getProperty("dea.root"), "examples");

  @TempDir Path folder;

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @BeforeEach
  void watchTheLog() {
    Platform.addLogListener(log);
    page().getWorkbenchWindow().getShell().forceActive();
    Robot.settle();
  }

  @AfterEach
  void theLogHasNoErrors() throws IOException {
    page().closeAllEditors(false);
    Arrays.stream(page().getViewReferences()).forEach(page()::hideView);
    Robot.settle();
    Platform.removeLogListener(log);
    assertEquals(List.of(), errors);
    Path file = Platform.getLogFileLocation().toPath();
    assertEquals(
        List.of(),
        Files.exists(file)
            ? Files.readAllLines(file).stream()
                .filter(line -> line.matches("!ENTRY \\S+ 4 .*"))
                .toList()
            : List.of());
  }

  List<IStatus> errors() {
    return List.copyOf(errors);
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  static StudyEditor editor() {
    return (StudyEditor) page().getActiveEditor();
  }

  static Study study() {
    return editor().session().study();
  }

  Path openGas() throws IOException {
    return open(Files.copy(EXAMPLES.resolve("gas.dea"), folder.resolve("gas.dea")));
  }

  static Path open(Path file) {
    StudyFiles.open(page(), file);
    Robot.settle();
    return file;
  }

  static Control show(String pageName) {
    Control control = editor().setActivePage(pageName).getPartControl();
    Robot.settle();
    return control;
  }

  static Control current() {
    return editor().getActivePageInstance().getPartControl();
  }

  /** Runs a command as its menu item and its key do. */
  static void command(String id) {
    try {
      editor().getSite().getService(IHandlerService.class).executeCommand(id, null);
    } catch (org.eclipse.core.commands.common.CommandException e) {
      throw new AssertionError(e);
    }
    Robot.settle();
  }

  /** Chooses "Light" or "Dark" in the preferences, and declines to restart. */
  static void theme(String name) {
    Robot.dialog(
        "Preferences",
        () ->
            PreferencesUtil.createPreferenceDialogOn(
                    window(), "org.deaworkbench.app.appearance", null, null)
                .open(),
        dialog -> {
          Combo themes = Robot.find(dialog, Combo.class, combo -> combo.indexOf(name) >= 0);
          if (!themes.getText().equals(name)) {
            Robot.choose(themes, name);
            Robot.dialog(
                "Theme Changed",
                () -> Robot.click(dialog, "Apply and Close"),
                question -> Robot.click(question, "Don't restart"));
          }
        });
    window().forceActive();
    Robot.settle();
  }

  /** Goes through all the tables and charts of the result in sight. */
  static void viewEverything() {
    List<String> titles = Robot.viewTitles(current());
    assertTrue(titles.size() > 1, titles.toString());
    titles.forEach(title -> Robot.view(current(), title));
  }

  /** The result's table, which is a new widget after each change of its rows. */
  static Table resultTable() {
    return Robot.find(current(), Table.class, table -> (table.getStyle() & SWT.VIRTUAL) != 0);
  }

  static void pick(EObject owner, EStructuralFeature setting, String... names) {
    Button field = Robot.field(current(), Button.class, owner, setting);
    Robot.dialog(
        Labels.name(setting),
        () -> field.notifyListeners(SWT.Selection, new Event()),
        dialog -> Robot.tick(dialog, names));
  }

  static Result run() {
    Robot.click(current(), "Run");
    return awaitResult();
  }

  static Result awaitResult() {
    Robot.waitFor("the result", () -> editor().session().runs().progress().isEmpty());
    return Objects.requireNonNull(editor().getAdapter(Result.class));
  }

  static String commandLine(String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    assertEquals(
        0,
        Main.run(
            new org.deaworkbench.cli.internal.terminal.Console(out, new PrintWriter(err), false),
            arguments),
        err.toString());
    return out.toString(StandardCharsets.UTF_8);
  }

  static String csv(Result result) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ReportFormat.CSV.write(result, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  static NatTable grid(int column, int row) {
    NatTable grid = Robot.find(show("Data"), NatTable.class, any -> true);
    grid.forceFocus();
    grid.doCommand(new SelectCellCommand(grid, column + 1, row + 1, false, false));
    return grid;
  }

  static double value(int unit, int factor) {
    return Studies.value(study().getUnits().get(unit), study().getFactors().get(factor))
        .orElse(Double.NaN);
  }
}
