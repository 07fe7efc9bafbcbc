package org.deaworkbench.ui.internal.editor;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.deaworkbench.io.report.ReportFormat;
import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/**
 * Asks for a report's kind and its file, and keeps the two in step. A native dialog can't: on GTK
 * it keeps the first kind's ending whatever kind is chosen.
 */
final class ExportDialog extends Dialog {
  private record Kind(ReportFormat format, String name) {
    String ending() {
      return "." + format.extension();
    }

    String label() {
      return name + " (" + ending() + ")";
    }

    boolean ends(String file) {
      return file.toLowerCase(Locale.ROOT).endsWith(ending());
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(ReportFormat.XLSX, "Excel workbook"),
          new Kind(ReportFormat.HTML, "Web page"),
          new Kind(ReportFormat.CSV, "Table"),
          new Kind(ReportFormat.JSON, "Data"),
          new Kind(ReportFormat.MODEL, "EMF model"));

  private final Path suggestion;
  private Combo kinds;
  private Text name;
  private Optional<Path> chosen = Optional.empty();

  /** The suggestion has no ending. */
  ExportDialog(Shell parent, Path suggestion) {
    super(parent);
    this.suggestion = suggestion.toAbsolutePath();
  }

  /** The file to write, whose ending tells its kind. */
  Optional<Path> ask() {
    open();
    return chosen;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Export");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 12).spacing(8, 8).applyTo(area);
    new Label(area, SWT.NONE).setText("&Kind:");
    kinds = Ui.wrapping(new Combo(area, SWT.READ_ONLY), 2);
    kinds.setItems(KINDS.stream().map(Kind::label).toArray(String[]::new));
    kinds.select(0);
    kinds.addListener(SWT.Selection, event -> show(withEnding(name.getText())));
    new Label(area, SWT.NONE).setText("&File:");
    name = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(480, SWT.DEFAULT)
        .applyTo(name);
    name.addListener(
        SWT.Modify, event -> kindOf(name.getText()).map(KINDS::indexOf).ifPresent(kinds::select));
    show(suggestion + kind().ending());
    Ui.button(area, "&Browse...", this::browse);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    Button export = getButton(IDialogConstants.OK_ID);
    export.setText("Export");
    name.addListener(SWT.Modify, event -> export.setEnabled(file().isPresent()));
  }

  @Override
  protected void okPressed() {
    chosen = file().filter(file -> StudyFiles.mayWrite(getShell(), file));
    if (chosen.isPresent()) {
      super.okPressed();
    }
  }

  private void browse() {
    Path start = file().orElse(suggestion);
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setFilterExtensions(new String[] {"*" + kind().ending()});
    dialog.setFilterNames(new String[] {kind().label()});
    dialog.setFilterPath(start.getParent().toString());
    dialog.setFileName(start.getFileName().toString());
    Optional.ofNullable(dialog.open()).ifPresent(this::show);
  }

  private void show(String file) {
    name.setText(file);
    name.setSelection(file.length());
  }

  private Optional<Path> file() {
    try {
      return Optional.of(name.getText().strip())
          .filter(typed -> !typed.isEmpty())
          .map(typed -> suggestion.resolveSibling(kind().ends(typed) ? typed : withEnding(typed)));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private String withEnding(String file) {
    int old = kindOf(file).map(kind -> kind.ending().length()).orElse(0);
    return file.substring(0, file.length() - old) + kind().ending();
  }

  private Kind kind() {
    return KINDS.get(kinds.getSelectionIndex());
  }

  private static Optional<Kind> kindOf(String file) {
    return KINDS.stream().filter(kind -> kind.ends(file)).findFirst();
  }
}
