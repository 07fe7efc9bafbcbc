package org.deaworkbench.ui.internal.wizards;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.table.SeveralSheetsException;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.ReadingOption;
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
  private static final String ALL_OTHERS = "all other sheets";
  private static final List<String> DELIMITERS = List.of(",", ";", "tab", "space", "|");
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

  private List<String> remembered = List.of();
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
    joinedFile.setToolTipText("Part several files with " + File.pathSeparator);
    joinedSheet = fields.choice("J&oin sheet:", List.of());
    headerRow =
        fields.choice(
            "&Header row:",
            Stream.concat(
                    Stream.of(AUTOMATIC, NONE),
                    IntStream.rangeClosed(1, 30).mapToObj(Integer::toString))
                .toList());
    delimiter =
        fields.choice(
            "&Delimiter:", List.of(AUTOMATIC, "comma", "semicolon", "tab", "spaces", "bar"));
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
    return path(file.getText());
  }

  /**
   * What the fields say.
   *
   * @throws InvalidInputException if a typed one makes no sense
   */
  TableSource source() {
    List<String> files =
        Stream.of(joinedFile.getText().split(File.pathSeparator))
            .filter(name -> !name.isBlank())
            .map(name -> path(name.strip()).toAbsolutePath().toString())
            .toList();
    List<String> sheets =
        !files.isEmpty() || chosen(joinedSheet).filter(name -> !name.equals(NONE)).isEmpty()
            ? List.of()
            : joinedSheet.getText().equals(ALL_OTHERS)
                ? otherSheets()
                : List.of(joinedSheet.getText());
    return TableSource.of(file())
        .withAll(ReadingOption.SHEET, chosen(sheet).stream().toList())
        .withAll(ReadingOption.JOINED_SHEET, sheets)
        .withAll(
            ReadingOption.JOINED_FILE,
            files.stream()
                .map(name -> name + chosen(joinedSheet).map(title -> "#" + title).orElse(""))
                .toList())
        .withAll(
            ReadingOption.CELLS,
            Stream.of(cells.getText()).filter(text -> !text.isBlank()).toList())
        .withAll(ReadingOption.ENCODING, unlessAutomatic(encoding))
        .withAll(
            ReadingOption.DELIMITER,
            unlessAutomatic(delimiter).stream()
                .map(name -> DELIMITERS.get(delimiter.getSelectionIndex() - 1))
                .toList())
        .withAll(
            ReadingOption.HEADER_ROW,
            unlessAutomatic(headerRow).stream().filter(row -> !row.equals(NONE)).toList())
        .with(ReadingOption.NO_HEADER, headerRow.getText().equals(NONE))
        .with(ReadingOption.UNITS_IN_COLUMNS, transposed.getSelection())
        .with(ReadingOption.PERIODS_IN_COLUMNS, wide.getSelection());
  }

  void showFiles(TableSource source) {
    List<String> joined = source.values(ReadingOption.JOINED_FILE);
    file.setText(source.file().toString());
    joinedFile.setText(
        joined.stream()
            .map(name -> TableSource.joinedFile(name).toString())
            .collect(Collectors.joining(File.pathSeparator)));
    joined.stream()
        .flatMap(name -> TableSource.joinedSheet(name).stream())
        .findFirst()
        .ifPresent(name -> select(joinedSheet, name));
    remembered = source.values(ReadingOption.JOINED_SHEET);
  }

  /** Sets the fields, but for the files. */
  void show(TableSource source) {
    source.values(ReadingOption.SHEET).forEach(name -> select(sheet, name));
    List<String> joined = source.values(ReadingOption.JOINED_SHEET);
    if (!joined.isEmpty()) {
      select(joinedSheet, joined.size() > 1 ? ALL_OTHERS : joined.get(0));
    }
    select(encoding, source.values(ReadingOption.ENCODING).stream().findFirst().orElse(AUTOMATIC));
    delimiter.select(
        1
            + source.values(ReadingOption.DELIMITER).stream()
                .mapToInt(DELIMITERS::indexOf)
                .findFirst()
                .orElse(-1));
    select(
        headerRow,
        source.values(ReadingOption.HEADER_ROW).stream()
            .findFirst()
            .orElse(source.has(ReadingOption.NO_HEADER) ? NONE : AUTOMATIC));
    transposed.setSelection(source.has(ReadingOption.UNITS_IN_COLUMNS));
    wide.setSelection(source.has(ReadingOption.PERIODS_IN_COLUMNS));
    cells.setText(String.join("", source.values(ReadingOption.CELLS)));
  }

  private List<String> otherSheets() {
    return remembered.size() > 1
        ? remembered
        : Stream.of(sheet.getItems()).filter(name -> !name.equals(sheet.getText())).toList();
  }

  private static void select(Combo combo, String item) {
    if (combo.indexOf(item) < 0) {
      combo.add(item);
    }
    combo.select(combo.indexOf(item));
    combo.setEnabled(true);
  }

  private static List<String> unlessAutomatic(Combo combo) {
    return combo.getSelectionIndex() > 0 ? List.of(combo.getText()) : List.of();
  }

  /** Offers the sheets of the file that was read, unless they are on offer already. */
  void offerSheets(List<String> sheets) {
    if (sheet.getItemCount() < sheets.size()) {
      offer(sheet, sheets);
    }
    if (joinedSheet.getItemCount() == 0 && joinedFile.getText().isBlank() && sheets.size() > 1) {
      offer(
          joinedSheet,
          Stream.of(List.of(NONE), List.of(sheet.getItems()), List.of(ALL_OTHERS))
              .flatMap(List::stream)
              .toList());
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

  private static Path path(String name) {
    try {
      return Path.of(name);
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
