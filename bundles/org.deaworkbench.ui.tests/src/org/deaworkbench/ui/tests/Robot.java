package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** Works real widgets from the UI thread, as a user would. */
final class Robot {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private Robot() {}

  static void waitFor(String what, BooleanSupplier condition) {
    waitFor(what, PATIENCE, condition);
  }

  static void waitFor(String what, Duration patience, BooleanSupplier condition) {
    long deadline = System.nanoTime() + patience.toNanos();
    do {
      assertTrue(System.nanoTime() - deadline < 0, "Gave up waiting for " + what);
      settle();
    } while (!condition.getAsBoolean());
  }

  /** Handles the events that are due, and the work that they queue, however long it takes. */
  static void settle() {
    Display display = Display.getCurrent();
    AtomicBoolean over = new AtomicBoolean();
    // A timer alone can fire ahead of queued work, so the queue is waited for before and after it.
    display.asyncExec(() -> display.timerExec(30, () -> display.asyncExec(() -> over.set(true))));
    while (!over.get()) {
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
  }

  static <C extends Control> List<C> all(Control root, Class<C> type) {
    Stream<C> below =
        root instanceof Composite parent
            ? Arrays.stream(parent.getChildren()).flatMap(child -> all(child, type).stream())
            : Stream.empty();
    return root.getVisible()
        ? Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), below).toList()
        : List.of();
  }

  static <C extends Control> C find(Control root, Class<C> type, Predicate<C> test) {
    waitFor("a " + type.getSimpleName(), () -> all(root, type).stream().anyMatch(test));
    return all(root, type).stream().filter(test).findFirst().orElseThrow();
  }

  static Button button(Control root, String text) {
    return find(root, Button.class, button -> button.getText().replace("&", "").startsWith(text));
  }

  static void click(Control root, String text) {
    Button button = button(root, text);
    waitFor(text + " to be enabled", button::isEnabled);
    button.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static void follow(Control root, String text) {
    Event enter = new Event();
    enter.character = SWT.CR;
    find(root, Hyperlink.class, link -> link.getText().startsWith(text))
        .notifyListeners(SWT.KeyDown, enter);
    settle();
  }

  /** An item that explains itself after a colon is known by what comes before that. */
  static void choose(Combo combo, String item) {
    int position =
        combo.indexOf(item) >= 0
            ? combo.indexOf(item)
            : Arrays.stream(combo.getItems())
                .map(text -> text.split(":")[0])
                .toList()
                .indexOf(item);
    assertTrue(position >= 0, item + " is not among " + List.of(combo.getItems()));
    combo.select(position);
    combo.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  /** Chooses one of a result's tables or charts. */
  static void view(Control root, String title) {
    org.eclipse.swt.widgets.List list =
        find(root, org.eclipse.swt.widgets.List.class, each -> each.indexOf(title) >= 0);
    list.select(list.indexOf(title));
    list.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static List<String> viewTitles(Control root) {
    return all(root, org.eclipse.swt.widgets.List.class).stream()
        .flatMap(list -> Arrays.stream(list.getItems()))
        .toList();
  }

  static void mouse(Control control, int type, int x, int y) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.count = 1;
    control.notifyListeners(type, event);
  }

  /** In the dialog that picks parts of a study, ticks those whose names have one of these texts. */
  static void tick(Shell dialog, String... texts) {
    for (String text : texts) {
      find(dialog, Text.class, any -> true).setText(text);
      Table list = find(dialog, Table.class, any -> true);
      for (TableItem item : list.getItems()) {
        item.setChecked(true);
        Event event = new Event();
        event.item = item;
        event.detail = SWT.CHECK;
        list.notifyListeners(SWT.Selection, event);
      }
    }
    click(dialog, "OK");
  }

  static void enter(Text text, String typed) {
    text.setText(typed);
    text.notifyListeners(SWT.DefaultSelection, new Event());
    settle();
  }

  /** Selects a row as a click does, which also puts the table's cursor there. */
  static void select(Table table, int row) {
    table.setFocus();
    table.setSelection(row);
    table.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  /** Presses a key on whatever has the focus, by way of the workbench's key bindings. */
  static void press(int keys) {
    pressOnly(keys);
    settle();
  }

  /** The same without waiting for what follows. */
  static void pressOnly(int keys) {
    Event key = new Event();
    key.keyCode = keys & SWT.KEY_MASK;
    key.stateMask = keys & SWT.MODIFIER_MASK;
    key.character = (key.keyCode & SWT.KEYCODE_BIT) == 0 ? (char) key.keyCode : 0;
    Display.getCurrent().getFocusControl().notifyListeners(SWT.KeyDown, key);
  }

  static boolean shows(Control root, String text) {
    return all(root, Label.class).stream().anyMatch(label -> label.getText().contains(text));
  }

  /** The form's field for one setting of a part. */
  static <C extends Control> C field(
      Control root, Class<C> type, EObject owner, EStructuralFeature setting) {
    return find(
        root, type, control -> control.getData() == owner && control.getData("setting") == setting);
  }

  static void see(Control root, String text) {
    waitFor("the text '" + text + "'", () -> shows(root, text));
  }

  /** Picks from a window's menu bar or a control's context menu, through any submenus. */
  static void menu(Control control, String... path) {
    MenuItem item = menuItem(control, path);
    assertTrue(item.isEnabled(), item.getText());
    item.notifyListeners(SWT.Selection, new Event());
    settle();
  }

  static MenuItem menuItem(Control control, String... path) {
    Menu menu = control instanceof Shell window ? window.getMenuBar() : control.getMenu();
    MenuItem item = null;
    for (String text : path) {
      menu.notifyListeners(SWT.Show, new Event());
      item =
          Arrays.stream(menu.getItems())
              .filter(each -> each.getText().split("\t")[0].equals(text))
              .findFirst()
              .orElseThrow();
      menu = item.getMenu();
    }
    return item;
  }

  /**
   * Runs {@code trigger}, and hands the dialog with this title to {@code answer}, which must close
   * it.
   */
  static void dialog(String title, Runnable trigger, Consumer<Shell> answer) {
    Display display = Display.getCurrent();
    FutureTask<Void> answering =
        new FutureTask<>(
            () -> {
              Supplier<Optional<Shell>> shell =
                  () ->
                      Arrays.stream(display.getShells())
                          .filter(each -> each.getText().equals(title) && each.isVisible())
                          .findFirst();
              try {
                answer.accept(shell.get().orElseThrow());
              } finally {
                shell.get().ifPresent(Shell::close);
              }
            },
            null);
    display.timerExec(
        50,
        new Runnable() {
          @Override
          public void run() {
            if (Arrays.stream(display.getShells())
                .anyMatch(each -> each.getText().equals(title) && each.isVisible())) {
              answering.run();
            } else {
              display.timerExec(50, this);
            }
          }
        });
    trigger.run();
    waitFor("the dialog '" + title + "'", answering::isDone);
    try {
      answering.get();
    } catch (InterruptedException | java.util.concurrent.ExecutionException e) {
      throw new AssertionError(e);
    }
  }
}
