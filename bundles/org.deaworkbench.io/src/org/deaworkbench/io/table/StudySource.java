package org.deaworkbench.io.table;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.study.Study;

/**
 * Where a study's data came from.
 *
 * @param headers the column that each factor or attribute was read from, by its ID
 */
public record StudySource(TableSource table, Map<String, String> headers) {
  private static final String FILE = "file";
  private static final String COLUMN = "column.";

  /** What the study remembers, if it was made from a table. */
  public static Optional<StudySource> of(Study study) {
    List<TableSource.Choice> choices = new ArrayList<>();
    Map<String, String> entries = new HashMap<>();
    for (String entry : study.getSource()) {
      String key = StringUtils.substringBefore(entry, '=');
      String value = StringUtils.substringAfter(entry, '=');
      Stream.of(ReadingOption.values())
          .filter(option -> key(option).equals(key))
          .forEach(option -> choices.add(new TableSource.Choice(option, value)));
      entries.put(key, value);
    }
    Map<String, String> headers =
        entries.keySet().stream()
            .filter(key -> key.startsWith(COLUMN))
            .collect(Collectors.toMap(key -> key.substring(COLUMN.length()), entries::get));
    try {
      return Optional.ofNullable(entries.get(FILE))
          .map(file -> new StudySource(new TableSource(Path.of(file), choices), headers));
    } catch (InvalidPathException e) {
      return Optional.of(new StudySource(new TableSource(Path.of("table"), choices), headers));
    }
  }

  void storeIn(Study study) {
    study.getSource().clear();
    study.getSource().add(FILE + "=" + table.file().toAbsolutePath().normalize());
    for (TableSource.Choice choice : table.choices()) {
      study
          .getSource()
          .add(
              key(choice.option())
                  + "="
                  + (choice.option() == ReadingOption.JOINED_FILE
                      ? Path.of(choice.value()).toAbsolutePath().normalize()
                      : choice.value()));
    }
    new TreeMap<>(headers)
        .forEach((id, header) -> study.getSource().add(COLUMN + id + "=" + header));
  }

  private static String key(ReadingOption option) {
    return option.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
