package org.deaworkbench.cli.internal.terminal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import java.util.Properties;
import org.apache.commons.io.output.WriterOutputStream;

/**
 * Standard output or error. A terminal gets its own encoding. Files and pipes get UTF-8 on every
 * system, so that a script reads the same bytes everywhere.
 */
public enum StandardStream {
  OUT("stdout", FileDescriptor.out),
  ERR("stderr", FileDescriptor.err);

  private static final String BARS = "▁▂▃▄▅▆▇█";

  private final String name;
  private final FileDescriptor descriptor;

  StandardStream(String name, FileDescriptor descriptor) {
    this.name = name;
    this.descriptor = descriptor;
  }

  /** A stream that takes UTF-8. */
  public OutputStream open() {
    return transcoding(new FileOutputStream(descriptor), charset(System.getProperties()));
  }

  /** Whether the launcher found a terminal there. Only that for Linux and macOS can tell. */
  public boolean isTerminal(Properties system) {
    return Boolean.parseBoolean(system.getProperty("dea.terminal." + name));
  }

  /**
   * Java 17 names an encoding only for a terminal. Later versions name the system's for a file too,
   * but spell a Windows console's differently even where the two are the same.
   */
  Charset charset(Properties system) {
    return Optional.ofNullable(system.getProperty(name + ".encoding"))
        .filter(named -> isTerminal(system) || !named.equals(system.getProperty("native.encoding")))
        .or(() -> Optional.ofNullable(system.getProperty("sun." + name + ".encoding")))
        .flatMap(StandardStream::usable)
        .orElse(StandardCharsets.UTF_8);
  }

  /** ASCII mostly means a locale that is not installed, and cp65001 is UTF-8. */
  private static Optional<Charset> usable(String encoding) {
    try {
      return Optional.of(Charset.forName(encoding))
          .filter(charset -> charset.canEncode() && !charset.equals(StandardCharsets.US_ASCII));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  static OutputStream transcoding(OutputStream out, Charset charset) {
    if (charset.equals(StandardCharsets.UTF_8)) {
      return out;
    }
    CharsetEncoder encoder = charset.newEncoder();
    boolean hasBars = encoder.canEncode(BARS);
    Writer text =
        new FilterWriter(new OutputStreamWriter(out, charset)) {
          @Override
          public void write(char[] letters, int start, int length) throws IOException {
            for (int i = start; i < start + length; i++) {
              write(
                  encoder.canEncode(letters[i]) && (hasBars || BARS.indexOf(letters[i]) < 0)
                      ? letters[i]
                      : nearest(letters[i]));
            }
          }
        };
    try {
      return WriterOutputStream.builder().setWriter(text).setCharset(StandardCharsets.UTF_8).get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A histogram's bar becomes its height, and a letter loses its accent. */
  private static char nearest(char letter) {
    if (BARS.indexOf(letter) >= 0) {
      return (char) ('1' + BARS.indexOf(letter));
    }
    return letter == '·'
        ? '.'
        : Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD).charAt(0);
  }
}
