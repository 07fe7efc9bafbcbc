package org.deaworkbench.ui.internal.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.RunOutcome;
import org.deaworkbench.ui.internal.editing.Runs;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.forms.AnalysesPage;
import org.deaworkbench.ui.internal.forms.FieldsPage;
import org.deaworkbench.ui.internal.forms.Questions;
import org.deaworkbench.ui.internal.page.AdviceBar;
import org.deaworkbench.ui.internal.page.ErrorStyle;
import org.deaworkbench.ui.internal.results.ResultTable;
import org.deaworkbench.ui.internal.results.Summary;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** An allocation's budgets as sliders, beside the plan, which is found anew as they move. */
public final class WhatIfPage extends FieldsPage {
  public static final String ID = "What if";
  private static final int SLIDERS_WIDTH = 380;

  private final List<BudgetSlider> sliders = new ArrayList<>();
  private Composite plan;
  private Label status;
  private Summary summary;
  private Composite frame;
  private ResultTable table;
  private FirstLook firstLook;
  private Optional<Result> shown = Optional.empty();
  private Optional<RangesJob> ranges = Optional.empty();
  private Object rangesOf = this;
  private Object runOf = this;
  private boolean due;

  public WhatIfPage(Session session) {
    super(session, ID);
  }

  @Override
  protected void create(Composite body, FormToolkit toolkit) {
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(20, 0).applyTo(body);
    GridDataFactory.fillDefaults()
        .hint(SLIDERS_WIDTH, SWT.DEFAULT)
        .applyTo(createContent(body, toolkit));
    plan = toolkit.createComposite(body);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 400).applyTo(plan);
    GridLayoutFactory.fillDefaults().applyTo(plan);
    status = Ui.wrapping(toolkit.createLabel(plan, "", SWT.WRAP), 1);
    new AdviceBar(plan, toolkit, 1, session, () -> {}, this::reflow);
    summary = new Summary(plan, toolkit, session, this::reflow, buttons -> {});
    summary.show(shown);
    frame = toolkit.createComposite(plan);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(frame);
    table = new ResultTable(frame, toolkit, row -> {}, (row, column) -> {});
    Ui.show(frame, false);
    firstLook = new FirstLook(session, plan, this::followSoon);
    body.addListener(SWT.Dispose, event -> rest());
  }

  @Override
  protected boolean picksAnalysis() {
    return true;
  }

  @Override
  protected List<?> shape() {
    return allocation()
        .<List<?>>map(allocation -> List.of(allocation, List.copyOf(allocation.getBudgets())))
        .orElse(allocations().stream().map(other -> List.of(other, Labels.text(other))).toList());
  }

  @Override
  protected void fill(Composite parent) {
    rest();
    sliders.clear();
    if (allocation().isEmpty()) {
      Composite choices =
          fields.section(
              parent,
              "Budgets",
              "This page lets you drag the budgets of an allocation, and see the plan follow.",
              1);
      allocations()
          .forEach(
              other ->
                  fields.link(
                      choices,
                      "Try '" + shortened(Labels.text(other)) + "'",
                      "allocation",
                      () -> session.select(other)));
      fields.link(
          choices,
          "Share out a new budget",
          "add",
          () -> Questions.ask(session, Literals.ALLOCATION));
    } else {
      Composite budgets =
          fields.section(parent, "Budgets", "Drag one. The green stretch has a plan.", 2);
      allocation()
          .get()
          .getBudgets()
          .forEach(
              budget ->
                  sliders.add(
                      new BudgetSlider(budgets, fields, session, budget, this::followSoon)));
      GridDataFactory.swtDefaults()
          .span(2, 1)
          .applyTo(
              fields.link(
                  budgets,
                  "Add a budget, or change other settings",
                  "setting",
                  () -> session.host().showPage(AnalysesPage.ID)));
    }
    followSoon();
  }

  @Override
  protected void refresh(Session.Change change) {
    super.refresh(change);
    followSoon();
  }

  @Override
  public void setActive(boolean active) {
    super.setActive(active);
    if (active && plan != null) {
      followSoon();
    } else if (plan != null) {
      rest();
    }
  }

  @Override
  public void perform(Edit edit) {
    if (shown.isPresent() && edit == Edit.COPY) {
      Ui.copy(table.asText());
    } else if (edit == Edit.SELECT_ALL) {
      table.selectAll();
    }
  }

  /** Once for many changes, and never for the state between a drag's undo and its next edit. */
  private void followSoon() {
    if (!due) {
      due = true;
      Ui.later(
          plan,
          () -> {
            due = false;
            if (isActive() && isBuilt()) {
              sliders.forEach(BudgetSlider::refresh);
              allocation().ifPresent(this::compute);
              show();
            }
          });
    }
  }

  private void compute(Allocation allocation) {
    boolean dragged = sliders.stream().anyMatch(BudgetSlider::isDragged);
    boolean answered = isAnswered(allocation);
    Object now = List.of(allocation, session.state());
    if (answered) {
      firstLook.forget();
    } else {
      findPlan(allocation, now, dragged);
    }
    if (session.runs().progress().isEmpty()) {
      runOf = this;
    }
    if (!now.equals(rangesOf)) {
      abandonRanges();
      List<BudgetSlider> unmarked = sliders.stream().filter(slider -> !slider.isMarked()).toList();
      unmarked.forEach(slider -> slider.unmark("Finding the totals that have a plan..."));
      if (!dragged && (answered || firstLook.isOf(now))) {
        rangesOf = now;
        ranges = Optional.of(new RangesJob(session, unmarked, plan, this::reflow));
        ranges.get().schedule();
      }
    }
  }

  /** While a slider moves, each run may finish, or a quick hand would never see a plan. */
  private void findPlan(Allocation allocation, Object now, boolean dragged) {
    Runs runs = session.runs();
    boolean outdated = runOf != this && !now.equals(runOf);
    if (FirstLook.isQuicker(allocation) && (dragged || !firstLook.isOf(now))) {
      if (outdated) {
        runs.abandon();
      }
      firstLook.take(allocation, now, !dragged);
    } else if (runs.progress().isEmpty() || outdated && !dragged) {
      runOf = now;
      runs.start(allocation, obstacle -> {});
    }
  }

  private void show() {
    boolean waiting = allocation().filter(allocation -> !isAnswered(allocation)).isPresent();
    Optional<String> failure = allocation().flatMap(session.runs()::failure);
    // After a refusal, the last plan is from long ago, and must not flash up between two more.
    Optional<Result> result =
        allocation().flatMap(session.runs()::result).filter(any -> !waiting || shown.isPresent());
    String text =
        waiting
            ? "Finding the plan for these budgets..."
            : result.isPresent() ? "The plan for these budgets:" : "";
    if (waiting && firstLook.outcome().orElse(null) instanceof RunOutcome.Found found) {
      result = Optional.of(found.result());
      text = "A first look, not yet refined. The final plan follows when the budgets are at rest.";
    } else if (waiting && firstLook.outcome().orElse(null) instanceof RunOutcome.Failed failed) {
      failure = Optional.of(failed.reason());
    }
    show(
        failure.isPresent() ? Optional.empty() : result,
        Ui.literal(failure.orElse(text)),
        failure.isPresent());
  }

  private void show(Optional<Result> result, String text, boolean error) {
    if (!result.equals(shown)) {
      summary.show(result);
      result.ifPresent(found -> table.show(found.getTables().get(0)));
    }
    if (!result.equals(shown) || !text.equals(status.getText())) {
      shown = result;
      status.setText(text);
      ErrorStyle.apply(status, error);
      Ui.show(frame, shown.isPresent());
      plan.layout(true, true);
    }
  }

  /** Stops the work that only this page has a use for. */
  private void rest() {
    firstLook.forget();
    abandonRanges();
  }

  private boolean isAnswered(Allocation allocation) {
    return session.currentResult().isPresent() || session.runs().failure(allocation).isPresent();
  }

  private void abandonRanges() {
    ranges.ifPresent(RangesJob::abandon);
    ranges = Optional.empty();
    rangesOf = this;
  }

  private Optional<Allocation> allocation() {
    return session.analysis().filter(Allocation.class::isInstance).map(Allocation.class::cast);
  }

  private List<Analysis> allocations() {
    return session.study().getAnalyses().stream().filter(Allocation.class::isInstance).toList();
  }
}
