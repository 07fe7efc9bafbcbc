package org.deaworkbench.ui.internal.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** One page of the manual in plain widgets, since a machine need not have a browser for SWT. */
final class PageView {
  private static final int GAP = 10;
  private static final int INDENT = 18;
  private static final int LONGEST_CELL = 70;

  private final Manual manual;
  private final String page;
  private final Consumer<Manual.Place> onLink;
  private final ScrolledComposite scroller;
  private final Composite sheet;
  private final boolean dark;
  private final RowsLayout layout = new RowsLayout();
  private final Map<String, Control> headings = new HashMap<>();

  /** Becomes the scroller's content. */
  PageView(ScrolledComposite scroller, Manual manual, String page, Consumer<Manual.Place> onLink) {
    this.scroller = scroller;
    this.manual = manual;
    this.page = page;
    this.onLink = onLink;
    dark = Ui.isDark(scroller);
    sheet = coloured(new Composite(scroller, SWT.NONE));
    sheet.setLayout(layout);
    sheet.addListener(
        SWT.Paint,
        event -> {
          event.gc.setForeground(color(0xd5dae0, 0x4a4f55));
          layout.paintRules(event.gc);
        });
    Manual.children(manual.page(page)).forEach(block -> add(block, 0, ""));
    Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
    scroller.setContent(sheet);
  }

  /** Marks the words, and scrolls to the heading, or to the first of them below it. */
  void show(String anchor, List<String> words) {
    int top =
        Optional.ofNullable(headings.get(anchor)).map(heading -> heading.getLocation().y).orElse(0);
    List<Integer> found = new ArrayList<>();
    for (Control control : sheet.getChildren()) {
      if (control instanceof StyledText text && mark(text, words) && text.getLocation().y >= top) {
        found.add(text.getLocation().y);
      }
    }
    scroller.setOrigin(
        0,
        Math.max(
            top - GAP, found.stream().findFirst().orElse(0) - scroller.getClientArea().height / 3));
  }

  private boolean mark(StyledText text, List<String> words) {
    boolean any = false;
    for (String word : words) {
      Matcher match =
          Pattern.compile(word, Pattern.LITERAL | Pattern.CASE_INSENSITIVE).matcher(text.getText());
      while (match.find()) {
        StyleRange style =
            Optional.ofNullable(text.getStyleRangeAtOffset(match.start()))
                .orElseGet(StyleRange::new);
        style.start = match.start();
        style.length = match.end() - match.start();
        style.background = color(0xffe9a8, 0x6b5410);
        text.setStyleRange(style);
        any = true;
      }
    }
    return any;
  }

  private void add(Node block, int indent, String bullet) {
    if (block instanceof Heading heading) {
      StyledText text = text(block);
      text.setFont(
          JFaceResources.managerFor(text)
              .create(
                  FontDescriptor.createFrom(text.getFont())
                      .increaseHeight(Math.max(0, 10 - 3 * heading.getLevel()))
                      .setStyle(SWT.BOLD)));
      headings.putIfAbsent(Manual.anchor(heading), text);
      addRow(text, indent, 2 * GAP);
    } else if (block instanceof Paragraph && block.getFirstChild() instanceof Image image) {
      Manual.file(page, image.getDestination())
          .ifPresent(file -> addRow(coloured(new Picture(sheet, file)), indent, GAP));
    } else if (block instanceof Paragraph && !bullet.isEmpty()) {
      layout.add(
          new RowsLayout.Row(
              List.of(text(bullet), text(block)),
              new double[] {0.035, 0.965},
              indent - INDENT,
              GAP / 2,
              false));
    } else if (block instanceof Paragraph) {
      addRow(text(block), indent, GAP);
    } else if (block instanceof IndentedCodeBlock code) {
      addCode(code.getLiteral(), indent);
    } else if (block instanceof FencedCodeBlock code) {
      addCode(code.getLiteral(), indent);
    } else if (block instanceof TableBlock) {
      addTable(
          Manual.children(block).stream()
              .flatMap(part -> Manual.children(part).stream())
              .map(Manual::children)
              .toList(),
          indent);
    } else if (block instanceof ListBlock) {
      addList(block, indent + INDENT);
    } else {
      Manual.children(block).forEach(part -> add(part, indent + INDENT, ""));
    }
  }

  private void addList(Node list, int indent) {
    int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
    for (Node item : Manual.children(list)) {
      String bullet = list instanceof OrderedList ? number++ + "." : "•";
      Manual.children(item)
          .forEach(
              part ->
                  add(
                      part,
                      part == item.getFirstChild() ? indent : indent + INDENT,
                      part == item.getFirstChild() ? bullet : ""));
    }
  }

  private void addCode(String code, int indent) {
    StyledText text = text(code.stripTrailing());
    text.setFont(JFaceResources.getTextFont());
    text.setBackground(color(0xf2f4f7, 0x2b2d30));
    text.setMarginColor(text.getBackground());
    text.setMargins(8, 6, 8, 6);
    addRow(text, indent, GAP);
  }

  /** A column's share of the width follows its longest cell, up to a limit. */
  private void addTable(List<List<Node>> rows, int indent) {
    List<List<StyledText>> cells =
        rows.stream().map(row -> row.stream().map(this::text).toList()).toList();
    double[] lengths =
        IntStream.range(0, cells.get(0).size())
            .mapToDouble(
                column ->
                    6
                        + cells.stream()
                            .mapToInt(row -> Math.min(LONGEST_CELL, row.get(column).getCharCount()))
                            .max()
                            .orElse(0))
            .toArray();
    double sum = Arrays.stream(lengths).sum();
    double[] shares = Arrays.stream(lengths).map(length -> length / sum).toArray();
    cells
        .get(0)
        .forEach(
            heading ->
                heading.setFont(
                    JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)));
    cells.forEach(
        row ->
            layout.add(
                new RowsLayout.Row(List.copyOf(row), shares, indent, GAP, row != cells.get(0))));
  }

  private void addRow(Control control, int indent, int gap) {
    layout.add(new RowsLayout.Row(List.of(control), new double[] {1}, indent, gap, false));
  }

  private StyledText text(Node block) {
    RichText rich =
        new RichText(block, link -> manual.follow(page, link), color(0x0b62a4, 0x6fc5ee));
    StyledText text = text(rich.text());
    text.setStyleRanges(rich.ranges());
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                linkAt(text, event)
                    .map(link -> text.getDisplay().getSystemCursor(SWT.CURSOR_HAND))
                    .orElse(null)));
    // Following a link disposes of its text, so it waits until the click is over.
    text.addListener(
        SWT.MouseUp,
        event ->
            linkAt(text, event)
                .filter(link -> text.getSelectionCount() == 0)
                .ifPresent(link -> Ui.later(scroller, () -> onLink.accept(link))));
    return text;
  }

  private StyledText text(String words) {
    StyledText text = coloured(new StyledText(sheet, SWT.WRAP | SWT.READ_ONLY));
    text.setText(words);
    text.setCaret(null);
    text.setLineSpacing(2);
    return text;
  }

  private static Optional<Manual.Place> linkAt(StyledText text, Event event) {
    int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
    return offset < 0 || offset >= text.getCharCount()
        ? Optional.empty()
        : Optional.ofNullable(text.getStyleRangeAtOffset(offset))
            .map(range -> (Manual.Place) range.data);
  }

  private <C extends Control> C coloured(C control) {
    Ui.keepFromTheme(control);
    control.setBackground(color(0xffffff, 0x1e1f22));
    control.setForeground(color(0x24292f, 0xe6e9ed));
    return control;
  }

  private Color color(int onLight, int onDark) {
    return Ui.color(dark ? onDark : onLight);
  }
}
