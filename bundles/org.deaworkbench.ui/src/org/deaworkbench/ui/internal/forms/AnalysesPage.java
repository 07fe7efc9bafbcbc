package org.deaworkbench.ui.internal.forms;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.InstalledKind;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.FollowUp;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.AdviceBar;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The study's analyses beside a form for the selected one, made from its metamodel. */
public final class AnalysesPage extends FieldsPage {
  public static final String ID = "Analyses";

  private static final int SETTING_WIDTH = 410;

  private TableViewer list;
  private Button duplicate;
  private Button remove;

  public AnalysesPage(Session session) {
    super(session, ID);
  }

  @Override
  protected void create(Composite body, FormToolkit toolkit) {
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 6).spacing(14, 0).applyTo(body);
    Composite master = toolkit.createComposite(body);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.BEGINNING)
        .hint(200, SWT.DEFAULT)
        .applyTo(master);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(master);
    list = new TableViewer(toolkit.createTable(master, SWT.SINGLE | SWT.BORDER));
    GridDataFactory.fillDefaults().grab(true, false).hint(100, 200).applyTo(list.getControl());
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(
        LabelProvider.createTextImageProvider(
            Labels::text, analysis -> Labels.image((EObject) analysis)));
    list.setInput(session.study().getAnalyses());
    list.addSelectionChangedListener(
        event -> {
          if (event.getStructuredSelection().getFirstElement() instanceof Analysis analysis) {
            session.select(analysis);
          }
        });
    Edits edits = new Edits(session);
    Button add = Ui.button(master, "Add...", () -> {});
    add.setMenu(kinds(add));
    add.addListener(SWT.Selection, event -> add.getMenu().setVisible(true));
    duplicate =
        Ui.button(
            master,
            "Duplicate as a scenario",
            () ->
                session
                    .analysis()
                    .filter(analysis -> commit())
                    .map(edits::duplicate)
                    .ifPresent(session::select));
    remove = Ui.button(master, "Remove", this::removeSelected);
    Stream.of(add, duplicate, remove).forEach(GridDataFactory.fillDefaults()::applyTo);
    createContent(body, toolkit);
  }

  @Override
  protected void refresh(Session.Change change) {
    list.refresh();
    StructuredSelection selection = new StructuredSelection(session.analysis().stream().toList());
    if (!selection.equals(list.getSelection())) {
      list.setSelection(selection, true);
    }
    duplicate.setEnabled(!selection.isEmpty());
    remove.setEnabled(!selection.isEmpty());
    super.refresh(change);
  }

  /** A refusal is explained, and its advice offered, at the top. */
  @Override
  public void reveal(Problem problem) {
    super.reveal(problem);
    if (problem.subject() instanceof Analysis analysis
        && session.runs().advice(analysis).isPresent()) {
      getManagedForm().getForm().setOrigin(0, 0);
    }
  }

  @Override
  public void perform(Edit edit) {
    if (edit == Edit.DELETE && list.getControl().isFocusControl()) {
      removeSelected();
    }
  }

  @Override
  protected List<?> shape() {
    return session
        .analysis()
        .map(
            analysis ->
                List.of(
                    analysis,
                    List.copyOf(analysis.eContents()),
                    settings(analysis),
                    SelectionSections.isShown(analysis),
                    analysis instanceof Allocation allocation
                        ? AllocationSections.shape(allocation)
                        : List.of()))
        .orElse(List.of());
  }

  @Override
  protected void fill(Composite parent) {
    if (session.analysis().isEmpty()) {
      fields.note(parent, "There is no analysis yet. Choose Add to ask the data a question.", 1);
      return;
    }
    Analysis analysis = session.analysis().get();
    List<EStructuralFeature> settings = settings(analysis);
    List<EReference> lists =
        analysis.eClass().getEAllContainments().stream().filter(settings::contains).toList();
    Composite main =
        fields.section(
            parent, Labels.type(analysis.eClass()), Labels.description(analysis.eClass()), 2);
    fields.labelled(main, analysis, Literals.ELEMENT__NAME);
    if (analysis instanceof Allocation) {
      fields.labelled(main, analysis, Literals.ALLOCATION__METHOD);
      fields.toolkit().createLabel(main, "");
      fields.note(main, Labels.description(Literals.ALLOCATION__METHOD), 1);
    }
    fields.message(main, analysis, 2);
    new AdviceBar(main, fields.toolkit(), 2, session, session.host()::run, this::reflow);
    DiagramSection.fill(fields, session, parent, analysis);
    if (analysis instanceof Allocation allocation) {
      AllocationSections.fill(fields, new Edits(session), parent, allocation, settings);
    }
    List<EStructuralFeature> plain =
        settings.stream()
            .filter(setting -> !lists.contains(setting) && setting != Literals.ALLOCATION__METHOD)
            .toList();
    if (!plain.isEmpty()) {
      Composite options = fields.section(parent, "Settings", "", 3);
      for (EStructuralFeature setting : plain) {
        fields.labelled(options, analysis, setting);
        fields.note(options, 1, () -> explanation(analysis, setting));
        Control[] controls = options.getChildren();
        GridDataFactory.swtDefaults()
            .indent(8, 0)
            .hint(SETTING_WIDTH, SWT.DEFAULT)
            .applyTo(controls[controls.length - 2]);
      }
    }
    if (analysis instanceof Allocation allocation) {
      AllocationSections.fillPurses(fields, new Edits(session), parent, allocation);
    }
    if (analysis instanceof FollowUp followUp) {
      NewValuesSection.fill(fields, new Edits(session), parent, followUp);
    }
    lists.stream()
        .filter(
            rows -> !AllocationSections.LISTS.contains(rows) && rows != Literals.FOLLOW_UP__ACTUALS)
        .forEach(rows -> rows(parent, analysis, rows));
    if (AnalysisKinds.rules(analysis).takes(analysis, Literals.ANALYSIS__FORMULAS)
        || !analysis.getFormulas().isEmpty()) {
      FormulaSections.fillFormulas(fields, session, parent, analysis);
    }
    SelectionSections.fill(fields, new Edits(session), parent, analysis);
  }

  private void rows(Composite parent, Analysis analysis, EReference rows) {
    fields.rows(
        parent,
        analysis,
        rows,
        rows.getEReferenceType().getEAllStructuralFeatures().stream()
            .filter(
                setting ->
                    setting != Literals.BUDGET_SWEEP__BUDGET
                        || AllocationSections.sweepsNeedBudgets((Allocation) analysis))
            .toList(),
        Labels.description(rows));
  }

  private void removeSelected() {
    session.analysis().ifPresent(analysis -> new Edits(session).delete(List.of(analysis)));
  }

  /** A setting that has no meaning stays in sight while it is set, with its error. */
  private static List<EStructuralFeature> settings(Analysis analysis) {
    return analysis.eClass().getEAllStructuralFeatures().stream()
        .filter(
            setting ->
                !setting.isTransient()
                    && !Literals.ANALYSIS.getEAllStructuralFeatures().contains(setting))
        .filter(
            setting ->
                AnalysisKinds.rules(analysis).takes(analysis, setting) || analysis.eIsSet(setting))
        .sorted(Comparator.comparing(setting -> setting.getEContainingClass() != analysis.eClass()))
        .toList();
  }

  private static String explanation(Analysis analysis, EStructuralFeature setting) {
    return Optional.ofNullable(analysis.eGet(setting))
        .flatMap(value -> AnalysisKinds.rules(analysis).meaning(setting, value))
        .orElse(Labels.description(setting));
  }

  private Menu kinds(Control owner) {
    MenuManager menu = new MenuManager();
    for (InstalledKind kind : AnalysisKinds.installed().all()) {
      EClass type = kind.rules().settings();
      menu.add(
          Ui.action(
              kind.name(),
              type == Literals.ALLOCATION ? "allocation" : "analysis",
              () -> Questions.ask(session, type)));
    }
    return menu.createContextMenu(owner);
  }
}
