package org.deaworkbench.ui.internal;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Small things that every part of the user interface needs. */
public final class Ui {
  private static final String BUNDLE = "org.deaworkbench.ui";

  private Ui() {}

  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(BUNDLE, "icons/" + name + ".svg")
        .orElseGet(ImageDescriptor::getMissingImageDescriptor);
  }

  /** A shared image, not to be disposed. */
  public static Image image(String name) {
    ImageRegistry registry = JFaceResources.getImageRegistry();
    if (registry.getDescriptor(BUNDLE + name) == null) {
      registry.put(BUNDLE + name, icon(name));
    }
    return registry.get(BUNDLE + name);
  }

  public static Action action(String text, String icon, Runnable work) {
    Action action =
        new Action(text) {
          @Override
          public void run() {
            work.run();
          }
        };
    if (!icon.isEmpty()) {
      action.setImageDescriptor(icon(icon));
    }
    return action;
  }

  public static Button button(Composite parent, String text, Runnable work) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    if (Platform.WS_GTK.equals(Platform.getWS())) {
      // GTK dims a disabled button, unless the theme engine has given it a colour.
      keepFromTheme(button);
      // In the dark it would take on the page's colour, and look like a label.
      followTheme(button, () -> button.setBackground(isDark(button) ? color(0x43484e) : null));
    }
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  /** Makes a control fill its cell without widening it, so that a label wraps. */
  public static <C extends Control> C wrapping(C control, int columns) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(60, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Shows or hides a control in a grid, with the room that it takes. */
  public static void show(Control control, boolean visible) {
    if (control.getLayoutData() == null) {
      control.setLayoutData(new GridData());
    }
    ((GridData) control.getLayoutData()).exclude = !visible;
    control.setVisible(visible);
  }

  /** GTK stretches a table's last column, which would take a number far from its neighbours. */
  public static void endColumns(Table table) {
    new TableColumn(table, SWT.NONE).setWidth(1);
  }

  /** Text for a label or a menu, where an ampersand would mark a shortcut. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /**
   * The theme engine restyles pages only now and then, so in the dark theme they must start out
   * dark.
   */
  public static FormToolkit themed(FormToolkit toolkit, Control window) {
    if (isDark(window)) {
      toolkit.getColors().setBackground(new Color(0x1e, 0x1f, 0x22));
      toolkit.getColors().setForeground(new Color(0xe6, 0xe9, 0xed));
    }
    return toolkit;
  }

  /** Applies the rules of {@code css/dark.css} to a form. */
  public static void styleAsPage(Control form) {
    form.setData("org.eclipse.e4.ui.css.id", "dea-page");
  }

  /** Runs when the control is first painted, and again after each change between light and dark. */
  public static void followTheme(Control control, Runnable colouring) {
    control.addListener(
        SWT.Paint,
        event -> {
          if (!Boolean.valueOf(isDark(control)).equals(control.getData("dark"))) {
            control.setData("dark", isDark(control));
            colouring.run();
          }
        });
  }

  /** Leaves a control's colours to its maker, or to the system. */
  public static void keepFromTheme(Control control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
  }

  public static Color color(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }

  public static boolean isDark(Control control) {
    return control.getShell().getBackground().getRGB().getHSB()[2] < 0.5;
  }

  public static void copy(String text) {
    copy(text, TextTransfer.getInstance());
  }

  public static void copy(Object content, Transfer kind) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    clipboard.setContents(new Object[] {content}, new Transfer[] {kind});
    clipboard.dispose();
  }

  public static void showError(String title, String message) {
    MessageDialog.openError(
        PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
        title,
        literal(message));
  }

  /** Brings a view into sight, and leaves the focus where it is. */
  public static void showView(IWorkbenchPage page, String id) {
    try {
      page.showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      log(e);
    }
  }

  /** Runs on the UI thread, unless the widget is gone by then. */
  public static void later(Widget owner, Runnable work) {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench()
          .getDisplay()
          .asyncExec(
              () -> {
                if (!owner.isDisposed()) {
                  work.run();
                }
              });
    }
  }

  public static void log(Exception fault) {
    Platform.getLog(Ui.class).error(String.valueOf(fault.getMessage()), fault);
  }

  /** Fills a list, and keeps its choice if the new items have it too. */
  public static void offer(Combo combo, List<String> items, int usual) {
    int kept = items.indexOf(combo.getText());
    combo.setItems(items.toArray(String[]::new));
    combo.select(kept < 0 ? usual : kept);
  }
}
