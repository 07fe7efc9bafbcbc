package org.deaworkbench.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;

/**
 * Hands out IDs that no part of a study has. A factor's is made from its name, so files read well.
 */
public final class Ids {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counters = new HashMap<>();

  /** Notes the IDs in use, and those of deleted factors whose values an undo may still need. */
  public Ids(Study study) {
    Studies.elements(study).forEach(element -> taken.add(element.getId()));
    study.getUnits().forEach(unit -> taken.addAll(Studies.values(unit).keys()));
    study.getUnits().forEach(unit -> taken.addAll(Studies.texts(unit).entries().keySet()));
  }

  /** A free ID that suits the element, which is then taken. */
  public String next(Element element) {
    String stem = element instanceof Unit ? "u" : "a";
    if (element instanceof Factor || element instanceof Attribute) {
      String word =
          Objects.requireNonNullElse(element.getName(), "")
              .replaceAll("[^A-Za-z0-9]+", "_")
              .replaceAll("^[_0-9]+|_$", "");
      stem = word.isEmpty() ? "f" : word;
      if (!word.isEmpty() && taken.add(word)) {
        return word;
      }
    }
    String id;
    do {
      id = stem + counters.merge(stem, 1, Integer::sum);
    } while (!taken.add(id));
    return id;
  }
}
