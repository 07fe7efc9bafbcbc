package org.deaworkbench.ui.internal.help;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** The manual in a window of its own, so that it can stay open beside the work. */
public final class HelpWindow extends Window {
  private static final String TITLE = "DEA Workbench Manual";
  private static final String WORKBENCH = "docs/workbench.md";
  private static final int SCROLL_STEP = 24;

  private final Manual manual = new Manual();
  private final Deque<Manual.Place> history = new ArrayDeque<>();
  private Text search;
  private Tree contents;
  private Button back;
  private ScrolledComposite scroller;

  private HelpWindow(Shell parent) {
    super(parent);
    setShellStyle(SWT.SHELL_TRIM);
    setBlockOnOpen(false);
  }

  /** Opens the section of the workbench's page that has this heading; the whole page for none. */
  public static void explain(Shell parent, String heading) {
    show(parent, new Manual.Place(WORKBENCH, heading.toLowerCase(Locale.ROOT).replace(' ', '-')));
  }

  /** Opens a page by the name of its file in {@code docs/}, without the ending. */
  public static void showPage(Shell parent, String name) {
    show(parent, new Manual.Place("docs/" + name + ".md", ""));
  }

  /** Each parent has its own, since a modal dialog blocks all windows but its children. */
  private static void show(Shell parent, Manual.Place place) {
    HelpWindow window =
        Stream.concat(
                Stream.of(parent),
                Arrays.stream(parent.getShells()).filter(shell -> shell.getParent() == parent))
            .map(Shell::getData)
            .filter(HelpWindow.class::isInstance)
            .map(HelpWindow.class::cast)
            .findFirst()
            .orElseGet(() -> new HelpWindow(parent));
    window.open();
    window.search.setText("");
    window.go(place);
    window.getShell().forceActive();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(TITLE);
  }

  @Override
  protected Point getInitialSize() {
    Rectangle screen = getParentShell().getMonitor().getClientArea();
    return new Point(Math.min(1100, screen.width - 160), Math.min(860, screen.height - 100));
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 6).applyTo(area);
    back =
        Ui.button(
            area,
            "Back",
            () -> {
              history.pop();
              go(history.pop());
            });
    search = new Text(area, SWT.SEARCH | SWT.ICON_CANCEL);
    search.setMessage("Search the manual");
    GridDataFactory.fillDefaults().hint(170, SWT.DEFAULT).applyTo(search);
    search.addListener(SWT.Modify, event -> list());
    search.addListener(
        SWT.DefaultSelection,
        event ->
            sections()
                .filter(section -> section.has(words()))
                .findFirst()
                .ifPresent(section -> go(section.place())));
    scroller = new ScrolledComposite(area, SWT.V_SCROLL | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).span(1, 2).hint(100, 100).applyTo(scroller);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setAlwaysShowScrollBars(true);
    scroller.getVerticalBar().setIncrement(SCROLL_STEP);
    scroller.addListener(SWT.Resize, event -> fit());
    contents = new Tree(area, SWT.SINGLE | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(false, true).span(2, 1).hint(200, 100).applyTo(contents);
    contents.addListener(
        SWT.Selection,
        event -> {
          if (event.item != null && event.item.getData() instanceof Manual.Place place) {
            go(place);
          }
        });
    list();
    return area;
  }

  private Stream<Manual.Section> sections() {
    return manual.pages().stream().flatMap(page -> manual.sections(page).stream());
  }

  private List<String> words() {
    return Arrays.stream(search.getText().toLowerCase(Locale.ROOT).split("\\s+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Lists the sections that have all the words that are searched for. */
  private void list() {
    contents.deselectAll();
    contents.removeAll();
    for (String page : manual.pages()) {
      List<Manual.Section> sections = manual.sections(page);
      if (sections.stream().anyMatch(section -> section.has(words()))) {
        TreeItem item = label(new TreeItem(contents, SWT.NONE), sections.get(0));
        sections.stream()
            .skip(1)
            .filter(section -> section.has(words()))
            .forEach(section -> label(new TreeItem(item, SWT.NONE), section));
        item.setExpanded(!words().isEmpty());
      }
    }
    if (contents.getItemCount() == 0) {
      new TreeItem(contents, SWT.NONE).setText("Nothing was found.");
    }
  }

  private static TreeItem label(TreeItem item, Manual.Section section) {
    item.setText(section.title());
    item.setData(section.place());
    return item;
  }

  private void go(Manual.Place place) {
    if (!place.equals(history.peek())) {
      history.push(place);
    }
    back.setEnabled(history.size() > 1);
    PageView view = new PageView(scroller, manual, place.page(), this::go);
    fit();
    view.show(place.anchor(), words());
    Arrays.stream(contents.getItems())
        .flatMap(page -> Stream.concat(Stream.of(page), Arrays.stream(page.getItems())))
        .filter(item -> place.equals(item.getData()))
        .findFirst()
        .ifPresent(contents::setSelection);
  }

  private void fit() {
    if (scroller.getContent() != null) {
      scroller.setMinHeight(
          scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
      ((Composite) scroller.getContent()).layout();
    }
  }
}
