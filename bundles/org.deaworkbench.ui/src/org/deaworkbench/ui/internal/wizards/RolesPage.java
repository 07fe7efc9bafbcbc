package org.deaworkbench.ui.internal.wizards;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.deaworkbench.io.table.Heading;
import org.deaworkbench.io.table.ImportAdvice;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SizeLimits;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.study.Study;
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
  private static final List<String> MARKS = List.of("point", "comma");
  private static final int MOST_IN_ONE_LIST = 6;
  private static final int LONGEST_NAME = 24;

  private final FilePage source;
  private final Latest checking = new Latest();
  private final Map<Heading, Combo> uses = new LinkedHashMap<>();
  private ScrolledComposite scroller;
  private RowsTab rows;
  private CTabItem rowsItem;
  private Button skipIncomplete;
  private Combo decimalMark;
  private Text problems;
  private AdviceButtons advice;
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
    advice = new AdviceButtons(body, 3);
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
      listColumns(table.orElseThrow().table(), column -> usual(column, table.orElseThrow()));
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

  private static ColumnUse usual(Heading column, FilePage.Read found) {
    return found
        .table()
        .suggestedRole(column)
        .map(ColumnUse::of)
        .orElse(
            found.hasNames(column)
                ? ColumnUse.NAMES
                : found.hasPeriods(column) ? ColumnUse.PERIODS : ColumnUse.NOT_IMPORTED);
  }

  private void listColumns(SourceTable read, Function<Heading, ColumnUse> initial) {
    Optional.ofNullable(scroller.getContent()).ifPresent(Control::dispose);
    uses.clear();
    Composite list = new Composite(scroller, SWT.NONE);
    // Side by side, twice as many columns are in sight. Their meanings then go into tool tips.
    boolean many = read.columns().size() > MOST_IN_ONE_LIST;
    GridLayoutFactory.swtDefaults().numColumns(many ? 4 : 3).spacing(12, 3).applyTo(list);
    for (Heading column : read.columns().stream().limit(2 * SizeLimits.FACTORS).toList()) {
      Label name = new Label(list, SWT.NONE);
      name.setText(
          Ui.literal(many ? Labels.shortened(column.name(), LONGEST_NAME) : column.name()));
      name.setToolTipText(Ui.literal(column.name() + ". First value: " + read.cell(0, column)));
      Combo use = new Combo(list, SWT.READ_ONLY);
      use.setData(column.name());
      use.setItems(ColumnUse.ALL.stream().map(ColumnUse::name).toArray(String[]::new));
      use.select(ColumnUse.ALL.indexOf(initial.apply(column)));
      use.addListener(SWT.MouseWheel, event -> event.doit = false);
      Consumer<String> explain =
          many ? use::setToolTipText : Ui.wrapping(new Label(list, SWT.NONE), 1)::setText;
      explain.accept(chosen(use).meaning());
      use.addListener(
          SWT.Selection,
          event -> {
            explain.accept(chosen(use).meaning());
            check();
          });
      uses.put(column, use);
    }
    scroller.setContent(list);
    scroller.setMinHeight(list.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
  }

  private static ColumnUse chosen(Combo use) {
    return ColumnUse.ALL.get(use.getSelectionIndex());
  }

  /** A name that two columns have gives way to the letter. */
  private List<String> columnsOf(ColumnUse use) {
    SourceTable read = table.orElseThrow().table();
    return uses.keySet().stream()
        .filter(column -> chosen(uses.get(column)).equals(use))
        .map(
            column ->
                read.find(column.name()).isPresent() ? column.name() : "column " + column.letter())
        .toList();
  }

  private void check() {
    study = Optional.empty();
    updateButtons();
    advice.clear();
    FilePage.Read read = table.orElseThrow();
    TableSource choices =
        rows.addTo(read.source())
            .withAll(ReadingOption.NAME_COLUMNS, columnsOf(ColumnUse.NAMES))
            .withAll(ReadingOption.PERIOD_COLUMN, columnsOf(ColumnUse.PERIODS))
            .with(ReadingOption.SKIP_INCOMPLETE, skipIncomplete.getSelection())
            .withAll(
                ReadingOption.DECIMAL_MARK,
                decimalMark.getSelectionIndex() > 0
                    ? List.of(MARKS.get(decimalMark.getSelectionIndex() - 1))
                    : List.of());
    Map<Integer, ColumnUse> chosen =
        uses.keySet().stream()
            .collect(Collectors.toMap(Heading::index, column -> chosen(uses.get(column))));
    checking.request(
        problems,
        () -> ImportedStudy.of(read, choices, chosen),
        this::show,
        refusal -> refuse(refusal, choices, chosen));
  }

  private void refuse(
      InvalidInputException refusal, TableSource choices, Map<Integer, ColumnUse> chosen) {
    problems.setText(refusal.advised().in(WorkbenchWording.INSTANCE));
    rows.showNothing();
    rowsItem.setText("Rows");
    advice.offer(
        refusal.advised(),
        choices,
        other ->
            Optional.of(ImportedStudy.of(source.read(other), other, chosen))
                .filter(
                    found ->
                        ImportAdvice.keepsRows(
                            other,
                            found.read().table(),
                            found.builder().study().getUnits().size())),
        offer -> adopt(offer.outcome().read(), chosen));
  }

  private void adopt(FilePage.Read found, Map<Integer, ColumnUse> chosen) {
    source.adopt(found);
    table = Optional.of(found);
    SourceTable read = found.table();
    TableSource choices = found.source();
    Map<Heading, ColumnUse> advised = new HashMap<>();
    read.names(choices.values(ReadingOption.NAME_COLUMNS))
        .forEach(name -> advised.put(read.column(name), ColumnUse.NAMES));
    choices
        .values(ReadingOption.PERIOD_COLUMN)
        .forEach(name -> advised.put(read.column(name), ColumnUse.PERIODS));
    listColumns(
        read,
        column ->
            advised.getOrDefault(
                column,
                Optional.ofNullable(chosen.get(column.index()))
                    .filter(use -> !use.equals(ColumnUse.NAMES))
                    .orElse(ColumnUse.NOT_IMPORTED)));
    skipIncomplete.setSelection(choices.has(ReadingOption.SKIP_INCOMPLETE));
    decimalMark.select(
        1
            + choices.values(ReadingOption.DECIMAL_MARK).stream()
                .mapToInt(MARKS::indexOf)
                .findFirst()
                .orElse(-1));
    rows.reset(read);
    rows.show(choices);
    check();
  }

  private void show(ImportedStudy imported) {
    Study made = imported.builder().study();
    problems.setText(
        imported.warnings().isEmpty()
            ? "No problems found."
            : InvalidInputException.listing(imported.warnings()));
    rows.show(made, !columnsOf(ColumnUse.PERIODS).isEmpty());
    rowsItem.setText(
        "Rows ("
            + Decimals.readable(made.getUnits().size())
            + " of "
            + Decimals.readable(imported.read().table().rows())
            + ")");
    study = Optional.of(imported.builder());
    updateButtons();
  }

  private void updateButtons() {
    setErrorMessage(destination.fault().orElse(null));
    setPageComplete(study.isPresent() && getErrorMessage() == null);
  }
}
