package org.deaworkbench.ui.internal.page;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Picks;
import org.deaworkbench.ui.internal.editing.Session;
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

/** Picks factors, units or analyses by ticking them in a list, which typing narrows. */
public final class PickDialog extends Dialog {
  private static final int MOST_ROWS = 500;

  private final Picks picks;
  private final List<?> candidates;
  private final Set<Object> ticked;
  private Text filter;
  private Table list;
  private Label count;

  private PickDialog(Shell parent, Picks picks) {
    super(parent);
    this.picks = picks;
    ticked = new LinkedHashSet<>(picks.picked());
    // In a list too long to show, what is picked must still be in sight.
    List<?> all = picks.candidates();
    candidates =
        all.size() <= MOST_ROWS
            ? all
            : Stream.concat(ticked.stream(), all.stream()).distinct().toList();
  }

  /** Sets the setting, unless the user cancels. */
  public static void edit(Shell parent, Session session, Picks picks) {
    PickDialog dialog = new PickDialog(parent, picks);
    if (dialog.open() == OK) {
      picks.set(session, List.copyOf(dialog.ticked));
    }
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(Labels.name(picks.setting()));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(12, 12).spacing(8, 8).applyTo(area);
    Ui.wrapping(new Label(area, SWT.WRAP), 3)
        .setText(Ui.literal(Labels.description(picks.setting())));
    filter = Ui.wrapping(new Text(area, SWT.SEARCH | SWT.ICON_CANCEL), 3);
    filter.setMessage("Type to narrow the list");
    filter.addListener(SWT.Modify, event -> fill());
    list = new Table(area, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(420, 260).applyTo(list);
    list.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK) {
            tick(List.of(event.item.getData()), ((TableItem) event.item).getChecked());
          }
        });
    count = Ui.wrapping(new Label(area, SWT.NONE), 1);
    Ui.button(area, "&All", () -> tick(matches(), true)).setVisible(picks.setting().isMany());
    Ui.button(area, "&None", () -> tick(picks.setting().isMany() ? matches() : candidates, false));
    return area;
  }

  @Override
  public void create() {
    super.create();
    fill();
  }

  private List<?> matches() {
    String sought = filter.getText().strip().toLowerCase(Locale.ROOT);
    return candidates.stream()
        .filter(part -> Labels.text(part).toLowerCase(Locale.ROOT).contains(sought))
        .toList();
  }

  private void fill() {
    list.deselectAll();
    list.removeAll();
    for (Object part : matches().stream().limit(MOST_ROWS).toList()) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText(Labels.text(part));
      item.setData(part);
    }
    showTicks();
  }

  private void tick(List<?> parts, boolean on) {
    if (on && !picks.setting().isMany()) {
      ticked.clear();
    }
    parts.forEach(on ? ticked::add : ticked::remove);
    showTicks();
  }

  private void showTicks() {
    Arrays.stream(list.getItems())
        .forEach(item -> item.setChecked(ticked.contains(item.getData())));
    count.setText(
        Decimals.readable(ticked.size())
            + " picked."
            + (list.getItemCount() == MOST_ROWS ? " The first " + MOST_ROWS + " are listed." : ""));
    getButton(OK).setEnabled(picks.mayBeNone() || !ticked.isEmpty());
  }
}
