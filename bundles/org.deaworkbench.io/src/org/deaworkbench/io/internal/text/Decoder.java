package org.deaworkbench.io.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;

/** Turns a text file's bytes into characters. */
final class Decoder {
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1254",
          "windows-1251",
          "windows-1253",
          "windows-1256",
          "windows-1255",
          "windows-1257",
          "windows-1258",
          "x-windows-874",
          "GB18030",
          "Big5",
          "windows-31j",
          "x-windows-949",
          "EUC-JP",
          "ISO-8859-2",
          "KOI8-R",
          "IBM850",
          "IBM866",
          "x-MacRoman");
  private static final int HEADER_BYTES = 1 << 16;
  private static final int SAMPLE_BYTES = 2000;

  private Decoder() {}

  /** A legacy code page can't be told from the bytes, so assuming one adds a warning. */
  static String decode(
      byte[] bytes,
      Optional<Charset> chosen,
      List<String> expected,
      String place,
      List<Message> warnings) {
    Optional<Charset> known = marked(bytes).or(() -> chosen).or(() -> wide(bytes));
    Optional<String> text = strictly(bytes, known.orElse(StandardCharsets.UTF_8));
    if (text.isEmpty() && known.isPresent()) {
      throw new InvalidInputException(
          Message.of(place + " is not valid " + known.get() + " text. Save it as CSV UTF-8.")
              .advising("If you know its encoding", ReadingOption.ENCODING.set()));
    }
    Charset assumed = text.isEmpty() ? codePage(bytes, expected) : StandardCharsets.UTF_8;
    String decoded = text.orElseGet(() -> new String(bytes, assumed));
    // A database can leave a NUL in a name. Runs of them, or many, mean damage or binary data.
    if (decoded.indexOf('\0') >= 0
        && (decoded.contains("\0\0")
            || 20L * StringUtils.countMatches(decoded, '\0') > decoded.length())) {
      throw new InvalidInputException(place + " is not a text table. Save it as CSV or xlsx.");
    }
    if (text.isEmpty()) {
      warnings.add(
          Message.of(place + " is not UTF-8, and was read as " + assumed + ".")
              .advising(
                  "If '" + firstForeignWord(decoded) + "' looks wrong",
                  ReadingOption.ENCODING.set()));
    }
    // A final Ctrl-Z is how DOS programs end a file.
    return StringUtils.stripEnd(StringUtils.stripStart(decoded, "\ufeff"), "\u001a");
  }

  /** The first code page in which the file's start has the most of the expected words. */
  private static Charset codePage(byte[] bytes, List<String> expected) {
    List<String> words =
        expected.stream()
            .filter(word -> !StringUtils.isAsciiPrintable(word))
            .map(Decoder::folded)
            .toList();
    Charset best = Charset.forName(CODE_PAGES.get(0));
    long most = 0;
    for (String name : CODE_PAGES) {
      if (most < words.size() && Charset.isSupported(name)) {
        Charset charset = Charset.forName(name);
        String start = folded(new String(bytes, 0, Math.min(HEADER_BYTES, bytes.length), charset));
        long found = words.stream().filter(start::contains).count();
        if (found > most) {
          most = found;
          best = charset;
        }
      }
    }
    return best;
  }

  private static String folded(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .replace('_', ' ')
        .toLowerCase(Locale.ROOT);
  }

  private static Optional<Charset> marked(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    return Stream.of(
            "efbbbf UTF-8",
            "fffe0000 UTF-32LE",
            "0000feff UTF-32BE",
            "fffe UTF-16LE",
            "feff UTF-16BE")
        .map(mark -> mark.split(" "))
        .filter(mark -> start.startsWith(mark[0]))
        .findFirst()
        .map(mark -> Charset.forName(mark[1]));
  }

  /** In UTF-16 without a mark, every other byte of the digits and separators is 0. */
  private static Optional<Charset> wide(byte[] bytes) {
    int sample = Math.min(SAMPLE_BYTES, bytes.length);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) <= sample / 8) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  private static Optional<String> strictly(byte[] bytes, Charset charset) {
    if (charset.equals(StandardCharsets.UTF_8)) {
      // This way needs no buffer of twice the file's size, and marks whatever it can't read.
      String text = new String(bytes, charset);
      if (text.indexOf('\ufffd') < 0) {
        return Optional.of(text);
      }
    }
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  private static String firstForeignWord(String text) {
    Matcher word = Pattern.compile("\\w{0,20}[^\\x00-\\x7f][^\\s,;\"]{0,20}").matcher(text);
    return word.find() ? word.group() : "";
  }
}
