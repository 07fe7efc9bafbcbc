package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Words of the manual with figures in them, each given as the place in a result that it comes from.
 * See {@code manual-figures.txt}.
 */
record Quotation(String template) {
  private static final Pattern PLACE = Pattern.compile("\\{([^}]+)}");
  private static final String NUMBER = "(\\d+(?:\\.\\d+)?)";

  /** Finds the words at or after {@code from}, compares their figures, and gives where they end. */
  int check(String page, int from, Dea run, JsonObject result) {
    Matcher quoted = pattern(PLACE.split(template, -1)).matcher(page);
    assertTrue(quoted.find(from), () -> "The page does not go on with: " + template);
    List<String> places = PLACE.matcher(template).results().map(place -> place.group(1)).toList();
    for (int i = 0; i < places.size(); i++) {
      BigDecimal figure = new BigDecimal(quoted.group(i + 1));
      // Half a unit of its last digit, with room for a value that lies just on the half.
      double rounding = figure.ulp().doubleValue() / 2 + 1e-9;
      assertEquals(
          figure.doubleValue(), value(places.get(i), run, result), rounding, quoted.group());
    }
    return quoted.end();
  }

  private static double value(String place, Dea run, JsonObject result) {
    if (place.contains("#")) {
      Matcher printed = pattern(place.split("#", -1)).matcher(ManualPage.oneLine(run.out()));
      assertTrue(printed.find(), () -> "The command does not print: " + place);
      return Double.parseDouble(printed.group(1));
    }
    String[] parts = place.split(" ");
    JsonElement found = result;
    for (String step : parts[0].split("\\.")) {
      found = step(found, step);
    }
    double value = found.getAsDouble();
    return switch (parts.length > 1 ? parts[1] : "") {
      case "" -> value;
      case "%" -> 100 * value;
      case "+%" -> 100 * (value - 1);
      default -> throw new IllegalArgumentException(place);
    };
  }

  /** A row of a list is named by its first field. A unit's name needs no "units" before it. */
  private static JsonElement step(JsonElement from, String name) {
    if (from instanceof JsonObject object) {
      return object.has(name)
          ? object.get(name)
          : step(Objects.requireNonNull(object.get("units"), name), name);
    }
    return from.getAsJsonArray().asList().stream()
        .filter(
            row ->
                row.getAsJsonObject().asMap().values().iterator().next().getAsString().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("The result has no " + name));
  }

  private static Pattern pattern(String[] around) {
    return Pattern.compile(
        Arrays.stream(around).map(Pattern::quote).collect(Collectors.joining(NUMBER)));
  }
}
