import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The SPDX list of licences and their texts, from SPDX's own library. */
final class StandardLicences {
  private record Entry(
      String licenseId, String name, List<String> seeAlso, boolean isDeprecatedLicenseId) {}

  private record Index(List<Entry> licenses) {}

  private record Text(String licenseText) {}

  /** For POMs that name no standard licence. Each is as the library's own sources state it. */
  private static final Map<String, String> KNOWN_FROM_SOURCES =
      Map.of(
          "org.bouncycastle Bouncy Castle Licence",
          "MIT",
          "org.jgrapht GNU Lesser General Public License Version 2.1, February 1999",
          "LGPL-2.1-or-later",
          "org.jgrapht Eclipse Public License (EPL) 2.0",
          "EPL-2.0",
          "org.jfree GNU Lesser General Public Licence",
          "LGPL-2.1-or-later");

  private final List<Entry> entries;

  StandardLicences() throws IOException {
    entries =
        read("licenses", Index.class).licenses().stream()
            .filter(entry -> !entry.isDeprecatedLicenseId())
            .toList();
  }

  /** The identifier of what an artifact declares, by its name or else its address. */
  Optional<String> identify(Artifact artifact, Artifact.Declared declared) {
    return entries.stream()
        .filter(entry -> List.of(entry.licenseId(), entry.name()).contains(declared.name()))
        .findFirst()
        .or(
            () ->
                entries.stream()
                    .filter(
                        entry ->
                            entry.seeAlso().stream()
                                .map(StandardLicences::page)
                                .anyMatch(page(declared.url())::equals))
                    .findFirst())
        .map(Entry::licenseId)
        .or(
            () ->
                Optional.ofNullable(
                    KNOWN_FROM_SOURCES.get(artifact.group() + " " + declared.name())));
  }

  String text(String id) throws IOException {
    return read(id, Text.class).licenseText();
  }

  private static String page(String url) {
    return url.toLowerCase(Locale.ROOT)
        .replaceAll("^https?://(www\\.)?|(\\.(txt|html|php))?/?$", "");
  }

  private static <T> T read(String name, Class<T> type) throws IOException {
    try (Reader json =
        new InputStreamReader(
            StandardLicences.class.getResourceAsStream("/resources/stdlicenses/" + name + ".json"),
            StandardCharsets.UTF_8)) {
      return new Gson().fromJson(json, type);
    }
  }
}
