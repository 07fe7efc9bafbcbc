import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.deaworkbench.io.report.ReportFormat;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.ResultsFactory;
import org.deaworkbench.model.results.Table;

/** Prints a table of numbers as JSON. Arguments: "gson" or "" for our own writer, and the rows. */
final class JsonWriters {
  private static final int COLUMNS = 20;

  private JsonWriters() {}

  public static void main(String[] arguments) throws IOException {
    int rows = Integer.parseInt(arguments[1]);
    Random random = new Random(1);
    Table table = ResultsFactory.eINSTANCE.createTable();
    table.setKey("numbers");
    for (int i = 0; i < COLUMNS; i++) {
      NumberColumn column = ResultsFactory.eINSTANCE.createNumberColumn();
      column.setKey("column" + i);
      column.setValues(random.doubles(rows).toArray());
      table.getColumns().add(column);
    }
    try (OutputStream out = new FileOutputStream(FileDescriptor.out)) {
      if (arguments[0].equals("gson")) {
        writeWithGson(table, rows, out);
      } else {
        Result result = ResultsFactory.eINSTANCE.createResult();
        result.getTables().add(table);
        ReportFormat.JSON.write(result, out);
      }
    }
  }

  private static void writeWithGson(Table table, int rows, OutputStream out) throws IOException {
    JsonWriter json =
        new JsonWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
    json.beginArray();
    for (int row = 0; row < rows; row++) {
      json.beginObject();
      for (Column column : table.getColumns()) {
        json.name(column.getKey())
            .jsonValue(Decimals.exact(((NumberColumn) column).getValues()[row]));
      }
      json.endObject();
    }
    json.endArray().flush();
  }
}
