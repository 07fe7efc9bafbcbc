package org.deaworkbench.model.internal.xmi;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a file holds beside its study, as XML processing instructions. Every release passes over
 * those that it does not know, so they call for no new version of the format.
 */
public final class Instructions {
  public static final String SOURCE = "dea-source";
  public static final String RESULT = "dea-result";

  private Instructions() {}

  /** Each field may hold any text. */
  public static void write(String target, List<String> fields, OutputStream out)
      throws IOException {
    out.write(
        fields.stream()
            .map(
                field ->
                    URLEncoder.encode(field, StandardCharsets.UTF_8)
                        .replace("%3D", "=")
                        .replace("%2F", "/"))
            .collect(Collectors.joining(" ", "<?" + target + " ", "?>\n"))
            .getBytes(StandardCharsets.UTF_8));
  }

  /**
   * The fields of an instruction's data.
   *
   * @throws IllegalArgumentException if they are damaged
   */
  public static List<String> fields(String data) {
    return Stream.of(data.split(" "))
        .map(field -> URLDecoder.decode(field, StandardCharsets.UTF_8))
        .toList();
  }

  /** The data of each instruction with this target. */
  public static List<String> find(String target, Path file) throws IOException {
    String start = "<?" + target + " ";
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return lines
          .filter(line -> line.startsWith(start) && line.endsWith("?>"))
          .map(line -> line.substring(start.length(), line.length() - 2))
          .toList();
    }
  }
}
