package org.deaworkbench.cli.internal.scoring;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.installation.Preloading;
import org.deaworkbench.cli.internal.syntax.Flags;
import org.deaworkbench.core.internal.efficiency.Measure;
import org.deaworkbench.core.internal.efficiency.Measures;
import org.deaworkbench.core.internal.efficiency.RatingMeasure;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The part of {@code dea efficiency --help} that lists what each measure declares. */
public final class MeasureHelp {
  private static final String INDENT = " ".repeat(6);

  private MeasureHelp() {}

  public static String text() {
    Preloading.awaitModels();
    StringBuilder text =
        new StringBuilder("\nThe models, with their default returns and orientation first:\n");
    for (EfficiencyModel model : EfficiencyModel.VALUES) {
      Measure measure = Measures.of(model);
      text.append(String.format("  %s: %s\n", model, measure.summary()));
      text.append(
          INDENT
              + "--returns "
              + choices(measure.returns())
              + "  --orientation "
              + choices(measure.orientations())
              + "\n");
      List<String> more = more(measure);
      text.append(
          more.isEmpty()
              ? ""
              : INDENT
                  + more.stream().map(line -> line + "\n").collect(Collectors.joining(INDENT)));
    }
    return text.toString();
  }

  private static List<String> more(Measure measure) {
    List<String> more = new ArrayList<>();
    if (!measure.settings().isEmpty()) {
      more.add(
          measure.settings().stream()
              .flatMap(setting -> flags(measure, setting))
              .distinct()
              .sorted()
              .collect(Collectors.joining("  ")));
    }
    List<Role> roles = Role.VALUES.stream().filter(measure.roles()::contains).toList();
    if (roles.size() < Role.VALUES.size() - 1) {
      more.add(
          roles.stream()
              .map(role -> Studies.words(role) + "s")
              .collect(Collectors.joining(" and ", "only ", "")));
    }
    if (!(measure instanceof RatingMeasure)) {
      more.add("no choice of peers");
    }
    long negative =
        roles.stream()
            .filter(role -> measure.takesNegatives(role, measure.orientations().get(0)))
            .count();
    if (negative > 0) {
      more.add((negative < roles.size() ? "some " : "") + "negative values under vrs");
    }
    return more;
  }

  private static Stream<String> flags(Measure measure, EStructuralFeature setting) {
    if (setting == Literals.EFFICIENCY__PRICES) {
      return measure.priced().stream().map(role -> "--" + role + "-prices");
    }
    return Stream.of(Flags.of(setting));
  }

  private static String choices(List<?> values) {
    return values.stream().map(Object::toString).collect(Collectors.joining("|"));
  }
}
