package org.deaworkbench.ui.internal.whatif;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.forms.BudgetTotals;
import org.deaworkbench.ui.internal.forms.Fields;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** One budget to drag. The study follows at once, and a whole drag is undone as one edit. */
final class BudgetSlider implements Track.Gestures {
  private final Session session;
  private final Budget budget;
  private final Runnable onDrop;
  private final Label name;
  private final Track track;
  private final Label range;
  private BudgetScale scale;
  private Optional<Object> stateOfMark = Optional.empty();
  private Optional<Object> stateOfDrag = Optional.empty();

  /** Adds rows to a grid of two columns. */
  BudgetSlider(Composite parent, Fields fields, Session session, Budget budget, Runnable onDrop) {
    this.session = session;
    this.budget = budget;
    this.onDrop = onDrop;
    scale = BudgetScale.of(budget);
    name = fields.note(parent, "", 1);
    name.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.swtDefaults()
        .indent(8, 0)
        .hint(110, SWT.DEFAULT)
        .applyTo(fields.add(parent, budget, Literals.BUDGET__TOTAL));
    track = new Track(parent, fields.toolkit(), budget, this);
    fields.note(parent, 2, () -> "Today " + BudgetTotals.text(budget));
    range = fields.note(parent, "", 2);
    range.setData(budget);
    GridDataFactory.swtDefaults()
        .span(2, 1)
        .hint(1, 4)
        .applyTo(fields.toolkit().createLabel(parent, ""));
    refresh();
  }

  Budget budget() {
    return budget;
  }

  List<Amount> totals() {
    return scale.totals();
  }

  boolean isDragged() {
    return track.isDragged();
  }

  /** Whether the mark is of the study as it is now. Moving this slider does not outdate it. */
  boolean isMarked() {
    return stateOfMark.equals(Optional.of(session.state()));
  }

  void refresh() {
    if (!isDragged() && !scale.suits(budget)) {
      stateOfMark = Optional.empty();
      scale = BudgetScale.of(budget);
    }
    name.setText(
        Ui.literal(
            Budgets.subject(budget)
                + ", "
                + Labels.text(budget.getRelation())
                + (budget.isSoft() ? ", soft" : "")));
    track.place(place(), scale.share(Amount.of(0)));
  }

  /** Marks these totals as those that have a plan. */
  void mark(List<Amount> workable) {
    stateOfMark = Optional.of(session.state());
    if (workable.isEmpty()) {
      track.mark(Optional.of(List.of()));
      range.setText("No plan was found by moving this one alone.");
      return;
    }
    Amount least = workable.get(0);
    Amount greatest = workable.get(workable.size() - 1);
    boolean openBelow = scale.share(least) <= 0;
    boolean openAbove = scale.share(greatest) >= 1;
    track.mark(Optional.of(List.of(scale.share(least), scale.share(greatest))));
    range.setText(
        "A plan exists from "
            + least
            + (openBelow ? " or less" : "")
            + " to "
            + greatest
            + (openAbove ? " or more." : "."));
  }

  void unmark(String reason) {
    stateOfMark = Optional.empty();
    track.mark(Optional.empty());
    range.setText(reason);
  }

  @Override
  public void drag(double place) {
    Amount total = scale.at(place, 0);
    if (!total.equals(budget.getTotal()) && Studies.of(budget).isPresent()) {
      boolean marked = isMarked();
      if (stateOfDrag.equals(Optional.of(session.state()))) {
        session.stack().undo();
      }
      Object before = session.state();
      set(total, marked);
      stateOfDrag = Optional.of(session.state()).filter(state -> state != before);
    }
  }

  @Override
  public void drop() {
    stateOfDrag = Optional.empty();
    onDrop.run();
  }

  @Override
  public void step(int steps) {
    if (Studies.of(budget).isPresent()) {
      set(scale.at(place(), steps), isMarked());
    }
  }

  private double place() {
    return scale.share(Objects.requireNonNullElse(budget.getTotal(), Amount.of(0)));
  }

  private void set(Amount total, boolean marked) {
    new Edits(session).set(budget, Literals.BUDGET__TOTAL, Optional.of(total));
    stateOfMark = Optional.of(session.state()).filter(state -> marked);
  }
}
