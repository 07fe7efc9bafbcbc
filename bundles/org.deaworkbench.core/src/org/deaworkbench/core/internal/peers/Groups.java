package org.deaworkbench.core.internal.peers;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** The rules for an attribute that puts units into groups. */
public final class Groups {
  private Groups() {}

  /** A unit without a group would have to be dropped, or be put in one by a guess. */
  public static List<Problem> check(Study study, Analysis analysis, Attribute attribute) {
    return Stream.concat(
            misspelt(study, analysis, attribute).stream(),
            study.getUnits().stream()
                .filter(unit -> Studies.text(unit, attribute).isEmpty())
                .map(
                    unit ->
                        Problem.error(
                            unit,
                            Literals.UNIT__TEXTS,
                            "Unit '"
                                + Studies.label(unit)
                                + "' has no "
                                + Studies.name(attribute)
                                + ", and so no group.")))
        .toList();
  }

  /** A warning for each group that is another but for case, accents or punctuation. */
  public static List<Problem> misspelt(Study study, Analysis analysis, Attribute attribute) {
    List<Problem> problems = new ArrayList<>();
    Map<String, String> spellings = new HashMap<>();
    for (String group : Studies.groups(study, attribute)) {
      String bare =
          Normalizer.normalize(group, Normalizer.Form.NFKD)
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{N}]", "");
      Optional.ofNullable(spellings.putIfAbsent(bare, group))
          .map(
              other ->
                  Problem.warning(
                      analysis,
                      "'"
                          + other
                          + "' and '"
                          + group
                          + "' count as different groups of "
                          + attribute.getName()
                          + ". If they are one, spell them alike."))
          .ifPresent(problems::add);
    }
    return problems;
  }
}
