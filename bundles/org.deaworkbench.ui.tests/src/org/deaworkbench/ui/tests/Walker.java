package org.deaworkbench.ui.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** Does at random what a user can do with the controls of a page or a dialog. */
final class Walker {
  private static final List<String> TYPED =
      List.of(
          "",
          "0",
          "1",
          "3",
          "25",
          "0.5",
          "-2",
          "+300",
          "-5%",
          "+2%",
          "@100",
          "1e300",
          "1,5",
          "G0",
          "a & <b>",
          "score < 1",
          "é中");
  private static final int[] KEYS = {
    SWT.MOD1 | 'z',
    SWT.MOD1 | 'y',
    SWT.MOD1 | 'c',
    SWT.MOD1 | 'x',
    SWT.MOD1 | 'v',
    SWT.MOD1 | 'a',
    SWT.MOD1 | 'f',
    SWT.MOD1 | 's',
    SWT.DEL,
    SWT.ESC,
    SWT.CR,
    SWT.ARROW_DOWN,
    SWT.ARROW_LEFT,
    SWT.ARROW_RIGHT,
    SWT.PAGE_UP,
    '7',
    'x'
  };

  /** These open the system's own dialog or another program, or appear when validation has ended. */
  private static final String AVOIDED = "&?Browse.*|Open|Mend .*|Check the data.*|.* problems?";

  private final Random random;

  Walker(Random random) {
    this.random = random;
  }

  <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  /** Returns what it did. */
  String pressAKey() {
    int keys = KEYS[random.nextInt(KEYS.length)];
    if (Display.getCurrent().getFocusControl() != null) {
      Robot.pressOnly(keys);
    }
    return "key " + Action.convertAccelerator(keys);
  }

  /** Each kind of control is as likely as any other, however many of it there are. */
  String useAControl(Control root, Predicate<Control> allowed) {
    Map<String, List<Control>> byKind =
        new TreeMap<>(
            Robot.all(root, Control.class).stream()
                .filter(allowed)
                .filter(Walker::isUsable)
                .collect(Collectors.groupingBy(control -> control.getClass().getName())));
    if (byKind.isEmpty()) {
      return "nothing";
    }
    Control control = any(any(List.copyOf(byKind.values())));
    String name = control.toString();
    control.forceFocus();
    // Leaving a field commits it, which may have changed the page.
    if (!control.isDisposed()) {
      use(control);
    }
    return name;
  }

  private static boolean isUsable(Control control) {
    String text =
        control instanceof Button button
            ? button.getText()
            : control instanceof Hyperlink link ? Objects.toString(link.getText(), "") : "";
    return control.isEnabled()
        && !text.matches(AVOIDED)
        && (control.getClass() == Canvas.class
            || Stream.of(
                    Button.class,
                    Hyperlink.class,
                    Combo.class,
                    Text.class,
                    Table.class,
                    Tree.class,
                    NatTable.class,
                    org.eclipse.swt.widgets.List.class)
                .anyMatch(type -> type.isInstance(control)));
  }

  private void use(Control control) {
    if (control.getMenu() != null && (control instanceof Button || random.nextInt(4) == 0)) {
      chooseFrom(control.getMenu());
    } else if (control instanceof Button button) {
      button.setSelection(!button.getSelection());
      button.notifyListeners(SWT.Selection, new Event());
    } else if (control instanceof Hyperlink) {
      Event enter = new Event();
      enter.character = SWT.CR;
      control.notifyListeners(SWT.KeyDown, enter);
    } else if (control instanceof Text text) {
      text.setText(any(TYPED));
      text.notifyListeners(SWT.DefaultSelection, new Event());
    } else if (control instanceof Combo combo) {
      select(combo, combo.getItemCount(), combo::select, row -> combo);
    } else if (control instanceof org.eclipse.swt.widgets.List list) {
      select(list, list.getItemCount(), list::setSelection, row -> list);
    } else if (control instanceof Table table) {
      useTable(table);
    } else if (control instanceof Tree tree) {
      List<TreeItem> items = items(tree.getItems());
      select(tree, items.size(), row -> tree.setSelection(items.get(row)), items::get);
    } else {
      drag(control);
    }
  }

  private void useTable(Table table) {
    if (table.getColumnCount() > 0 && random.nextInt(4) == 0) {
      any(List.of(table.getColumns())).notifyListeners(SWT.Selection, new Event());
    } else {
      select(table, table.getItemCount(), table::setSelection, table::getItem);
    }
  }

  private void select(Control control, int rows, IntConsumer select, IntFunction<Widget> item) {
    if (rows > 0) {
      int row = random.nextInt(rows);
      select.accept(row);
      Event event = new Event();
      event.item = item.apply(row);
      event.detail =
          (control.getStyle() & SWT.CHECK) != 0 && event.item instanceof TableItem ? SWT.CHECK : 0;
      if (event.detail == SWT.CHECK) {
        ((TableItem) event.item).setChecked(random.nextInt(4) > 0);
      }
      control.notifyListeners(SWT.Selection, event);
      if (random.nextInt(6) == 0 && !control.isDisposed()) {
        control.notifyListeners(SWT.DefaultSelection, event);
      }
    }
  }

  private void drag(Control control) {
    int x = (int) (random.nextDouble() * control.getSize().x);
    int y = (int) (random.nextDouble() * control.getSize().y);
    for (int type : new int[] {SWT.MouseMove, SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
      x += random.nextInt(5) - 2;
      if (!control.isDisposed()) {
        Robot.mouse(control, type, x, y);
      }
    }
  }

  private void chooseFrom(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    List<MenuItem> items =
        Arrays.stream(menu.getItems())
            .filter(item -> item.isEnabled() && !item.getText().isEmpty())
            .toList();
    if (!items.isEmpty()) {
      MenuItem item = any(items);
      if (item.getMenu() == null) {
        item.notifyListeners(SWT.Selection, new Event());
      } else {
        chooseFrom(item.getMenu());
      }
    }
  }

  private static List<TreeItem> items(TreeItem[] level) {
    return Arrays.stream(level)
        .filter(item -> item.getData() != null)
        .flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems()).stream()))
        .toList();
  }
}
