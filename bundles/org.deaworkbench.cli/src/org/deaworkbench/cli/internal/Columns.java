package org.deaworkbench.cli.internal;

import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;

/** Finds the factors and units that options name, in a study made from a table. */
record Columns(SourceTable table, TableImport.Imported imported) {
  Study study() {
    return imported.builder().study();
  }

  Factor factor(String name) {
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

  /** Whether a column goes by this very name, brackets and signs included. */
  boolean has(String name) {
    return table.columns().stream()
        .flatMap(column -> Stream.of(column.name(), column.text()))
        .anyMatch(
            known -> known.replace('_', ' ').equalsIgnoreCase(name.strip().replace('_', ' ')));
  }

  List<Factor> factors(List<String> lists) {
    return TableArguments.names(lists, table).stream().map(this::factor).toList();
  }

  Unit unit(String name) {
    return Names.find(name.strip(), study().getUnits(), Studies::name, "unit", table.place());
  }
}
