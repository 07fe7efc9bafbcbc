package org.deaworkbench.ui.internal.wizards;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.table.Heading;
import org.deaworkbench.io.table.SeveralSheetsException;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableOptions;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Chooses the file and how to read it, with a preview of what was read. */
final class FilePage extends WizardPage {
  private static final String AUTOMATIC = "automatic";
  private static final int PREVIEW_ROWS = 50;
  private static final int PREVIEW_COLUMNS = 60;
  private static final List<String> DELIMITERS = List.of(AUTOMATIC, "comma", "semicolon", "tab");

  private final Latest reading = new Latest();
  private Text file;
  private Combo sheet;
  private Combo encoding;
  private Combo delimiter;
  private Combo headerRow;
  private Table preview;
  private Optional<SourceTable> table = Optional.empty();

  FilePage() {
    super("file", "Choose a table", null);
    setDescription(
        "A CSV, TSV or xlsx file, with a row for each unit and a column for each factor.");
    setPageComplete(false);
  }

  Optional<SourceTable> table() {
    return table;
  }

  Path file() {
    return Path.of(file.getText()).toAbsolutePath();
  }

  @Override
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(10, 10).applyTo(body);
    new Label(body, SWT.NONE).setText("Fi&le:");
    Composite line = Ui.wrapping(new Composite(body, SWT.NONE), 3);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
    file = Ui.wrapping(new Text(line, SWT.BORDER), 1);
    Ui.button(
        line,
        "Browse...",
        () -> {
          FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
          dialog.setFilterExtensions(new String[] {"*.csv;*.tsv;*.txt;*.xlsx", "*"});
          dialog.setFilterNames(new String[] {"Tables", "All files"});
          Optional.ofNullable(dialog.open()).ifPresent(file::setText);
        });
    sheet = choice(body, "&Sheet:", List.of());
    headerRow =
        choice(
            body,
            "&Header row:",
            Stream.concat(
                    Stream.of(AUTOMATIC), IntStream.rangeClosed(1, 30).mapToObj(Integer::toString))
                .toList());
    encoding =
        choice(
            body,
            "&Encoding:",
            List.of(
                AUTOMATIC,
                "UTF-8",
                "windows-1250",
                "windows-1251",
                "windows-1252",
                "windows-1253",
                "windows-1254",
                "windows-1256",
                "Shift_JIS",
                "GBK",
                "Big5",
                "EUC-KR"));
    delimiter = choice(body, "&Delimiter:", DELIMITERS);
    sheet.setEnabled(false);
    preview = new Table(body, SWT.BORDER | SWT.HIDE_SELECTION);
    preview.setHeaderVisible(true);
    preview.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).span(4, 1).hint(740, 330).applyTo(preview);
    file.addListener(
        SWT.Modify,
        event -> {
          sheet.removeAll();
          read();
        });
    setControl(body);
  }

  private Combo choice(Composite parent, String label, List<String> items) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = Ui.wrapping(new Combo(parent, SWT.READ_ONLY), 1);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> read());
    return combo;
  }

  private void read() {
    table = Optional.empty();
    setPageComplete(false);
    String name = file.getText();
    TableOptions options = options();
    reading.request(
        preview,
        () -> {
          try {
            return SourceTable.read(Path.of(name), options);
          } catch (InvalidPathException e) {
            throw new InvalidInputException("That is not a file's name.", e);
          }
        },
        this::show,
        this::refuse);
  }

  private TableOptions options() {
    TableOptions options =
        sheet.getText().isEmpty()
            ? TableOptions.DETECT
            : TableOptions.DETECT.withSheet(sheet.getText());
    options =
        encoding.getSelectionIndex() > 0
            ? options.withEncoding(Charset.forName(encoding.getText()))
            : options;
    options =
        delimiter.getSelectionIndex() > 0
            ? options.withDelimiter(",;\t".charAt(delimiter.getSelectionIndex() - 1))
            : options;
    return headerRow.getSelectionIndex() > 0
        ? options.withHeaderRow(headerRow.getSelectionIndex())
        : options;
  }

  private void refuse(InvalidInputException refusal) {
    preview.removeAll();
    if (refusal instanceof SeveralSheetsException several) {
      offerSheets(several.sheets());
      read();
    } else {
      setErrorMessage(file.getText().isBlank() ? null : Latest.forWizard(refusal.getMessage()));
    }
  }

  private void offerSheets(List<String> sheets) {
    sheet.setItems(sheets.toArray(String[]::new));
    sheet.select(0);
    sheet.setEnabled(sheets.size() > 1);
  }

  private void show(SourceTable read) {
    table = Optional.of(read);
    offerSheets(read.sheets());
    preview.removeAll();
    Arrays.stream(preview.getColumns()).forEach(TableColumn::dispose);
    List<Heading> columns = read.columns().stream().limit(PREVIEW_COLUMNS).toList();
    columns.forEach(
        column ->
            new TableColumn(preview, read.looksNumeric(column) ? SWT.RIGHT : SWT.LEFT)
                .setText(Ui.literal(column.name())));
    // GTK stretches the last column, so that one is left empty.
    new TableColumn(preview, SWT.NONE).setResizable(false);
    for (int row = 0; row < Math.min(PREVIEW_ROWS, read.rows()); row++) {
      int index = row;
      new TableItem(preview, SWT.NONE)
          .setText(columns.stream().map(column -> read.cell(index, column)).toArray(String[]::new));
    }
    Arrays.stream(preview.getColumns()).forEach(TableColumn::pack);
    setErrorMessage(null);
    setMessage(
        Decimals.readable(read.rows())
            + " rows and "
            + read.columns().size()
            + " columns, with the header in row "
            + read.headerRow()
            + ". Choose Next if that looks right.");
    setPageComplete(true);
  }
}
