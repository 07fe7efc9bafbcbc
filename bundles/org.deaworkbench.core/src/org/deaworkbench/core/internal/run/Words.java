package org.deaworkbench.core.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.model.Decimals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Small pieces of the sentences in conclusions. */
public final class Words {
  /** A smaller share of a total does not show in a report's percentages. */
  public static final double LEAST_SHOWN_SHARE = 5e-4;

  private static final int MOST_NAMED = 8;
  private static final int MOST_RANKED = 3;

  private Words() {}

  /** "A", "A and B", "A, B and C"; a long list ends with a count. */
  public static String list(List<String> names) {
    if (names.size() <= 1) {
      return String.join("", names);
    }
    int shown = names.size() > MOST_NAMED ? MOST_NAMED - 1 : names.size() - 1;
    String last =
        names.size() > MOST_NAMED
            ? Decimals.fixed(names.size() - shown, 0) + " more"
            : names.get(shown);
    return String.join(", ", names.subList(0, shown)) + " and " + last;
  }

  /** The names of the units that pass the test. */
  public static List<String> units(Dataset data, IntPredicate test) {
    return IntStream.range(0, data.units()).filter(test).mapToObj(data::unitName).toList();
  }

  /** "3 of 20 units are", or "1 of 20 units is". */
  public static String share(int count, int total, String singular, String plural) {
    return share(count, total, "unit", singular, plural);
  }

  static String share(int count, int total, String noun, String singular, String plural) {
    return Decimals.fixed(count, 0)
        + " of "
        + Decimals.fixed(total, 0)
        + " "
        + noun
        + (total == 1 ? " " : "s ")
        + (count == 1 ? singular : plural);
  }

  /** ": A, B and C." or just "." */
  public static String naming(List<String> names) {
    return names.isEmpty() ? "." : ": " + list(names) + ".";
  }

  /**
   * The three units with the highest figure, each with its own figure, leaving out those at or
   * below {@code floor}.
   */
  public static List<String> highest(
      Dataset data, IntToDoubleFunction rank, double floor, IntToDoubleFunction shown) {
    List<Integer> top = new ArrayList<>();
    double least = floor;
    for (int unit = 0; unit < data.units(); unit++) {
      double figure = rank.applyAsDouble(unit);
      if (figure > least) {
        int at = top.size();
        while (at > 0 && rank.applyAsDouble(top.get(at - 1)) < figure) {
          at--;
        }
        top.add(at, unit);
        if (top.size() > MOST_RANKED) {
          top.remove(MOST_RANKED);
        }
        least = top.size() == MOST_RANKED ? rank.applyAsDouble(top.get(MOST_RANKED - 1)) : floor;
      }
    }
    return top.stream()
        .map(unit -> data.unitName(unit) + " (" + score(shown.applyAsDouble(unit)) + ")")
        .toList();
  }

  /** A share, such as 0.032, as "3.2%"; a small one keeps a digit. */
  public static String percent(double share) {
    return (Math.abs(share) < 0.001
            ? Decimals.significant(100 * share, 1)
            : Decimals.fixed(100 * share, 1))
        + "%";
  }

  public static String signedPercent(double share) {
    return (share > 0 ? "+" : "") + percent(share);
  }

  /** A change in a total, as in "3.2% less cement". */
  public static String moreOrLess(double share, String factor) {
    return share == 0
        ? "no change in " + factor
        : percent(Math.abs(share)) + (share > 0 ? " more " : " less ") + factor;
  }

  public static String score(double value) {
    return Decimals.fixed(value, 4);
  }

  public static String capitalised(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** "A", "A or B", "A, B or C". */
  public static String either(List<?> choices) {
    return choices.stream()
        .map(Object::toString)
        .collect(Collectors.joining(", "))
        .replaceFirst(", ([^,]*)$", " or $1");
  }

  /** A setting's name as words, such as "time limit". */
  public static String of(EStructuralFeature setting) {
    return setting.getName().replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
  }
}
