package org.deaworkbench.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** Asks for the change that one unit is to get in one factor. */
final class PinDialog extends InputDialog {
  private final List<NumberColumn> changes;
  private final int row;
  private int chosen;

  PinDialog(Shell shell, Unit unit, List<NumberColumn> changes, int row, int first) {
    super(
        shell,
        "Pin a change",
        Ui.literal(
            "Fix the change for "
                + Labels.text(unit)
                + "; the rest is planned again.\nLeave it empty to free a pinned change."),
        current(changes.get(first), row),
        PinDialog::fault);
    this.changes = changes;
    this.row = row;
    chosen = first;
  }

  String factorName() {
    return changes.get(chosen).getKey();
  }

  Optional<Amount> change() {
    return Optional.of(getValue()).filter(text -> !text.isBlank()).map(Amount::parse);
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Combo factor = Ui.wrapping(new Combo(area, SWT.READ_ONLY), 1);
    factor.moveAbove(getText());
    factor.setItems(changes.stream().map(Column::getLabel).toArray(String[]::new));
    factor.select(chosen);
    factor.addListener(
        SWT.Selection,
        event -> {
          chosen = factor.getSelectionIndex();
          getText().setText(current(changes.get(chosen), row));
        });
    return area;
  }

  private static String current(NumberColumn changes, int row) {
    return Decimals.signed(changes.getValues()[row]).replace(",", "");
  }

  /** JFace takes null for "valid". */
  private static String fault(String text) {
    try {
      Optional.of(text).filter(typed -> !typed.isBlank()).ifPresent(Amount::parse);
      return null;
    } catch (IllegalArgumentException e) {
      return "Write a change such as +5 or -10%.";
    }
  }
}
