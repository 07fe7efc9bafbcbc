package org.deaworkbench.ui.internal.forms;

import java.util.List;
import org.deaworkbench.io.chart.DiagramPlot;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.AnalysisRules;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.results.ChartCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;

/** The drawing that a kind of analysis makes of its settings, which follows each edit. */
final class DiagramSection {
  private static final int HEIGHT = 190;

  private DiagramSection() {}

  static void fill(Fields fields, Session session, Composite parent, Analysis analysis) {
    AnalysisRules rules = AnalysisKinds.rules(analysis);
    if (rules.diagram(analysis).isEmpty()) {
      return;
    }
    Composite body = fields.section(parent, "Inside a unit", "", 1);
    Composite frame = fields.toolkit().createComposite(body);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, HEIGHT).applyTo(frame);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(frame);
    ChartCanvas canvas = new ChartCanvas(frame, units -> {});
    Runnable redraw =
        () ->
            rules
                .diagram(analysis)
                .ifPresent(
                    diagram -> {
                      frame.setData(diagram);
                      canvas.show(palette -> DiagramPlot.draw(diagram, List.of(), palette));
                    });
    session.listen(
        frame,
        change -> {
          if (change == Session.Change.MODEL) {
            redraw.run();
          }
        });
    redraw.run();
  }
}
