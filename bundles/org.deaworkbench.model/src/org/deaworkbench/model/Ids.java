package org.deaworkbench.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;

/**
 * Hands out IDs that no part of a study has. A factor's is made from its name, so files read well.
 */
public final class Ids {
  private static final String UNIT = "u";
  private static final Pattern OF_UNIT = Pattern.compile("u[1-9]\\d{0,9}");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counters = new HashMap<>();

  /** The IDs from u1 to this number are all taken, and are too many to list. */
  private int units;

  /** Notes the IDs in use, and those of deleted factors whose values an undo may still need. */
  public Ids(Study study) {
    Studies.elements(study).forEach(element -> taken.add(element.getId()));
    study.getUnits().forEach(unit -> taken.addAll(Studies.values(unit).keys()));
    Studies.actuals(study).forEach(actual -> taken.addAll(Studies.values(actual).keys()));
    study.getUnits().forEach(unit -> taken.addAll(Studies.texts(unit).entries().keySet()));
  }

  /** A free ID that suits the element, which is then taken. */
  public String next(Element element) {
    String stem = element instanceof Unit ? UNIT : "a";
    if (element instanceof Factor || element instanceof Attribute) {
      String word =
          Objects.requireNonNullElse(element.getName(), "")
              .replaceAll("[^A-Za-z0-9]+", "_")
              .replaceAll("^[_0-9]+|_$", "");
      stem = word.isEmpty() ? "f" : word;
      if (!word.isEmpty() && take(word)) {
        return word;
      }
    }
    String id;
    if (stem.equals(UNIT)) {
      do {
        id = UNIT.concat(Integer.toString(++units));
      } while (taken.contains(id));
      return id;
    }
    do {
      id = stem + counters.merge(stem, 1, Integer::sum);
    } while (!take(id));
    return id;
  }

  private boolean take(String id) {
    return !(OF_UNIT.matcher(id).matches() && Long.parseLong(id.substring(1)) <= units)
        && taken.add(id);
  }
}
