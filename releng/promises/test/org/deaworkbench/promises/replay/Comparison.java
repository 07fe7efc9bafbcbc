package org.deaworkbench.promises.replay;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds where a tree lacks or changes something of a recorded one. New fields are no difference.
 */
final class Comparison {
  /**
   * Relative to the recorded number, and absolute below 1. It leaves room for solvers' rounding.
   */
  private static final double TOLERANCE = 1e-7;

  private static final int LONGEST_SHOWN = 100;

  private final String file;
  private final List<Difference> differences = new ArrayList<>();

  private Comparison(String file) {
    this.file = file;
  }

  static List<Difference> of(Path recorded, Path now) {
    return of(recorded.getFileName().toString(), OutputFiles.read(recorded), OutputFiles.read(now));
  }

  static List<Difference> of(String file, JsonElement recorded, JsonElement now) {
    Comparison comparison = new Comparison(file);
    comparison.compare("", recorded, now);
    return comparison.differences;
  }

  private void compare(String path, JsonElement old, JsonElement now) {
    if (old.isJsonObject() && now.isJsonObject()) {
      compareFields(path, old.getAsJsonObject(), now.getAsJsonObject());
    } else if (old.isJsonArray() && now.isJsonArray()) {
      compareItems(path, old.getAsJsonArray(), now.getAsJsonArray());
    } else if (!isSame(old, now)) {
      boolean retyped = !old.isJsonNull() && !now.isJsonNull() && !type(old).equals(type(now));
      differences.add(
          new Difference(
              file,
              path,
              retyped ? Difference.Kind.TYPE : Difference.Kind.VALUE,
              "was " + shown(old) + ", is " + shown(now),
              isNumber(old) && isNumber(now) && now.getAsDouble() < old.getAsDouble()));
    }
  }

  private static boolean isNumber(JsonElement value) {
    return value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber();
  }

  private void compareFields(String path, JsonObject old, JsonObject now) {
    for (String name : old.keySet()) {
      String field = path.isEmpty() ? name : path + "." + name;
      if (now.has(name)) {
        compare(field, old.get(name), now.get(name));
      } else {
        add(field, Difference.Kind.MISSING, "is missing");
      }
    }
  }

  private void compareItems(String path, JsonArray old, JsonArray now) {
    if (old.size() != now.size()) {
      add(path, Difference.Kind.VALUE, "had " + old.size() + " items, has " + now.size());
    }
    for (int i = 0; i < Math.min(old.size(), now.size()); i++) {
      compare(path + "[" + i + "]", old.get(i), now.get(i));
    }
  }

  private void add(String path, Difference.Kind kind, String detail) {
    differences.add(new Difference(file, path, kind, detail));
  }

  private static boolean isSame(JsonElement old, JsonElement now) {
    if (type(old).equals("number") && type(now).equals("number")) {
      return Math.abs(old.getAsDouble() - now.getAsDouble())
          <= TOLERANCE * Math.max(1, Math.abs(old.getAsDouble()));
    }
    return old.equals(now);
  }

  private static String type(JsonElement value) {
    if (value instanceof JsonPrimitive primitive) {
      return primitive.isNumber() ? "number" : primitive.isBoolean() ? "flag" : "text";
    }
    return value.getClass().getSimpleName();
  }

  private static String shown(JsonElement value) {
    String text = value.toString();
    return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
  }
}
