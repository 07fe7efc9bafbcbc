package org.deaworkbench.ui.internal.wizards;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.io.table.StudySource;
import org.deaworkbench.io.table.StudyUpdate;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.ui.internal.WorkbenchWording;
import org.deaworkbench.ui.internal.help.HelpWindow;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Shows what an update would change, which it tries on a copy of the study. */
final class ChangesPage extends WizardPage {
  private static final Set<ReadingOption> OF_ROWS =
      EnumSet.of(
          ReadingOption.DECIMAL_MARK,
          ReadingOption.NAME_COLUMNS,
          ReadingOption.PERIOD_COLUMN,
          ReadingOption.ROW_CONDITION,
          ReadingOption.UNITS_LEFT_OUT,
          ReadingOption.SKIP_INCOMPLETE,
          ReadingOption.KEEP_TOTALS,
          ReadingOption.NUMBER_REPEATS);

  private record Tried(Study study, StudyUpdate update) {}

  private final Study study;
  private final FilePage file;
  private final Latest trying = new Latest();
  private List<TableSource.Choice> rowChoices;
  private Button add;
  private Text period;
  private Text earlier;
  private Text summary;
  private AdviceButtons advice;
  private Optional<Study> updated = Optional.empty();

  ChangesPage(Study study, FilePage file) {
    super("changes", "See what changes", null);
    // Other threads copy it in turn, while the editor's own may still be in use.
    this.study = EcoreUtil.copy(study);
    this.file = file;
    rowChoices = StudySource.of(study).map(source -> ofRows(source.table())).orElse(List.of());
    setDescription("Units and columns are matched by name. One Undo takes the update back.");
    setPageComplete(false);
  }

  Optional<Study> updated() {
    return updated;
  }

  @Override
  public void performHelp() {
    HelpWindow.explain(getShell(), "Updating");
  }

  @Override
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(10, 6).applyTo(body);
    WizardFields fields = new WizardFields(body, this::check);
    add = fields.box("&Add the table as a period, and keep the study's other periods", 4);
    period = fields.text("The &table's period:", "unless it has a column for that");
    earlier = fields.text("The &study's period:", "unless its rows have one");
    summary = fields.messages(4);
    ((GridData) summary.getLayoutData()).grabExcessVerticalSpace = true;
    advice = new AdviceButtons(body, 4);
    setControl(body);
  }

  @Override
  public void setVisible(boolean visible) {
    if (visible) {
      check();
    }
    super.setVisible(visible);
  }

  private static List<TableSource.Choice> ofRows(TableSource source) {
    return source.choices().stream().filter(choice -> OF_ROWS.contains(choice.option())).toList();
  }

  private void check() {
    updated = Optional.empty();
    setPageComplete(false);
    advice.clear();
    period.setEnabled(add.getSelection());
    earlier.setEnabled(add.getSelection() && Periods.of(study).isEmpty());
    TableSource layout = file.read().orElseThrow().source();
    TableSource source =
        new TableSource(
            layout.file(),
            Stream.concat(
                    layout.choices().stream().filter(choice -> !OF_ROWS.contains(choice.option())),
                    rowChoices.stream())
                .toList());
    Optional<StudyUpdate.Addition> addition =
        Optional.of(new StudyUpdate.Addition(period.getText(), earlier.getText()))
            .filter(any -> add.getSelection());
    trying.request(
        summary,
        () -> tried(source, addition),
        this::show,
        refusal -> {
          summary.setText(refusal.advised().in(WorkbenchWording.INSTANCE));
          advice.offer(
              refusal.advised(),
              source,
              other ->
                  Optional.of(tried(other, addition))
                      .filter(found -> found.update().keepsRows())
                      .map(found -> file.read(other)),
              offer -> {
                rowChoices = ofRows(offer.source());
                file.adopt(offer.outcome());
                check();
              });
        });
  }

  private synchronized Tried tried(TableSource source, Optional<StudyUpdate.Addition> addition) {
    Study copy = EcoreUtil.copy(study);
    return new Tried(copy, new StudyUpdate(copy, source, addition));
  }

  private void show(Tried tried) {
    summary.setText(
        Stream.concat(
                tried.update().summary().stream(),
                Message.in(WorkbenchWording.INSTANCE, tried.update().warnings()).stream()
                    .map(warning -> "Warning: " + warning))
            .collect(Collectors.joining("\n\n")));
    updated = Optional.of(tried.study());
    setPageComplete(true);
  }
}
