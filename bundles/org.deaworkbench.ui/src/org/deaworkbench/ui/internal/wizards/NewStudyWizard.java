package org.deaworkbench.ui.internal.wizards;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.help.HelpWindow;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Starts a study with no units, to type or paste into. */
public final class NewStudyWizard extends Wizard implements INewWizard {
  private final Page page = new Page();
  private IWorkbench workbench;
  private Path folder;

  @Override
  public void init(IWorkbench owner, IStructuredSelection selection) {
    workbench = owner;
    folder = Destination.folderOf(selection);
    setWindowTitle("New Study");
    setDefaultPageImageDescriptor(Ui.icon("banner"));
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    StudyBuilder builder = new StudyBuilder("");
    page.factors.forEach(
        (role, text) ->
            Arrays.stream(text.getText().split(","))
                .filter(name -> !name.isBlank())
                .forEach(name -> builder.factor(name.strip(), role)));
    return page.destination.finish(builder, workbench);
  }

  private final class Page extends WizardPage {
    private final Map<Role, Text> factors = new LinkedHashMap<>();
    private Destination destination;

    Page() {
      super("study", "A new study", null);
      setDescription(
          "Name the factors now, or leave them empty and paste a table with its header later.");
    }

    @Override
    public void performHelp() {
      HelpWindow.explain(getShell(), "Data");
    }

    @Override
    public void createControl(Composite parent) {
      Composite body = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(body);
      destination =
          new Destination(
              body,
              () -> {
                setErrorMessage(destination.fault().orElse(null));
                setPageComplete(getErrorMessage() == null);
              });
      for (Role role : List.of(Role.INPUT, Role.OUTPUT, Role.UNDESIRABLE_OUTPUT)) {
        String words = Studies.words(role);
        new Label(body, SWT.NONE)
            .setText(Character.toUpperCase(words.charAt(0)) + words.substring(1) + "s:");
        factors.put(role, Ui.wrapping(new Text(body, SWT.BORDER), 2));
        factors.get(role).setMessage(Labels.meaning(role));
      }
      destination.suggest(folder, "study");
      setControl(body);
    }
  }
}
