package org.deaworkbench.cli.internal.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardStreamTest {
  /** Each line has the properties that a Java sets in that case. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          17, Windows console | native.encoding=Cp1252 sun.stdout.encoding=cp850 | IBM850
          17, after chcp 65001 | native.encoding=Cp1252 sun.stdout.encoding=cp65001 | UTF-8
          17, Windows file | native.encoding=Cp1252 sun.stderr.encoding=cp850 | UTF-8
          25, Windows console | native.encoding=Cp1252 stdout.encoding=cp437 | IBM437
          25, Japanese console | native.encoding=MS932 stdout.encoding=ms932 | windows-31j
          25, Windows file | native.encoding=Cp1252 stdout.encoding=Cp1252 | UTF-8
          25, Latin terminal | native.encoding=l1 stdout.encoding=l1 dea.terminal.stdout=true | l1
          25, Latin pipe | native.encoding=l1 stdout.encoding=l1 dea.terminal.stderr=true | UTF-8
          17, missing locale | sun.stdout.encoding=ANSI_X3.4-1968 | UTF-8
          """)
  void choosesTheEncoding(String situation, String properties, String expected) throws IOException {
    Properties system = new Properties();
    system.load(new StringReader(properties.replace(' ', '\n')));
    assertEquals(Charset.forName(expected), StandardStream.OUT.charset(system));
  }

  @Test
  void writesWhatTheCodePageHasOrTheNearestToIt() throws IOException {
    Charset western = Charset.forName("cp850");
    ByteArrayOutputStream console = new ByteArrayOutputStream();
    OutputStream out = StandardStream.transcoding(console, western);
    for (byte part : "Zürich Győr ▁▃█ 東".getBytes(StandardCharsets.UTF_8)) {
      out.write(part);
    }
    out.flush();
    assertEquals("Zürich Gyor 138 ?", console.toString(western));
  }
}
