package org.deaworkbench.ui.internal.wizards;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.io.table.Heading;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Chooses the rows that become units, and shows those units. */
final class RowsTab {
  private static final int MOST_VALUES = 200;
  private static final int SAMPLE_ROWS = 100_000;

  private record Condition(Combo column, Combo values) {}

  private final Composite body;
  private final List<Condition> conditions = new ArrayList<>();
  private final Text unwanted;
  private final Button keepTotals;
  private final Button numberRepeats;
  private final Preview preview;
  private SourceTable table;

  RowsTab(Composite parent, Runnable onChange) {
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).applyTo(body);
    for (String label : List.of("Only rows &where:", "&And where:")) {
      int position = conditions.size();
      Combo column =
          new WizardFields(body, () -> offerValues(conditions.get(position)))
              .choice(label, List.of());
      column.addListener(SWT.Selection, event -> onChange.run());
      new Label(body, SWT.NONE).setText("is:");
      Combo values = Ui.wrapping(new Combo(body, SWT.DROP_DOWN), 1);
      values.setToolTipText("A value, or several with commas between them");
      values.addListener(SWT.Modify, event -> onChange.run());
      conditions.add(new Condition(column, values));
    }
    WizardFields fields = new WizardFields(body, onChange);
    unwanted = fields.text("Leave &out:", "names, such as A, B");
    keepTotals = fields.box("&Keep rows that are totals", 1);
    numberRepeats = fields.box("Number &repeated names", 1);
    preview = new Preview(body, 4, 100);
  }

  Control control() {
    return body;
  }

  /** Starts afresh, with every row of this table. */
  void reset(SourceTable read) {
    table = read;
    for (Condition condition : conditions) {
      condition
          .column()
          .setItems(
              Stream.concat(Stream.of("no condition"), read.columns().stream().map(Heading::name))
                  .toArray(String[]::new));
      condition.column().select(0);
      offerValues(condition);
    }
    unwanted.setText("");
  }

  TableSource addTo(TableSource source) {
    return source
        .withAll(
            ReadingOption.ROW_CONDITION,
            conditions.stream()
                .filter(
                    condition ->
                        condition.column().getSelectionIndex() > 0
                            && !condition.values().getText().isBlank())
                .map(condition -> condition.column().getText() + "=" + condition.values().getText())
                .toList())
        .withAll(
            ReadingOption.UNITS_LEFT_OUT,
            Stream.of(unwanted.getText()).filter(text -> !text.isBlank()).toList())
        .with(ReadingOption.KEEP_TOTALS, keepTotals.getSelection())
        .with(ReadingOption.NUMBER_REPEATS, numberRepeats.getSelection());
  }

  void show(TableSource source) {
    Iterator<String> chosen = source.values(ReadingOption.ROW_CONDITION).iterator();
    for (Condition condition : conditions) {
      String[] parts = (chosen.hasNext() ? chosen.next() : "=").split("=", 2);
      condition.column().select(Math.max(0, condition.column().indexOf(parts[0])));
      offerValues(condition);
      condition.values().setText(parts[1]);
    }
    keepTotals.setSelection(source.has(ReadingOption.KEEP_TOTALS));
    numberRepeats.setSelection(source.has(ReadingOption.NUMBER_REPEATS));
    unwanted.setText(String.join(", ", source.values(ReadingOption.UNITS_LEFT_OUT)));
  }

  void showNothing() {
    preview.clear();
  }

  void show(Study study, boolean withPeriods) {
    List<Unit> units = study.getUnits();
    List<Preview.Column> columns = new ArrayList<>();
    columns.add(new Preview.Column("unit", false, row -> Studies.name(units.get(row))));
    if (withPeriods) {
      columns.add(new Preview.Column("period", false, row -> units.get(row).getPeriod()));
    }
    study
        .getFactors()
        .forEach(
            factor ->
                columns.add(
                    new Preview.Column(
                        factor.getName(),
                        true,
                        row ->
                            Decimals.exact(Studies.value(units.get(row), factor).orElseThrow()))));
    preview.show(columns, units.size());
  }

  private void offerValues(Condition condition) {
    boolean active = condition.column().getSelectionIndex() > 0;
    condition.values().setEnabled(active);
    condition
        .values()
        .setItems(
            IntStream.range(0, active ? Math.min(SAMPLE_ROWS, table.rows()) : 0)
                .mapToObj(row -> table.cell(row, column(condition)))
                .filter(value -> !value.isEmpty())
                .distinct()
                .limit(MOST_VALUES)
                .toArray(String[]::new));
    condition
        .values()
        .setText(
            active && condition.values().getItemCount() > 0 ? condition.values().getItem(0) : "");
  }

  private Heading column(Condition condition) {
    return table.columns().get(condition.column().getSelectionIndex() - 1);
  }
}
