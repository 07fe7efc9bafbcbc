package org.deaworkbench.promises.structure;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.deaworkbench.promises.Build;
import org.deaworkbench.promises.Folders;

/**
 * The table of bundles in {@code docs/architecture.md}, which is the one statement of the layers.
 */
final class LayerTable {
  private static final String PREFIX = "org.deaworkbench.";

  private final Map<String, List<String>> uses = new TreeMap<>();

  LayerTable(Build build) {
    Folders.read(build.root().resolve("docs/architecture.md"))
        .lines()
        .dropWhile(line -> !line.startsWith("| bundle "))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(row -> row.split("\\|"))
        .forEach(cells -> names(cells[1]).forEach(bundle -> uses.put(bundle, names(cells[3]))));
  }

  Set<String> bundles() {
    return uses.keySet();
  }

  /**
   * The bundles in its row, the one that its name extends, as {@code model.edit} does {@code
   * model}, and all that lie below those.
   */
  Set<String> usableBy(String bundle) {
    Set<String> usable = new HashSet<>();
    addThoseBelow(bundle, usable);
    return usable;
  }

  /** Names of other projects, such as EMF, are no layers. */
  private void addThoseBelow(String bundle, Set<String> usable) {
    Stream.concat(
            uses.get(bundle).stream(), Stream.of(bundle.substring(0, bundle.lastIndexOf('.'))))
        .filter(used -> uses.containsKey(used) && usable.add(used))
        .forEach(used -> addThoseBelow(used, usable));
  }

  private static List<String> names(String cell) {
    return Stream.of(cell.split(",")).map(name -> PREFIX + name.replace("`", "").strip()).toList();
  }
}
