package org.deaworkbench.ui.internal.page;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Problem;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;

/**
 * A page that shows a session. It is built on first sight, and catches up with changes when it is
 * shown.
 */
public abstract class StudyPage extends FormPage {
  /** The edit commands that a page may have its own meaning for. */
  public enum Edit {
    CUT,
    COPY,
    PASTE,
    DELETE,
    SELECT_ALL
  }

  private static final int LONGEST_NAME = 51;

  protected final Session session;

  private final Set<Session.Change> missed = EnumSet.noneOf(Session.Change.class);
  private Optional<AnalysisPicker> picker = Optional.empty();
  private Button runButton;
  private Label recovered;
  private ImageHyperlink problems;

  protected StudyPage(Session session, String title) {
    super(title, title);
    this.session = session;
  }

  protected abstract void create(Composite body, FormToolkit toolkit);

  protected abstract void refresh(Session.Change change);

  /** Whether the page is about one analysis, and so has a list to pick it from. */
  protected boolean picksAnalysis() {
    return false;
  }

  /** Commits what is being typed, and says whether it was valid. */
  public boolean commit() {
    return true;
  }

  public boolean isPending() {
    return false;
  }

  public void reveal(Problem problem) {
    // Most pages have no place for a problem.
  }

  public void perform(Edit edit) {
    // On a form, these commands belong to the text that has the focus.
  }

  /** The focus rests on the page itself, where a stray key starts nothing. */
  @Override
  public void setFocus() {
    Composite body = getManagedForm().getForm().getBody();
    Control focus = body.getDisplay().getFocusControl();
    while (focus != null && focus != body) {
      focus = focus.getParent();
    }
    if (focus == null) {
      body.forceFocus();
    }
  }

  /** Opens the page's line for finding text, and says whether it has one. */
  public boolean find() {
    return false;
  }

  @Override
  public void setActive(boolean active) {
    super.setActive(active);
    if (active && getPartControl() != null) {
      List<Session.Change> changes = List.copyOf(missed);
      missed.clear();
      changes.forEach(this::update);
    }
  }

  @Override
  protected final void createFormContent(IManagedForm managed) {
    ScrolledForm form = managed.getForm();
    Ui.styleAsPage(form);
    FormToolkit toolkit = managed.getToolkit();
    form.setHeadClient(header(form.getForm().getHead(), toolkit));
    GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(form.getBody());
    create(form.getBody(), toolkit);
    session.listen(
        form,
        change -> {
          if (isActive()) {
            update(change);
          } else {
            missed.add(change);
          }
        });
    update(Session.Change.MODEL);
  }

  protected void reflow() {
    getManagedForm().getForm().getBody().layout(true, true);
    getManagedForm().reflow(true);
  }

  private Control header(Composite head, FormToolkit toolkit) {
    Composite header = toolkit.createComposite(head);
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .spacing(12, 4)
        .extendedMargins(2, 2, 4, 0)
        .applyTo(header);
    toolkit.createLabel(header, getTitle()).setFont(JFaceResources.getHeaderFont());
    Composite middle = Ui.wrapping(toolkit.createComposite(header), 1);
    GridLayoutFactory.fillDefaults().applyTo(middle);
    picker = picksAnalysis() ? Optional.of(new AnalysisPicker(middle, session)) : Optional.empty();
    problems = toolkit.createImageHyperlink(header, SWT.NONE);
    problems.setText("");
    problems.setImage(Ui.image("problems"));
    problems.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> showProblems()));
    runButton = Ui.button(header, "Run", this::runOrCancel);
    runButton.setImage(Ui.image("run"));
    recovered =
        Ui.wrapping(
            toolkit.createLabel(
                header,
                "Unsaved edits were recovered. Save keeps them, and Undo goes back to the saved"
                    + " study.",
                SWT.WRAP),
            4);
    ErrorStyle.apply(recovered, true);
    return header;
  }

  /** A product may name a view of its own in place of the IDE's. */
  private void showProblems() {
    Ui.showView(
        getSite().getPage(),
        Optional.ofNullable(Platform.getProduct())
            .map(product -> product.getProperty("deaProblemsView"))
            .orElse(IPageLayout.ID_PROBLEM_VIEW));
  }

  private void countProblems() {
    int count = session.problems().size();
    String text = Decimals.readable(count) + (count == 1 ? " problem" : " problems");
    if (!text.equals(problems.getText())) {
      problems.setText(text);
      problems.setVisible(count > 0);
      problems.getParent().layout(true, true);
    }
  }

  private void runOrCancel() {
    setFocus();
    if (session.runs().progress().isPresent()) {
      session.runs().cancel();
    } else {
      session.host().run();
    }
  }

  protected static String shortened(String name) {
    return Labels.shortened(name, LONGEST_NAME);
  }

  private void update(Session.Change change) {
    if (change == Session.Change.TYPING) {
      return;
    }
    if (change == Session.Change.PROBLEMS || problems.getText().isEmpty()) {
      countProblems();
    }
    picker.ifPresent(AnalysisPicker::refresh);
    boolean running = session.runs().progress().isPresent();
    String text =
        running
            ? "Cancel"
            : Ui.literal(
                session
                    .analysis()
                    .map(analysis -> "Run '" + shortened(Labels.text(analysis)) + "'")
                    .orElse("Run"));
    if (!text.equals(runButton.getText())) {
      runButton.setText(text);
      runButton.setImage(Ui.image(running ? "stop" : "run"));
      runButton.getParent().layout();
    }
    runButton.setToolTipText(
        Ui.literal(
            session
                .analysis()
                .map(Labels::text)
                .filter(name -> !shortened(name).equals(name))
                .orElse("")));
    runButton.setEnabled(running || session.analysis().isPresent());
    if (recovered.getVisible() != session.isJustRecovered()) {
      Ui.show(recovered, session.isJustRecovered());
      getManagedForm().getForm().getForm().layout(true, true);
      reflow();
    }
    refresh(change);
  }
}
