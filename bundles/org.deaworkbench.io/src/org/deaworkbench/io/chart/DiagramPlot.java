package org.deaworkbench.io.chart;

import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.model.Diagram;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;

/** Boxes in a row. What comes from outside enters from above, and what leaves goes down. */
public final class DiagramPlot extends Plot {
  private static final long serialVersionUID = 1L;
  private static final double LINE = 15;
  private static final double ARROW = 22;
  private static final double BOX_HEIGHT = 48;
  private static final double HEAD = 5;

  private final transient Diagram diagram;
  private final transient List<String> captions;
  private final transient Palette palette;

  private DiagramPlot(Diagram diagram, List<String> captions, Palette palette) {
    this.diagram = diagram;
    this.captions = captions;
    this.palette = palette;
  }

  /** {@code captions} has a second line for each box, such as its score, or is empty. */
  public static Drawing draw(Diagram diagram, List<String> captions, Palette palette) {
    return new Drawing(
        new DiagramPlot(diagram, captions, palette), false, palette, entity -> Optional.empty());
  }

  @Override
  public String getPlotType() {
    return "Diagram";
  }

  @Override
  public void draw(
      Graphics2D graphics,
      Rectangle2D area,
      Point2D anchor,
      PlotState parent,
      PlotRenderingInfo info) {
    graphics.setFont(Drawing.FONT);
    graphics.setStroke(new BasicStroke(1.4f));
    double cell = area.getWidth() / Math.max(1, diagram.boxes().size());
    int room = (int) Math.max(1, (area.getHeight() / 2 - BOX_HEIGHT / 2 - ARROW - 4) / LINE);
    for (int i = 0; i < diagram.boxes().size(); i++) {
      String name = diagram.boxes().get(i);
      Rectangle2D box = box(area, i);
      double x = box.getCenterX();
      graphics.setPaint(palette.series().get(0));
      graphics.draw(
          new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), BOX_HEIGHT, 10, 10));
      write(
          graphics,
          captions.isEmpty() ? List.of(name) : List.of(name, captions.get(i)),
          x,
          box.getCenterY() - (captions.isEmpty() ? 0.5 : 1) * LINE,
          box.getWidth() - 4);
      List<String> entering = labels("", name, room);
      if (!entering.isEmpty()) {
        write(graphics, entering, x, box.getY() - ARROW - 3 - LINE * entering.size(), cell * 0.7);
        arrow(graphics, new Line2D.Double(x, box.getY() - ARROW, x, box.getY()));
      }
      List<String> leaving = labels(name, "", room);
      if (!leaving.isEmpty()) {
        write(graphics, leaving, x, box.getMaxY() + ARROW, cell * 0.7);
        arrow(graphics, new Line2D.Double(x, box.getMaxY(), x, box.getMaxY() + ARROW));
      }
    }
    drawLinks(graphics, area, cell);
  }

  /** A link to the next box runs straight. Any other goes round below, in a lane of its own. */
  private void drawLinks(Graphics2D graphics, Rectangle2D area, double cell) {
    double lane = area.getMaxY() - 3;
    for (int from = 0; from < diagram.boxes().size(); from++) {
      for (int to = 0; to < diagram.boxes().size(); to++) {
        List<String> labels = labels(diagram.boxes().get(from), diagram.boxes().get(to), 3);
        Rectangle2D start = box(area, from);
        Rectangle2D end = box(area, to);
        if (!labels.isEmpty() && to == from + 1) {
          arrow(
              graphics,
              new Line2D.Double(start.getMaxX(), start.getCenterY(), end.getX(), end.getCenterY()));
          write(
              graphics,
              labels,
              (start.getMaxX() + end.getX()) / 2,
              start.getY() - 2 - LINE * labels.size(),
              cell * 0.6);
        } else if (!labels.isEmpty()) {
          double leave = to > from ? start.getMaxX() - 6 : start.getX() + 6;
          double enter = to > from ? end.getX() + 6 : end.getMaxX() - 6;
          graphics.setPaint(palette.text());
          graphics.draw(new Line2D.Double(leave, start.getMaxY(), leave, lane));
          graphics.draw(new Line2D.Double(leave, lane, enter, lane));
          arrow(graphics, new Line2D.Double(enter, lane, enter, end.getMaxY()));
          write(
              graphics,
              List.of(String.join(", ", labels)),
              (leave + enter) / 2,
              lane - LINE - 1,
              Math.abs(enter - leave));
          lane -= LINE + 2;
        }
      }
    }
  }

  private Rectangle2D box(Rectangle2D area, int position) {
    double cell = area.getWidth() / diagram.boxes().size();
    double width = Math.min(cell * 0.76, 150);
    return new Rectangle2D.Double(
        area.getX() + cell * (position + 0.5) - width / 2,
        area.getCenterY() - BOX_HEIGHT / 2,
        width,
        BOX_HEIGHT);
  }

  private List<String> labels(String from, String to, int room) {
    List<String> all =
        diagram.arrows().stream()
            .filter(arrow -> arrow.from().equals(from) && arrow.to().equals(to))
            .map(Diagram.Arrow::label)
            .toList();
    return all.size() <= room
        ? all
        : Stream.concat(all.stream().limit(room - 1L), Stream.of((all.size() - room + 1) + " more"))
            .toList();
  }

  private void write(
      Graphics2D graphics, List<String> lines, double centre, double top, double width) {
    graphics.setPaint(palette.text());
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      // Smaller letters first, and fewer only if they would be too small to read.
      float size =
          (float)
              Math.max(
                  8,
                  Math.min(1, width / graphics.getFontMetrics(Drawing.FONT).stringWidth(line))
                      * Drawing.FONT.getSize());
      graphics.setFont(Drawing.FONT.deriveFont((float) Math.floor(size)));
      FontMetrics metrics = graphics.getFontMetrics();
      while (line.length() > 2 && metrics.stringWidth(line) > width + 4) {
        line = line.substring(0, line.length() - 2) + "…";
      }
      graphics.drawString(
          line,
          (float) (centre - metrics.stringWidth(line) / 2.0),
          (float) (top + LINE * (i + 0.8)));
    }
  }

  private void arrow(Graphics2D graphics, Line2D line) {
    double alongX = HEAD * Math.signum(line.getX2() - line.getX1());
    double alongY = HEAD * Math.signum(line.getY2() - line.getY1());
    Path2D head = new Path2D.Double();
    head.moveTo(line.getX2(), line.getY2());
    head.lineTo(
        line.getX2() - 1.6 * alongX + 0.8 * alongY, line.getY2() - 1.6 * alongY + 0.8 * alongX);
    head.lineTo(
        line.getX2() - 1.6 * alongX - 0.8 * alongY, line.getY2() - 1.6 * alongY - 0.8 * alongX);
    head.closePath();
    graphics.setPaint(palette.text());
    graphics.draw(line);
    graphics.fill(head);
  }
}
