package org.deaworkbench.cli.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Farms whose milk is exactly {@code skill * weather * cows^0.6 * feed^0.3 * rain^0.2}, so that
 * every forecast has a known right value. Only the skill stays the same over the years.
 */
final class ExactFarms {
  static final int FARMS = 20;
  static final String ROLES =
      "--inputs cows,feed --fixed-inputs rain --outputs milk --period year ";
  static final String MOST_MILK =
      ROLES
          + "--method totals --maximise milk --budget cows=0 --budget feed=+4% --bounds"
          + " cows=-20%..+20% --bounds feed=-20%..+20% ";

  private ExactFarms() {}

  /** The years run from 2021. */
  static Path write(Path folder, int years) throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>(List.of("farm,year,cows,feed,rain,milk"));
    for (int farm = 0; farm < FARMS; farm++) {
      double skill = random.nextDouble(7, 10);
      double[] uses = random.doubles(3, 40, 120).toArray();
      for (int year = 0; year < years; year++) {
        Arrays.setAll(uses, factor -> uses[factor] * random.nextDouble(0.9, 1.1));
        double milk = skill * (1 + 0.03 * year) * response(uses[0], uses[1], uses[2]);
        lines.add(row("F" + farm + "," + (2021 + year), uses[0], uses[1], uses[2], milk));
      }
    }
    return Files.write(folder.resolve("farms.csv"), lines);
  }

  static double response(double cows, double feed, double rain) {
    return Math.pow(cows, 0.6) * Math.pow(feed, 0.3) * Math.pow(rain, 0.2);
  }

  static String row(String start, double... values) {
    return Arrays.stream(values)
        .mapToObj(Double::toString)
        .collect(Collectors.joining(",", start + ",", ""));
  }

  /** As in {@code number(unit, "planned.milk")}. */
  static double number(JsonObject holder, String path) {
    JsonElement found = holder;
    for (String step : path.split("\\.")) {
      found = found.getAsJsonObject().get(step);
    }
    return found.getAsDouble();
  }
}
