package org.deaworkbench.ui.internal.wizards;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.ui.internal.Labels;

/** What a column of a table becomes: a factor with a role, or something else. */
record ColumnUse(String name, String meaning, Optional<Role> role) {
  static final ColumnUse NOT_IMPORTED = other("don't import", "The study does not get this column");
  static final ColumnUse NAMES =
      other("unit names", "Says which unit each row is, alone or with other columns");
  static final ColumnUse PERIODS = other("periods", "Says which year or period each row is");
  static final ColumnUse ATTRIBUTE = other("attribute", "Text to group units by, such as a region");
  static final List<ColumnUse> ALL =
      Stream.concat(
              Stream.of(NOT_IMPORTED, NAMES, PERIODS, ATTRIBUTE),
              Role.VALUES.stream().map(ColumnUse::of))
          .toList();

  static ColumnUse of(Role role) {
    return new ColumnUse(Studies.words(role), Labels.meaning(role), Optional.of(role));
  }

  private static ColumnUse other(String name, String meaning) {
    return new ColumnUse(name, meaning, Optional.empty());
  }
}
