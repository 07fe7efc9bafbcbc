package org.deaworkbench.ui.internal.forms;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.InstalledKind;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.data.DataPage;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.AdviceBar;
import org.deaworkbench.ui.internal.results.CheckPage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The study's name and notes, its factors and their roles, and what to do next. */
public final class OverviewPage extends FieldsPage {
  public static final String ID = "Overview";

  private record Step(String text, String icon, Runnable work) {}

  public OverviewPage(Session session) {
    super(session, ID);
  }

  @Override
  protected void create(Composite body, FormToolkit toolkit) {
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .spacing(18, 10)
        .applyTo(createContent(body, toolkit));
  }

  @Override
  protected List<?> shape() {
    return List.of(
        List.copyOf(session.study().getFactors()),
        Definitions.of(session.study()),
        List.copyOf(session.study().getAttributes()),
        hasPeriods(),
        steps().stream().map(Step::text).toList());
  }

  @Override
  protected void fill(Composite parent) {
    Study study = session.study();
    Composite left = column(parent);
    Composite about = fields.section(left, "Study", "", 2);
    fields.labelled(about, study, Literals.STUDY__NAME);
    fields.labelled(about, study, Literals.STUDY__NOTES);
    if (hasPeriods()) {
      fields.labelled(about, study, Literals.STUDY__PERIOD_ORDER);
    }
    fields.message(about, study, 2);
    new AdviceBar(about, fields.toolkit(), 2, session, session.host()::run, this::reflow);
    Composite next = fields.section(left, "What to do next", "", 1);
    steps().forEach(step -> fields.link(next, step.text(), step.icon(), step.work()));
    fields.note(next, "Or ask the data a new question:", 1);
    for (InstalledKind kind : AnalysisKinds.installed().all()) {
      EClass type = kind.rules().settings();
      fields
          .link(
              next,
              Labels.question(type),
              type == Literals.ALLOCATION ? "allocation" : "analysis",
              () -> Questions.ask(session, type))
          .setToolTipText(Ui.literal(kind.name() + ". " + kind.description()));
    }
    Composite right = column(parent);
    fields.rows(
        right,
        study,
        Literals.STUDY__FACTORS,
        List.of(Literals.ELEMENT__NAME, Literals.FACTOR__ROLE),
        "");
    FormulaSections.fillColumns(fields, session, right);
    fields.rows(
        right,
        study,
        Literals.STUDY__ATTRIBUTES,
        List.of(Literals.ELEMENT__NAME),
        "Columns of text, such as a region, for budgets by group.");
    Composite roles = fields.section(right, "What the roles mean", "", 2);
    for (Role role : Role.VALUES) {
      Label name = fields.toolkit().createLabel(roles, Studies.words(role));
      GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(name);
      fields.note(roles, Labels.meaning(role), 1);
    }
  }

  private boolean hasPeriods() {
    return !session.study().getPeriodOrder().isEmpty()
        || session.study().getUnits().stream().anyMatch(unit -> !Studies.period(unit).isEmpty());
  }

  private Composite column(Composite parent) {
    Composite column = fields.toolkit().createComposite(parent);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
    GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(column);
    return column;
  }

  private List<Step> steps() {
    Study study = session.study();
    List<Step> steps = new ArrayList<>();
    List<Problem> errors = session.problems().stream().filter(Problem::isError).toList();
    String data =
        study.getUnits().isEmpty()
            ? "Type or paste your data"
            : "Look over the " + Labels.size(study);
    steps.add(new Step(data, "import", () -> session.host().showPage(DataPage.ID)));
    if (!study.getUnits().isEmpty()) {
      steps.add(new Step("Update the data from a file...", "import", session.host()::update));
    }
    if (!errors.isEmpty() && !study.getUnits().isEmpty()) {
      steps.add(
          new Step(
              errors.size() == 1
                  ? "Mend 1 error"
                  : "Mend " + Decimals.readable(errors.size()) + " errors",
              "stop",
              () ->
                  session.problems().stream()
                      .filter(Problem::isError)
                      .findFirst()
                      .ifPresent(session.host()::reveal)));
    }
    if (errors.isEmpty()) {
      steps.add(
          new Step(
              "Check the data for slips", "problems", () -> session.host().showPage(CheckPage.ID)));
    }
    study.getAnalyses().stream()
        .limit(3)
        .forEach(
            analysis ->
                steps.add(
                    new Step(
                        "Run '" + shortened(Labels.text(analysis)) + "'",
                        "run",
                        () -> {
                          session.select(analysis);
                          session.host().run();
                        })));
    return steps;
  }
}
