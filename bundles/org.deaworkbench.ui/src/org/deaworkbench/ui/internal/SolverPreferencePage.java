package org.deaworkbench.ui.internal;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.core.RunOptions;
import org.deaworkbench.solver.Availability;
import org.deaworkbench.solver.InstalledBackend;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** Chooses the backend and the number of threads. */
public final class SolverPreferencePage extends PreferencePage implements IWorkbenchPreferencePage {
  private static final String NODE = "org.deaworkbench.ui";
  private static final String SOLVER = "solver";
  private static final String THREADS = "threads";

  private final List<InstalledBackend> backends = DeaService.create().backends().all();
  private final List<String> ids = new ArrayList<>(List.of(""));
  private Combo solver;
  private Spinner threads;

  /** The options that the preferences stand for. */
  public static RunOptions options() {
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(NODE);
    RunOptions options = RunOptions.defaults().withWording(WorkbenchWording.INSTANCE);
    options = options.withThreads(preferences.getInt(THREADS, options.threads()));
    return preferences.get(SOLVER, "").isEmpty()
        ? options
        : options.withSolver(preferences.get(SOLVER, ""));
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, NODE));
    setDescription("Neither choice changes a score or a plan, only how soon it comes.");
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 8).margins(0, 8).applyTo(body);
    new Label(body, SWT.NONE).setText("&Solver:");
    solver = Ui.wrapping(new Combo(body, SWT.READ_ONLY), 1);
    solver.add("The best that is available");
    new Label(body, SWT.NONE).setText("&Threads:");
    threads = new Spinner(body, SWT.BORDER);
    threads.setValues(options().threads(), 1, 1024, 0, 1, 4);
    for (InstalledBackend backend : backends) {
      if (backend.availability() instanceof Availability.Unavailable why) {
        Ui.wrapping(new Label(body, SWT.WRAP), 2)
            .setText(
                Ui.literal(
                    backend.name() + " is unavailable. " + why.reason() + " " + why.remedy()));
      } else {
        solver.add(backend.name());
        ids.add(backend.id());
      }
    }
    solver.select(Math.max(0, ids.indexOf(options().solver().orElse(""))));
    return body;
  }

  @Override
  protected void performDefaults() {
    solver.select(0);
    threads.setSelection(RunOptions.defaults().threads());
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    getPreferenceStore().setValue(SOLVER, ids.get(solver.getSelectionIndex()));
    getPreferenceStore().setValue(THREADS, threads.getSelection());
    return true;
  }
}
