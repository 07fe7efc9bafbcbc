package org.deaworkbench.ui.internal.results;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.io.summary.UnitAccount;
import org.deaworkbench.io.summary.UnitProfile;
import org.deaworkbench.io.table.CellBlock;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** The selected unit: its scores, and its values beside its plan, its target and its peers. */
final class UnitCard {
  private static final int MOST_FACTS = 8;
  private static final int COLUMNS = 4;

  final Composite area;
  private final Label name;
  private final Label facts;
  private final Table table;
  private final Hyperlink accountLink;
  private Optional<UnitAccount> account = Optional.empty();

  /** {@code onPeer} gets the row of a peer that is double-clicked. */
  UnitCard(Composite parent, FormToolkit toolkit, IntConsumer onPeer, Runnable onClose) {
    area = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 4).applyTo(area);
    name = Ui.wrapping(toolkit.createLabel(area, "", SWT.WRAP), 1);
    name.setFont(JFaceResources.getBannerFont());
    Hyperlink close = toolkit.createHyperlink(area, "Close", SWT.NONE);
    close.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> onClose.run()));
    facts = Ui.wrapping(toolkit.createLabel(area, "", SWT.WRAP), 2);
    accountLink = toolkit.createHyperlink(area, "Show its account", SWT.NONE);
    accountLink.setToolTipText("The steps from its data to its result");
    GridDataFactory.swtDefaults().span(2, 1).applyTo(accountLink);
    accountLink.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(
            event -> account.ifPresent(steps -> new AccountDialog(area.getShell(), steps).open())));
    table = toolkit.createTable(area, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(100, 60).applyTo(table);
    IntStream.of(SWT.LEFT, SWT.RIGHT, SWT.RIGHT, SWT.RIGHT)
        .forEach(align -> new TableColumn(table, align));
    Ui.endColumns(table);
    table.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item != null && event.item.getData() instanceof OptionalInt peer) {
            Ui.later(area, () -> peer.ifPresent(onPeer));
          }
        });
  }

  void show(UnitProfile profile, Optional<UnitAccount> steps) {
    account = steps;
    Ui.show(accountLink, steps.isPresent());
    // A bare number would not be taken for a name.
    name.setText(
        Ui.literal((profile.label().matches("\\d+( .*)?") ? "Unit " : "") + profile.label()));
    facts.setText(
        Ui.literal(
            profile.facts().stream()
                .limit(MOST_FACTS)
                .map(fact -> fact.label() + ": " + fact.value())
                .collect(Collectors.joining("\n"))));
    table.deselectAll();
    table.removeAll();
    for (UnitProfile.Comparison other : profile.comparisons()) {
      boolean alone = other.heading().isEmpty();
      add(other, other.title(), profile.ownHeading(), other.heading(), alone ? "" : "%")
          .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      other
          .lines()
          .forEach(line -> add(other, line.factor(), line.own(), line.other(), line.percent()));
    }
    for (TableColumn column : Arrays.copyOf(table.getColumns(), COLUMNS)) {
      column.pack();
      column.setWidth(column.getWidth() + 6);
    }
    Ui.show(facts, !profile.facts().isEmpty());
    Ui.show(table, table.getItemCount() > 0);
    area.layout(true, true);
  }

  boolean hasFocus() {
    return table.isFocusControl();
  }

  /** The selected lines, or else all. */
  String asText() {
    return CellBlock.format(
        Arrays.stream(table.getItems())
            .filter(item -> table.getSelectionCount() == 0 || table.isSelected(table.indexOf(item)))
            .map(item -> IntStream.range(0, COLUMNS).mapToObj(item::getText).toList())
            .toList());
  }

  void selectAll() {
    table.selectAll();
  }

  private TableItem add(UnitProfile.Comparison of, String... cells) {
    TableItem item = new TableItem(table, SWT.NONE);
    item.setText(cells);
    item.setData(of.peer());
    return item;
  }
}
