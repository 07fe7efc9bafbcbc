package org.deaworkbench.ui.internal.page;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Chooses the rows that no analysis of the study uses, and asks why. */
public final class LeaveOutDialog extends Dialog {
  private final List<Unit> listed;
  private Table list;
  private Text reason;
  private Map<Unit, Optional<String>> chosen = Map.of();

  private LeaveOutDialog(Shell parent, List<Unit> listed) {
    super(parent);
    this.listed = listed;
  }

  /** The proposed rows start ticked, beside those that are left out already. It is one edit. */
  public static void ask(Shell parent, Session session, List<Unit> proposed) {
    LeaveOutDialog dialog =
        new LeaveOutDialog(
            parent,
            Stream.concat(
                    proposed.stream(),
                    session.study().getUnits().stream().filter(Studies::isLeftOut))
                .distinct()
                .toList());
    if (dialog.open() == OK && !dialog.chosen.isEmpty()) {
      CompoundCommand command = new CompoundCommand("Leave Out");
      dialog.chosen.forEach(
          (unit, why) ->
              command.append(
                  new Edits(session).setting(unit, StudyPackage.Literals.UNIT__LEFT_OUT, why)));
      session.execute(command);
    }
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Leave out");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 12).spacing(8, 8).applyTo(area);
    Ui.wrapping(new Label(area, SWT.NONE), 2)
        .setText(
            listed.isEmpty()
                ? "Select the units in the table first."
                : "No analysis uses a ticked unit. Its data stay.");
    list = new Table(area, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(460, 220).applyTo(list);
    for (Unit unit : listed) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText(Studies.label(unit) + (Studies.isLeftOut(unit) ? ": " + unit.getLeftOut() : ""));
      item.setChecked(true);
    }
    new Label(area, SWT.NONE).setText("&Reason, for the reports:");
    reason = Ui.wrapping(new Text(area, SWT.BORDER), 1);
    list.addListener(SWT.Selection, event -> collect());
    reason.addListener(SWT.Modify, event -> collect());
    return area;
  }

  @Override
  public void create() {
    super.create();
    collect();
    reason.setFocus();
  }

  private void collect() {
    chosen =
        IntStream.range(0, listed.size())
            .boxed()
            .filter(row -> list.getItem(row).getChecked() != Studies.isLeftOut(listed.get(row)))
            .collect(
                Collectors.toMap(
                    listed::get,
                    row ->
                        Optional.of(reason.getText().strip())
                            .filter(any -> list.getItem(row).getChecked())));
    getButton(OK).setEnabled(!chosen.containsValue(Optional.of("")));
  }
}
