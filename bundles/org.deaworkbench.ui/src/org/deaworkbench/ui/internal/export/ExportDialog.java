package org.deaworkbench.ui.internal.export;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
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
 * Asks for a file and its kind, and keeps the two in step. A native dialog can't: on GTK it keeps
 * the first kind's ending whatever kind is chosen.
 */
class ExportDialog extends Dialog {
  /** A kind of file, whose ending includes the dot. */
  record Kind(String name, String ending) {
    String label() {
      return name + " (" + ending() + ")";
    }

    boolean ends(String file) {
      return file.toLowerCase(Locale.ROOT).endsWith(ending());
    }
  }

  private final String title;
  private final List<Kind> offered;
  private final Path suggestion;
  private Combo kinds;
  private Text name;
  private Optional<Path> chosen = Optional.empty();

  /** The suggestion has no ending. */
  ExportDialog(Shell parent, String title, List<Kind> offered, Path suggestion) {
    super(parent);
    this.title = title;
    this.offered = offered;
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
    shell.setText(title);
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
    kinds.setItems(offered.stream().map(Kind::label).toArray(String[]::new));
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
        SWT.Modify, event -> kindOf(name.getText()).map(offered::indexOf).ifPresent(kinds::select));
    show(suggestion + kind().ending());
    Ui.button(area, "&Browse...", this::browse);
    Consumer<Kind> options = addOptions(area);
    name.addListener(SWT.Modify, event -> options.accept(kind()));
    options.accept(kind());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    Button export = getButton(IDialogConstants.OK_ID);
    export.setText(title.split(" ")[0]);
    name.addListener(SWT.Modify, event -> export.setEnabled(file().isPresent()));
  }

  @Override
  protected void okPressed() {
    chosen = file().filter(file -> StudyFiles.mayWrite(getShell(), file));
    if (chosen.isPresent()) {
      super.okPressed();
    }
  }

  /** Adds rows to a grid of three columns, and returns what adapts them to the chosen kind. */
  Consumer<Kind> addOptions(Composite area) {
    return kind -> {};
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
    return offered.get(kinds.getSelectionIndex());
  }

  private Optional<Kind> kindOf(String file) {
    return offered.stream().filter(kind -> kind.ends(file)).findFirst();
  }
}
