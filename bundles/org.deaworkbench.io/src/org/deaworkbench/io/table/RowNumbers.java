package org.deaworkbench.io.table;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.deaworkbench.model.study.Unit;

/** Each unit's row in the file. Only messages ask for it, so the map is made on first use. */
final class RowNumbers extends AbstractMap<Unit, Integer> {
  private final Unit[] units;
  private final int[] numbers;
  private final Map<Unit, Integer> map = new HashMap<>();
  private boolean filled;

  RowNumbers(Unit[] units, int[] numbers) {
    this.units = units;
    this.numbers = numbers;
  }

  @Override
  public Integer get(Object unit) {
    return map().get(unit);
  }

  @Override
  public boolean containsKey(Object unit) {
    return map().containsKey(unit);
  }

  @Override
  public Integer put(Unit unit, Integer number) {
    return map().put(unit, number);
  }

  @Override
  public Set<Entry<Unit, Integer>> entrySet() {
    return map().entrySet();
  }

  private synchronized Map<Unit, Integer> map() {
    if (!filled) {
      for (int i = 0; i < units.length; i++) {
        map.put(units[i], numbers[i]);
      }
      filled = true;
    }
    return map;
  }
}
