package org.deaworkbench.ui.internal.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.data.DataPage;
import org.deaworkbench.ui.internal.editing.LiveValidation;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.editing.SessionHost;
import org.deaworkbench.ui.internal.export.ReportExport;
import org.deaworkbench.ui.internal.forms.AnalysesPage;
import org.deaworkbench.ui.internal.forms.OverviewPage;
import org.deaworkbench.ui.internal.kept.RecentStudies;
import org.deaworkbench.ui.internal.page.EditHandlers;
import org.deaworkbench.ui.internal.page.StudyPage;
import org.deaworkbench.ui.internal.results.CheckPage;
import org.deaworkbench.ui.internal.results.ResultsPage;
import org.deaworkbench.ui.internal.tree.TreePage;
import org.deaworkbench.ui.internal.whatif.WhatIfPage;
import org.deaworkbench.ui.internal.wizards.UpdateWizard;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.IFormPage;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.part.MultiPageSelectionProvider;

/** Edits one study on seven pages, which share one editing domain. */
public final class StudyEditor extends FormEditor implements SessionHost {
  /** The part property that holds the study's name. */
  public static final String STUDY_NAME = "org.deaworkbench.ui.studyName";

  private final ProblemMarkers markers = new ProblemMarkers();
  private final List<StudyPage> studyPages = new ArrayList<>();
  private DiskFile file;
  private Session session;
  private Recovery recovery;

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    super.init(site, input);
    file =
        new DiskFile(
            StudyFiles.path(input)
                .orElseThrow(
                    () -> new PartInitException("A study must be a file on this machine.")));
    setPartName(file.path().getFileName().toString());
  }

  @Override
  protected FormToolkit createToolkit(Display display) {
    return Ui.themed(super.createToolkit(display), getSite().getShell());
  }

  @Override
  protected void addPages() {
    try {
      recovery = new Recovery(file, this, getContainer());
    } catch (InvalidInputException e) {
      add(new UnreadablePage(e.getMessage()));
      return;
    }
    session = recovery.session();
    file = recovery.file();
    RecentStudies.add(file.path());
    studyPages.addAll(
        List.of(
            new OverviewPage(session),
            new DataPage(session),
            new CheckPage(session),
            new AnalysesPage(session),
            new TreePage(session),
            new ResultsPage(session),
            new WhatIfPage(session)));
    studyPages.forEach(this::add);
    session.listen(getContainer(), this::changed);
    LiveValidation.attach(session, getContainer());
    EditHandlers.activate(
        getSite(), session, edit -> ((StudyPage) getActivePageInstance()).perform(edit));
    EditHandlers.activateFind(getSite(), this::find);
    setPartProperty(STUDY_NAME, Labels.text(session.study()));
    Listener activation = event -> Ui.later(getContainer(), this::checkDisk);
    Shell shell = getSite().getShell();
    shell.addListener(SWT.Activate, activation);
    getContainer()
        .addListener(SWT.Dispose, event -> shell.removeListener(SWT.Activate, activation));
  }

  public boolean isLoaded() {
    return session != null;
  }

  public Session session() {
    return session;
  }

  @Override
  public void run() {
    if (commitTyping()) {
      session.analysis().ifPresent(session.runs()::start);
      setActivePage(ResultsPage.ID);
    }
  }

  @Override
  public void runAll() {
    if (commitTyping()) {
      session.runs().startAll(session.study().getAnalyses());
      setActivePage(ResultsPage.ID);
    }
  }

  @Override
  public void update() {
    if (commitTyping()) {
      new WizardDialog(getSite().getShell(), new UpdateWizard(session)).open();
    }
  }

  @Override
  public void export() {
    session
        .currentResult()
        .ifPresentOrElse(
            this::export,
            () ->
                MessageDialog.openInformation(
                    getSite().getShell(),
                    "Export",
                    "Run the analysis first, so that the report matches the study."));
  }

  @Override
  public void export(Result result) {
    ReportExport.ask(getSite().getShell(), suggestFile(result.getTitle()), result);
  }

  @Override
  public Path suggestFile(String title) {
    return StudyFiles.beside(file.path(), title);
  }

  @Override
  public boolean commitTyping() {
    Optional<StudyPage> refusing = studyPages.stream().filter(page -> !page.commit()).findFirst();
    refusing.ifPresent(page -> setActivePage(page.getId()));
    return refusing.isEmpty();
  }

  @Override
  public void reveal(Problem problem) {
    EObject subject = problem.subject();
    if (Studies.of(subject).isPresent()) {
      session.select(subject);
      ((StudyPage)
              setActivePage(
                  subject instanceof Unit
                      ? DataPage.ID
                      : subject instanceof Study
                              || subject instanceof Factor
                              || subject instanceof Attribute
                          ? OverviewPage.ID
                          : AnalysesPage.ID))
          .reveal(problem);
    }
  }

  /** The Properties view hears only the second kind of event. */
  @Override
  public void publish(ISelection selection) {
    MultiPageSelectionProvider provider =
        (MultiPageSelectionProvider) getSite().getSelectionProvider();
    provider.setSelection(selection);
    provider.firePostSelectionChanged(new SelectionChangedEvent(provider, selection));
  }

  @Override
  public void showPage(String id) {
    setActivePage(id);
  }

  @Override
  public boolean isDirty() {
    return isLoaded()
        && (session.stack().isSaveNeeded()
            || file.isGone()
            || studyPages.stream().anyMatch(StudyPage::isPending));
  }

  @Override
  public boolean isSaveAsAllowed() {
    return isLoaded();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    boolean saved = isLoaded() && file.mayOverwrite(getSite().getShell()) && saveTo(file.path());
    if (!saved && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public void doSaveAs() {
    StudyFiles.askWhereToSave(
            getSite().getShell(),
            file.path(),
            List.of(StudyFiles.ENDING),
            List.of("DEA study (.dea)"))
        .ifPresent(this::saveTo);
  }

  /** Saves to this file and goes on editing there; says whether that worked. */
  public boolean saveTo(Path target) {
    commitTyping();
    try {
      BusyIndicator.showWhile(
          getSite().getShell().getDisplay(),
          () -> DeaFiles.save(session.study(), session.runs().toSave(), target));
    } catch (InvalidInputException e) {
      Ui.showError(
          "The study was not saved",
          e.getMessage() + "\n\nThe file on disk is as it was. Try File > Save As.");
      return false;
    }
    if (!target.equals(file.path())) {
      session.runs().moveTo(target);
    }
    session.runs().noteSaved();
    file = new DiskFile(target);
    recovery.savedTo(file);
    RecentStudies.add(target);
    setInputWithNotify(StudyFiles.input(target));
    setPartName(target.getFileName().toString());
    session.stack().saveIsDone();
    session.fire(Session.Change.SAVED);

    editorDirtyStateChanged();
    return true;
  }

  @Override
  public void setFocus() {
    super.setFocus();
    Ui.later(getContainer(), this::checkDisk);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return Optional.ofNullable(session)
        .flatMap(loaded -> EditorAdapters.of(this, markers, type))
        .orElseGet(() -> super.getAdapter(type));
  }

  @Override
  public void dispose() {
    markers.clear();
    if (isLoaded()) {
      session.dispose();
      recovery.close();
    }
    super.dispose();
  }

  /** Left to itself, the folder gives the focus to a page's first control, which is Run. */
  @Override
  protected void pageChange(int index) {
    super.pageChange(index);
    if (getSite().getPage().getActivePart() == this) {
      getActivePageInstance().setFocus();
    }
  }

  /** From a page that has no table, the search is of the data. */
  private void find() {
    if (!((StudyPage) getActivePageInstance()).find()) {
      ((StudyPage) setActivePage(DataPage.ID)).find();
    }
  }

  private void add(IFormPage page) {
    page.initialize(this);
    try {
      addPage(page);
    } catch (PartInitException e) {
      Ui.log(e);
    }
  }

  private void changed(Session.Change change) {
    switch (change) {
      case MODEL, TYPING -> {
        setPartProperty(STUDY_NAME, Labels.text(session.study()));
        editorDirtyStateChanged();
      }
      case PROBLEMS, SAVED -> markers.show(file.path(), session.problems());
      case SELECTION -> {
        if (!(getActivePageInstance() instanceof TreePage)) {
          publish(
              new StructuredSelection(
                  (session.isUnitSelectedLast() ? session.unit() : session.analysis())
                      .stream().toList()));
        }
      }
      default -> {
        // A run shows on the pages alone.
      }
    }
  }

  private void checkDisk() {
    editorDirtyStateChanged();
    IWorkbenchPage page = getSite().getPage();
    if (page.getActiveEditor() == this && file.shouldReload(getSite().getShell(), isDirty())) {
      page.closeEditor(this, false);
      StudyFiles.open(page, file.path());
    }
  }
}
