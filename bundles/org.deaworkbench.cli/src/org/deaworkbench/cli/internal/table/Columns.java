package org.deaworkbench.cli.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.syntax.Flags;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;

/** Finds the factors and units that options name, in a study made from a table. */
public final class Columns {
  private final SourceTable table;
  private final TableImport.Imported imported;
  private final List<String> warnings;
  private final Map<Unit, String> otherPlaces = new HashMap<>();

  public Columns(SourceTable table, TableImport.Imported imported) {
    this.table = table;
    this.imported = imported;
    warnings = new ArrayList<>(Message.in(Flags.INSTANCE, imported.messages()));
  }

  public SourceTable table() {
    return table;
  }

  public TableImport.Imported imported() {
    return imported;
  }

  /** What was assumed or passed over in reading. */
  public List<String> warnings() {
    return warnings;
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Notes where a unit from another table was read. */
  public void notePlace(Unit unit, String place) {
    otherPlaces.put(unit, place);
  }

  /** The file and the row that a unit was read from. */
  public String place(Unit unit) {
    return otherPlaces.containsKey(unit) ? otherPlaces.get(unit) : place(table, imported, unit);
  }

  public static String place(SourceTable table, TableImport.Imported imported, Unit unit) {
    return table.place() + ", " + table.rowName(imported.rows().get(unit));
  }

  public Study study() {
    return imported.builder().study();
  }

  public Factor factor(String name) {
    Factor factor = imported.factors().get(table.column(name.strip()));
    if (factor == null) {
      throw new InvalidInputException(
          table.place()
              + ", column '"
              + name
              + "' has no role. Give it one, such as with --inputs or --outputs.");
    }
    return factor;
  }

  /** A formula's text as the study stores it, with the columns found as options find them. */
  public String stored(String formula) {
    return Formulas.stored(formula, study(), name -> table.find(name).map(imported.factors()::get));
  }

  /** The attribute that a column has become, if it was kept as one. */
  public Optional<Attribute> attribute(String name) {
    String heading = table.column(name.strip()).name();
    return study().getAttributes().stream()
        .filter(attribute -> attribute.getName().equals(heading))
        .findFirst();
  }

  /** Whether a column goes by this very name, brackets and signs included. */
  public boolean has(String name) {
    return table.columns().stream()
        .flatMap(column -> Stream.of(column.name(), column.text()))
        .anyMatch(
            known -> known.replace('_', ' ').equalsIgnoreCase(name.strip().replace('_', ' ')));
  }

  public List<Factor> factors(List<String> lists) {
    return table.names(lists).stream().map(this::factor).toList();
  }

  /** In a panel, the unit's row of the last period, which is the one that a plan changes. */
  public Unit unit(String name) {
    List<Unit> rows = study().getUnits();
    if (!Periods.unitsRecur(study())) {
      return Names.find(name.strip(), rows, Studies::name, "unit", table.place());
    }
    // Periods without an order are refused later, with advice. Until then any row of a unit will
    // do.
    return Periods.rowsInOrder(study(), rows)
        .map(periods -> periods.get(periods.size() - 1))
        .map(
            last ->
                Names.find(
                    name.strip(),
                    last,
                    Studies::name,
                    "unit",
                    table.place() + ", period " + Studies.period(last.get(0))))
        .orElseGet(
            () ->
                rows.stream()
                    .filter(row -> Studies.name(row).equals(name.strip()))
                    .findFirst()
                    .orElse(rows.get(0)));
  }
}
