package org.deaworkbench.ui.internal.wizards;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.io.table.DecimalMark;
import org.deaworkbench.io.table.Heading;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.SizeLimits;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.WorkbenchWording;
import org.deaworkbench.ui.internal.help.HelpWindow;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;

/** Gives each column a role, and shows what is wrong before the study is made. */
final class RolesPage extends WizardPage {
  private static final List<String> OTHER_USES =
      List.of("leave out", "unit names", "periods", "attribute");
  private static final List<String> OTHER_MEANINGS =
      List.of(
          "Not imported",
          "Says which unit each row is, alone or with other columns",
          "Says which year or period each row is",
          "Text to group units by, such as a region");
  private static final int NAMES = 1;
  private static final int PERIODS = 2;
  private static final int ATTRIBUTE = 3;

  private record Checked(
      StudyBuilder builder, boolean hasPeriods, List<String> errors, List<String> warnings) {}

  private final FilePage source;
  private final Latest checking = new Latest();
  private final Map<Heading, Combo> uses = new LinkedHashMap<>();
  private ScrolledComposite scroller;
  private RowsTab rows;
  private CTabItem rowsItem;
  private Button skipIncomplete;
  private Combo decimalMark;
  private Text problems;
  private Destination destination;
  private Optional<FilePage.Read> table = Optional.empty();
  private Optional<StudyBuilder> study = Optional.empty();

  RolesPage(FilePage source) {
    super("roles", "Say what each column is", null);
    this.source = source;
    setDescription("A study needs at least one input and one output.");
    setPageComplete(false);
  }

  @Override
  public void performHelp() {
    HelpWindow.explain(getShell(), "Importing");
  }

  @Override
  public void createControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 6).applyTo(body);
    CTabFolder tabs = new CTabFolder(body, SWT.BORDER);
    scroller = new ScrolledComposite(tabs, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    tab(tabs, "Columns", scroller);
    rows = new RowsTab(tabs, this::check);
    rowsItem = tab(tabs, "Rows", rows.control());
    tabs.setSelection(0);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(100, 270).applyTo(tabs);
    WizardFields fields = new WizardFields(body, this::check);
    problems = fields.messages(3);
    decimalMark =
        fields.choice("&Decimal mark:", List.of("automatic", "point (1,234.5)", "comma (1.234,5)"));
    skipIncomplete = fields.box("&Leave out units with missing values", 1);
    destination = new Destination(body, this::updateButtons);
    setControl(body);
  }

  @Override
  public void setVisible(boolean visible) {
    if (visible && !source.read().equals(table)) {
      table = source.read();
      listColumns(table.orElseThrow());
      rows.reset(table.orElseThrow().table());
      destination.suggest(source.file().getParent(), StudyFiles.stem(source.file()));
      check();
    }
    super.setVisible(visible);
  }

  boolean finish(IWorkbench workbench) {
    return destination.finish(study.orElseThrow(), workbench);
  }

  private static CTabItem tab(CTabFolder tabs, String title, Control content) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(content);
    return item;
  }

  private void listColumns(FilePage.Read found) {
    SourceTable read = found.table();
    Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
    uses.clear();
    Composite list = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).spacing(12, 3).applyTo(list);
    for (Heading column : read.columns().stream().limit(2 * SizeLimits.FACTORS).toList()) {
      Label name = new Label(list, SWT.NONE);
      name.setText(Ui.literal(column.name()));
      name.setToolTipText(Ui.literal("First value: " + read.cell(0, column)));
      Combo use = new Combo(list, SWT.READ_ONLY);
      use.setData(column.name());
      use.setItems(
          Stream.concat(OTHER_USES.stream(), Role.VALUES.stream().map(Studies::words))
              .toArray(String[]::new));
      use.select(
          column
              .role()
              .map(role -> OTHER_USES.size() + role.getValue())
              .orElse(found.hasNames(column) ? NAMES : found.hasPeriods(column) ? PERIODS : 0));
      use.addListener(SWT.MouseWheel, event -> event.doit = false);
      Label meaning = Ui.wrapping(new Label(list, SWT.NONE), 1);
      Runnable explain =
          () ->
              meaning.setText(
                  use.getSelectionIndex() < OTHER_USES.size()
                      ? OTHER_MEANINGS.get(use.getSelectionIndex())
                      : Labels.meaning(role(use.getSelectionIndex())));
      explain.run();
      use.addListener(
          SWT.Selection,
          event -> {
            explain.run();
            check();
          });
      uses.put(column, use);
    }
    scroller.setContent(list);
    scroller.setMinHeight(list.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
  }

  private static Role role(int use) {
    return Role.get(use - OTHER_USES.size());
  }

  private void check() {
    study = Optional.empty();
    updateButtons();
    TableImport plan = new TableImport(table.orElseThrow().table());
    List<Heading> names = new ArrayList<>();
    plan.numberUnits();
    List<Integer> chosen = uses.values().stream().map(Combo::getSelectionIndex).toList();
    uses.forEach(
        (column, use) -> {
          switch (use.getSelectionIndex()) {
            case NAMES -> names.add(column);
            case PERIODS -> plan.takePeriodsFrom(column);
            case ATTRIBUTE -> plan.keepAsAttribute(column);
            default ->
                Optional.ofNullable(role(use.getSelectionIndex()))
                    .ifPresent(role -> plan.assign(column, column.name(), role));
          }
        });
    plan.nameUnitsByAll(names);
    rows.applyTo(plan);
    if (skipIncomplete.getSelection()) {
      plan.skipIncomplete();
    }
    if (decimalMark.getSelectionIndex() > 0) {
      plan.useDecimalMark(DecimalMark.values()[decimalMark.getSelectionIndex() - 1]);
    }
    checking.request(problems, () -> checked(plan, chosen), this::show, this::refuse);
  }

  private void refuse(InvalidInputException refusal) {
    problems.setText(refusal.advised().in(WorkbenchWording.INSTANCE));
    rows.showNothing();
    rowsItem.setText("Rows");
  }

  private static Checked checked(TableImport plan, List<Integer> chosen) {
    if (Collections.frequency(chosen, PERIODS) > 1) {
      throw new InvalidInputException("Only one column can hold the periods.");
    }
    TableImport.Imported imported = plan.run("");
    if (imported.builder().study().getUnits().stream().map(Unit::getPeriod).distinct().count()
        > 1) {
      imported.builder().analysis("Malmquist index", StudyFactory.eINSTANCE.createMalmquist());
    }
    List<Problem> found = Validation.of(imported.builder().study());
    return new Checked(
        imported.builder(),
        chosen.contains(PERIODS),
        found.stream().filter(Problem::isError).map(Problem::message).toList(),
        Stream.concat(
                Message.in(WorkbenchWording.INSTANCE, imported.messages()).stream(),
                found.stream().filter(problem -> !problem.isError()).map(Problem::message))
            .map(warning -> "Warning: " + warning)
            .toList());
  }

  private void show(Checked checked) {
    List<String> lines =
        Stream.concat(checked.errors().stream(), checked.warnings().stream()).toList();
    problems.setText(lines.isEmpty() ? "No problems found." : InvalidInputException.listing(lines));
    rows.show(checked.builder().study(), checked.hasPeriods());
    rowsItem.setText(
        "Rows ("
            + Decimals.readable(checked.builder().study().getUnits().size())
            + " of "
            + Decimals.readable(table.orElseThrow().table().rows())
            + ")");
    study = checked.errors().isEmpty() ? Optional.of(checked.builder()) : Optional.empty();
    updateButtons();
  }

  private void updateButtons() {
    setErrorMessage(destination.fault().orElse(null));
    setPageComplete(study.isPresent() && getErrorMessage() == null);
  }
}
