package org.deaworkbench.app.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.help.HelpWindow;
import org.deaworkbench.ui.internal.kept.RecentStudies;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.part.EditorPart;

/** The first thing that a new user sees: the ways to begin. */
public final class Welcome extends EditorPart {
  private static final String ID = "org.deaworkbench.app.welcome";

  private FormToolkit toolkit;
  private Composite body;
  private Composite recent;

  static void open(IWorkbenchPage page) {
    try {
      page.openEditor(new WelcomeInput(), ID);
    } catch (PartInitException e) {
      Ui.log(e);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    toolkit = Ui.themed(new FormToolkit(parent.getDisplay()), parent);
    parent.addListener(SWT.Dispose, event -> toolkit.dispose());
    ScrolledForm form = toolkit.createScrolledForm(parent);
    Ui.styleAsPage(form);
    Composite columns = form.getBody();
    GridLayoutFactory.fillDefaults().numColumns(2).margins(48, 32).spacing(36, 0).applyTo(columns);
    body = toolkit.createComposite(columns);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(22, 12).applyTo(body);
    Label logo = toolkit.createLabel(body, "");
    logo.setImage(Ui.image("logo"));
    GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).span(1, 2).applyTo(logo);
    heading(body, "DEA Workbench", 22, 1);
    Ui.wrapping(
        toolkit.createLabel(
            body,
            "Compare similar units, and share out next year's budgets so that each comes closer to"
                + " its most productive size.",
            SWT.WRAP),
        1);
    Starts starts = new Starts(getSite().getWorkbenchWindow());
    heading(body, "Start", 13, 2);
    offer(
        "Import a table",
        "import",
        "From CSV or Excel, with a row for each branch, farm or plant.",
        starts::importTable);
    offer(
        "Open a study", "folder", "A .dea file that you or a colleague saved.", starts::openStudy);
    offer("New study", "add", "Type your data, or paste it from a spreadsheet.", starts::newStudy);
    offer(
        "Tutorial",
        "help",
        "From a table to a plan, step by step. F1 explains any page.",
        () -> HelpWindow.showPage(getSite().getShell(), "tutorial"));
    heading(body, "Examples", 13, 2);
    offer(
        "Gas companies",
        "allocation",
        "Share capital and staff among twenty companies.",
        () -> starts.openExample("gas"));
    offer(
        "Farms",
        "allocation",
        "Three farms, with rainfall, pollution and spoiled crops.",
        () -> starts.openExample("farms"));
    recent = toolkit.createComposite(columns);
    GridDataFactory.fillDefaults().hint(320, SWT.DEFAULT).applyTo(recent);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(recent);
    listRecent(form);
    RecentStudies.listen(recent, () -> listRecent(form));
  }

  private void listRecent(ScrolledForm form) {
    Arrays.stream(recent.getChildren()).forEach(Control::dispose);
    List<Path> studies = RecentStudies.list();
    heading(recent, "Recent studies", 13, 1);
    for (Path study : studies) {
      Hyperlink link =
          toolkit.createHyperlink(recent, Ui.literal(study.getFileName().toString()), SWT.NONE);
      link.setToolTipText(Ui.literal(study.toString()));
      link.addHyperlinkListener(
          IHyperlinkListener.linkActivatedAdapter(
              event -> Ui.later(recent, () -> StudyFiles.open(getSite().getPage(), study))));
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(60, SWT.DEFAULT)
          .indent(0, 8)
          .applyTo(link);
      Ui.wrapping(
          toolkit.createLabel(recent, Ui.literal(study.getParent().toString()), SWT.WRAP), 1);
    }
    Ui.show(recent, !studies.isEmpty());
    form.getBody().layout(true, true);
    form.reflow(true);
  }

  private void heading(Composite parent, String text, int height, int columns) {
    Label label = toolkit.createLabel(parent, text);
    label.setFont(
        JFaceResources.managerFor(label)
            .create(
                FontDescriptor.createFrom(label.getFont()).setHeight(height).setStyle(SWT.BOLD)));
    GridDataFactory.swtDefaults().span(columns, 1).indent(0, columns > 1 ? 16 : 0).applyTo(label);
  }

  private void offer(String name, String icon, String explanation, Runnable work) {
    Button button = Ui.button(body, name, work);
    button.setImage(Ui.image(icon));
    GridDataFactory.fillDefaults().hint(190, SWT.DEFAULT).applyTo(button);
    Ui.wrapping(toolkit.createLabel(body, explanation, SWT.WRAP), 1);
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // There is nothing to save.
  }

  @Override
  public void doSaveAs() {
    // There is nothing to save.
  }
}
