package org.deaworkbench.ui.internal.wizards;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.deaworkbench.io.table.Heading;
import org.deaworkbench.io.table.ImportAdvice;
import org.deaworkbench.io.table.SeveralSheetsException;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableOptions;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.ui.internal.WorkbenchWording;
import org.deaworkbench.ui.internal.help.HelpWindow;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Chooses the file and how to read it, with a preview of what was read. */
final class FilePage extends WizardPage {
  /** A table, with the columns that seem to hold its names and its periods. */
  record Read(
      TableSource source, SourceTable table, Optional<Heading> names, Optional<Heading> periods) {
    static Read of(TableSource source, SourceTable table) {
      return new Read(source, table, table.nameColumn(), table.periodColumn());
    }

    boolean hasNames(Heading column) {
      return names.equals(Optional.of(column));
    }

    boolean hasPeriods(Heading column) {
      return periods.equals(Optional.of(column));
    }
  }

  private final Latest reading = new Latest();
  private final UnaryOperator<TableOptions> hints;
  private LayoutFields fields;
  private Preview preview;
  private Optional<TableSource> initial = Optional.empty();
  private Text notes;
  private AdviceButtons advice;
  private Optional<Read> read = Optional.empty();

  /** {@code hints} adds to the options that the user chooses. */
  FilePage(UnaryOperator<TableOptions> hints) {
    super("file", "Choose a table", null);
    this.hints = hints;
    setDescription(
        "A text file or a workbook (xlsx, xls, ods), with the units' inputs and outputs.");
    setPageComplete(false);
  }

  Optional<Read> read() {
    return read;
  }

  Path file() {
    return fields.file().toAbsolutePath();
  }

  /** Shows why the table that was read is of no use. */
  void explain(InvalidInputException refusal) {
    setErrorMessage("The table can't be used. The reason is below.");
    notes.setText(refusal.advised().in(WorkbenchWording.INSTANCE));
  }

  @Override
  public void performHelp() {
    HelpWindow.explain(getShell(), "Importing");
  }

  @Override
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(6).margins(10, 6).applyTo(body);
    fields = new LayoutFields(body, this::request);
    preview = new Preview(body, 6, 190);
    notes = new WizardFields(body, this::request).messages(6);
    advice = new AdviceButtons(body, 6);
    setControl(body);
    initial.ifPresent(
        source -> {
          fields.showFiles(source);
          fields.show(source);
          request();
        });
  }

  /** Safe on any thread. */
  Read read(TableSource source) {
    return Read.of(source, SourceTable.read(source.file(), hints.apply(source.options())));
  }

  /** Starts from a table that was read before. */
  void startFrom(TableSource source) {
    initial = Optional.of(source);
  }

  /** Takes a table that advice has led to, and shows how it was read. */
  void adopt(Read found) {
    fields.show(found.source());
    reading.cancel();
    show(found);
  }

  private void offer(Message fault, TableSource source) {
    advice.offer(
        fault,
        source,
        other ->
            Optional.of(read(other))
                .filter(
                    found -> ImportAdvice.keepsRows(other, found.table(), found.table().rows())),
        offer -> adopt(offer.outcome()));
  }

  private void request() {
    read = Optional.empty();
    setPageComplete(false);
    advice.clear();
    try {
      TableSource source = fields.source();
      reading.request(
          notes,
          () -> read(source),
          this::show,
          refusal -> {
            refuse(refusal);
            if (!(refusal instanceof SeveralSheetsException)) {
              offer(refusal.advised(), source);
            }
          });
    } catch (InvalidInputException e) {
      reading.cancel();
      refuse(e);
    }
  }

  private void refuse(InvalidInputException refusal) {
    preview.clear();
    if (refusal instanceof SeveralSheetsException several) {
      fields.settle(several);
      request();
    } else {
      setMessage(null);
      setErrorMessage(fields.isEmpty() ? null : "The table can't be read. The reason is below.");
      notes.setText(fields.isEmpty() ? "" : refusal.advised().in(WorkbenchWording.INSTANCE));
    }
  }

  private void show(Read found) {
    read = Optional.of(found);
    SourceTable table = found.table();
    fields.offerSheets(table.sheets());
    advice.clear();
    table.messages().stream()
        .filter(warning -> warning.advises(ReadingOption.CELLS))
        .findFirst()
        .ifPresent(cut -> offer(cut, found.source()));
    preview.show(
        table.columns().stream()
            .map(
                column ->
                    new Preview.Column(
                        column.name()
                            + (found.hasNames(column)
                                ? " (names)"
                                : found.hasPeriods(column) ? " (periods)" : ""),
                        table.looksNumeric(column),
                        row -> table.cell(row, column)))
            .toList(),
        table.rows());
    notes.setText(
        table.warnings().isEmpty()
            ? "No problems found."
            : String.join("\n", Message.in(WorkbenchWording.INSTANCE, table.messages())));
    setErrorMessage(null);
    setMessage(
        Decimals.readable(table.rows())
            + " rows and "
            + table.columns().size()
            + (table.headerRow() == 0
                ? " columns, with no header"
                : " columns, with the header in " + table.rowName(table.headerRow()))
            + ". Choose "
            + (getNextPage() == null ? "Finish" : "Next")
            + " if that looks right.");
    setPageComplete(true);
  }
}
