package org.deaworkbench.ui.internal.wizards;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.table.SeveralSheetsException;
import org.deaworkbench.io.table.TableOptions;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The file, where in it the table is, and how that is laid out. */
final class LayoutFields {
  private static final String AUTOMATIC = "automatic";
  private static final String NONE = "none";
  private static final List<String> ENCODINGS =
      List.of(
          AUTOMATIC,
          "UTF-8",
          "windows-1250",
          "windows-1251",
          "windows-1252",
          "windows-1253",
          "windows-1254",
          "windows-1255",
          "windows-1256",
          "windows-1257",
          "Shift_JIS",
          "GBK",
          "Big5",
          "EUC-KR");

  private final Runnable onChange;
  private final Text file;
  private final Combo sheet;
  private final Text cells;
  private final Combo headerRow;
  private final Combo delimiter;
  private final Combo encoding;
  private final Button transposed;
  private final Button wide;
  private final Text joinedFile;
  private final Combo joinedSheet;

  /** The parent has six columns. */
  LayoutFields(Composite parent, Runnable onChange) {
    this.onChange = onChange;
    WizardFields fields = new WizardFields(parent, onChange);
    file = fileField(parent, "Fi&le:");
    sheet = fields.choice("&Sheet:", List.of());
    joinedFile = fileField(parent, "&Join file:");
    joinedFile.setMessage("more columns for the same units, if any");
    joinedSheet = fields.choice("J&oin sheet:", List.of());
    headerRow =
        fields.choice(
            "&Header row:",
            Stream.concat(
                    Stream.of(AUTOMATIC, NONE),
                    IntStream.rangeClosed(1, 30).mapToObj(Integer::toString))
                .toList());
    delimiter =
        fields.choice("&Delimiter:", List.of(AUTOMATIC, "comma", "semicolon", "tab", "spaces"));
    encoding = fields.choice("&Encoding:", ENCODINGS);
    cells = fields.text("&Cells:", "all, or A1:D11");
    transposed = fields.box("A column for each &unit", 2);
    wide = fields.box("Columns for each &period", 2);
    wide.setToolTipText("Such as staff_2021 and staff_2022");
    forgetSheets();
    file.addListener(SWT.Modify, event -> changed(this::forgetSheets));
    joinedFile.addListener(SWT.Modify, event -> changed(() -> offer(joinedSheet, List.of())));
  }

  boolean isEmpty() {
    return file.getText().isBlank();
  }

  Path file() {
    return path(file);
  }

  /**
   * What the fields say.
   *
   * @throws InvalidInputException if a typed one makes no sense
   */
  TableOptions options() {
    TableOptions options = TableOptions.DETECT;
    options = chosen(sheet).map(options::withSheet).orElse(options);
    options = cells.getText().isBlank() ? options : options.withCells(cells.getText());
    if (encoding.getSelectionIndex() > 0) {
      options = options.withEncoding(Charset.forName(encoding.getText()));
    }
    if (delimiter.getSelectionIndex() > 0) {
      options = options.withDelimiter(",;\t ".charAt(delimiter.getSelectionIndex() - 1));
    }
    if (headerRow.getSelectionIndex() > 0) {
      options =
          headerRow.getText().equals(NONE)
              ? options.withoutHeader()
              : options.withHeaderRow(Integer.parseInt(headerRow.getText()));
    }
    options = transposed.getSelection() ? options.withUnitsInColumns() : options;
    options = wide.getSelection() ? options.withPeriodsInColumns() : options;
    if (!joinedFile.getText().isBlank()) {
      return options.withJoinedFile(path(joinedFile), chosen(joinedSheet));
    }
    return joinedSheet.getSelectionIndex() > 0
        ? options.withJoinedSheet(joinedSheet.getText())
        : options;
  }

  /** Offers the sheets of the file that was read, unless they are on offer already. */
  void offerSheets(List<String> sheets) {
    if (sheet.getItemCount() < sheets.size()) {
      offer(sheet, sheets);
    }
    if (joinedSheet.getItemCount() == 0 && joinedFile.getText().isBlank() && sheets.size() > 1) {
      offer(joinedSheet, Stream.concat(Stream.of(NONE), Stream.of(sheet.getItems())).toList());
    }
  }

  /** Takes the first of several sheets, so that there is something to see. */
  void settle(SeveralSheetsException several) {
    if (several.file().equals(file()) && sheet.getItemCount() == 0) {
      offerSheets(several.sheets());
    } else {
      offer(joinedSheet, several.sheets());
    }
  }

  private void changed(Runnable reset) {
    reset.run();
    onChange.run();
  }

  private void forgetSheets() {
    offer(sheet, List.of());
    offer(joinedSheet, List.of());
  }

  private static void offer(Combo combo, List<String> items) {
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.setEnabled(items.size() > 1);
  }

  private static Optional<String> chosen(Combo combo) {
    return Optional.of(combo.getText()).filter(text -> !text.isEmpty());
  }

  private static Path path(Text field) {
    try {
      return Path.of(field.getText());
    } catch (InvalidPathException e) {
      throw new InvalidInputException("That is not a file's name.", e);
    }
  }

  private static Text fileField(Composite parent, String label) {
    new Label(parent, SWT.NONE).setText(label);
    Composite line = Ui.wrapping(new Composite(parent, SWT.NONE), 3);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(line);
    Text text = Ui.wrapping(new Text(line, SWT.BORDER), 1);
    Ui.button(
        line,
        "Browse...",
        () -> {
          FileDialog dialog = new FileDialog(parent.getShell(), SWT.OPEN);
          dialog.setFilterExtensions(
              new String[] {"*.csv;*.tsv;*.txt;*.dat;*.dta;*.xlsx;*.xlsm;*.xls;*.ods", "*"});
          dialog.setFilterNames(new String[] {"Tables", "All files"});
          Optional.ofNullable(dialog.open()).ifPresent(text::setText);
        });
    return text;
  }
}
