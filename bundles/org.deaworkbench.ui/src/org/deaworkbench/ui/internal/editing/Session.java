package org.deaworkbench.ui.internal.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.model.study.provider.StudyItemProviderAdapterFactory;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** One open study: its editing domain, and what every page shares. Used on the UI thread. */
public final class Session {
  /** What has changed. */
  public enum Change {
    MODEL,
    PROBLEMS,
    SELECTION,
    RUN,
    SAVED,
    /** Text that is not yet committed. */
    TYPING
  }

  private static final String RECOVER = "Recover";

  private final Study study;
  private final SessionHost host;
  private final Runs runs;
  private final BasicCommandStack stack = new BasicCommandStack();

  /** The reflective providers serve the settings of plug-ins. */
  private final ComposedAdapterFactory providers =
      new ComposedAdapterFactory(
          List.of(
              new StudyItemProviderAdapterFactory(), new ReflectiveItemProviderAdapterFactory()));

  private final AdapterFactoryEditingDomain domain =
      new AdapterFactoryEditingDomain(providers, stack);
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private List<Problem> validation = List.of();
  private List<Problem> obstacles = List.of();
  private Map<EObject, List<Problem>> bySubject = Map.of();
  private boolean unitSelectedLast;
  private Optional<Unit> unit = Optional.empty();
  private Optional<Analysis> analysis = Optional.empty();

  /** The study must be in a resource. A run is cancelled when {@code owner} is disposed. */
  public Session(Study study, Path file, SessionHost host, Widget owner) {
    this.study = study;
    this.host = host;
    runs = new Runs(this, file, owner);
    domain.getResourceSet().getResources().add(study.eResource());
    stack.addCommandStackListener(
        event -> {
          obstacles = List.of();
          Definitions.refresh(study);
          fire(Change.MODEL);
        });
  }

  public Study study() {
    return study;
  }

  public SessionHost host() {
    return host;
  }

  public Runs runs() {
    return runs;
  }

  /** The selected analysis's result, unless it is stale. */
  public Optional<Result> currentResult() {
    return analysis().filter(selected -> !runs.isStale(selected)).flatMap(runs::result);
  }

  public AdapterFactoryEditingDomain domain() {
    return domain;
  }

  public BasicCommandStack stack() {
    return stack;
  }

  public void execute(Command command) {
    stack.execute(command);
  }

  /** Takes over the content of a draft, as an edit that can be undone. */
  public void recover(Study draft) {
    execute(new ReplaceCommand(RECOVER, study, draft));
  }

  /** Takes over the content of an updated copy, as one edit, and runs again what had a result. */
  public void update(Study updated) {
    Optional<String> selected = analysis().map(Analysis::getId);
    execute(new ReplaceCommand("Update", study, updated));
    study.getAnalyses().stream()
        .filter(each -> selected.equals(Optional.ofNullable(each.getId())))
        .forEach(this::select);
    runs.followUpdate();
  }

  /** Until the user picks an analysis, the first that passes is the selected one. */
  void preferAnalysis(Predicate<Analysis> test) {
    if (analysis.isEmpty() && state() == this) {
      study.getAnalyses().stream()
          .filter(test)
          .findFirst()
          .filter(first -> first != study.getAnalyses().get(0))
          .ifPresent(this::select);
    }
  }

  public boolean isJustRecovered() {
    return stack.getUndoCommand() instanceof ReplaceCommand last
        && last.getLabel().equals(RECOVER)
        && stack.isSaveNeeded();
  }

  /** Stands for the study's state. Undoing back to a state gives the same object again. */
  public Object state() {
    return Objects.<Object>requireNonNullElse(stack.getUndoCommand(), this);
  }

  /** Listens for as long as the widget lives. */
  public void listen(Widget owner, Consumer<Change> listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
  }

  public void fire(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }

  /** What validation found, and what kept the last run from a result. */
  public List<Problem> problems() {
    return Stream.concat(obstacles.stream(), validation.stream()).distinct().toList();
  }

  public List<Problem> problems(EObject subject) {
    return bySubject.getOrDefault(subject, List.of());
  }

  void setValidation(List<Problem> problems) {
    validation = problems;
    indexProblems();
  }

  void setObstacles(List<Problem> problems) {
    obstacles = problems;
    indexProblems();
  }

  public Optional<Unit> unit() {
    return unit.filter(selected -> selected.eContainer() == study);
  }

  public boolean isUnitSelectedLast() {
    return unitSelectedLast;
  }

  /** The analysis last chosen, or else the first. */
  public Optional<Analysis> analysis() {
    return analysis
        .filter(selected -> selected.eContainer() == study)
        .or(() -> study.getAnalyses().stream().findFirst());
  }

  /** Makes a unit, or the analysis that a part belongs to, the selected one everywhere. */
  public void select(EObject part) {
    if (part instanceof Unit chosen && !unit.equals(Optional.of(chosen))) {
      unit = Optional.of(chosen);
      unitSelectedLast = true;
      fire(Change.SELECTION);
    } else if (part instanceof Analysis chosen && !analysis.equals(Optional.of(chosen))) {
      analysis = Optional.of(chosen);
      unitSelectedLast = false;
      fire(Change.SELECTION);
    } else if (part.eContainer() instanceof Analysis owner) {
      select(owner);
    }
  }

  public void dispose() {
    listeners.clear();
    providers.dispose();
  }

  private void indexProblems() {
    bySubject = problems().stream().collect(Collectors.groupingBy(Problem::subject));
    fire(Change.PROBLEMS);
  }
}
