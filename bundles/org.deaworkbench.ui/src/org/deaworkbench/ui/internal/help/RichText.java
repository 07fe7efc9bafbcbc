package org.deaworkbench.ui.internal.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;

/** The text of a paragraph or a cell, with its emphasis, its code and its links. */
final class RichText {
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> ranges = new ArrayList<>();
  private final Function<String, Optional<Manual.Place>> links;
  private final Color linkColor;

  RichText(Node block, Function<String, Optional<Manual.Place>> links, Color linkColor) {
    this.links = links;
    this.linkColor = linkColor;
    add(block, new StyleRange());
  }

  String text() {
    return text.toString();
  }

  /** A link's range has its place as its data. */
  StyleRange[] ranges() {
    return ranges.toArray(StyleRange[]::new);
  }

  private void add(Node node, StyleRange inherited) {
    StyleRange style = (StyleRange) inherited.clone();
    if (node instanceof Text words) {
      append(words.getLiteral(), style);
    } else if (node instanceof Code code) {
      style.font = JFaceResources.getTextFont();
      append(code.getLiteral(), style);
    } else if (node instanceof HtmlInline markup) {
      append(markup.getLiteral(), style);
    } else if (node.getFirstChild() == null) {
      append(" ", style);
    } else if (node instanceof StrongEmphasis || node instanceof Emphasis) {
      style.fontStyle |= node instanceof Emphasis ? SWT.ITALIC : SWT.BOLD;
    } else if (node instanceof Link link && links.apply(link.getDestination()).isPresent()) {
      style.data = links.apply(link.getDestination()).get();
      style.underline = true;
      style.underlineStyle = SWT.UNDERLINE_LINK;
      style.foreground = linkColor;
    }
    Manual.children(node).forEach(child -> add(child, style));
  }

  private void append(String words, StyleRange style) {
    style.start = text.length();
    style.length = words.length();
    ranges.add(style);
    text.append(words);
  }
}
