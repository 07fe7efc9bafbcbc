package org.deaworkbench.io.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.FlagColumn;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.ResultsFactory;
import org.deaworkbench.model.results.SharesColumn;
import org.deaworkbench.model.results.TextColumn;
import org.junit.jupiter.api.Test;

class JsonRowsTest {
  private static final ResultsFactory FACTORY = ResultsFactory.eINSTANCE;

  @Test
  void aGroupIsAnObjectAndWhatDoesNotExistIsNull() throws IOException {
    FlagColumn flags = FACTORY.createFlagColumn();
    flags.setKey("best");
    flags.getValues().addAll(List.of(true, false));
    SharesColumn shares = FACTORY.createSharesColumn();
    shares.setKey("peers");
    shares.getValues().addAll(List.of(Values.of(List.of("A", "B"), 0.75, 0.25), Values.NONE));

    assertEquals(
        """
        [
          {"unit": "A", "target": {"x": 1.5, "y": 0}, "best": true, "peers": {"A": 0.75, "B": 0.25}},
          {"unit": null, "target": {"x": null, "y": -2}, "best": false, "peers": {}}
         ]\
        """,
        written(
            2, texts("A", ""), target("x", 1.5, Double.NaN), flags, target("y", 0, -2), shares));
    assertEquals("[]", written(0, texts()));
  }

  @Test
  void anyTextReadsBackInOrder() throws IOException {
    List<String> kinds = List.of("a\"b", "a\\b", "a\nb", "Zürich 東京");
    String[] texts =
        IntStream.range(0, 5000).mapToObj(row -> kinds.get(row % 4) + row).toArray(String[]::new);

    assertEquals(
        List.of(texts),
        JsonParser.parseString(written(texts.length, texts(texts)))
            .getAsJsonArray()
            .asList()
            .stream()
            .map(row -> row.getAsJsonObject().get("unit").getAsString())
            .toList());
  }

  private static String written(int rows, Column... columns) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JsonRows.write(List.of(columns), rows, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static Column texts(String... values) {
    TextColumn column = FACTORY.createTextColumn();
    column.setKey("unit");
    column.getValues().addAll(List.of(values));
    return column;
  }

  private static Column target(String key, double... values) {
    NumberColumn column = FACTORY.createNumberColumn();
    column.setGroup("target");
    column.setKey(key);
    column.setValues(values);
    return column;
  }
}
