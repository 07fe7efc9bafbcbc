package org.deaworkbench.io.internal.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.SizeLimits;

/** The XML parts of a zipped workbook. It refuses zip bombs, and resolves no entity. */
final class Archive implements Closeable {
  /** Makes something of one part. */
  interface Parser<T> {
    T parse(Xml xml) throws XMLStreamException;
  }

  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new HashMap<>();
  private final XMLInputFactory factory = new InputFactoryImpl();

  private Archive(ZipFile zip) {
    this.zip = zip;
    zip.stream().forEach(entry -> parts.put(key(entry.getName()), entry));
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Lazy parsing would report damage by unchecked exceptions.
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
  }

  static Archive open(Path file) throws IOException {
    try {
      ZipFile zip = new ZipFile(file.toFile());
      try {
        checkSizes(zip);
        return new Archive(zip);
      } catch (IOException | RuntimeException e) {
        zip.close();
        throw e;
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw damaged(e.getMessage(), e);
    }
  }

  static IOException damaged(String detail, Exception cause) {
    return new IOException(
        "it is a damaged workbook ("
            + StringUtils.abbreviate(StringUtils.normalizeSpace(String.valueOf(detail)), 200)
            + ")",
        cause);
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  <T> T parse(String part, Parser<T> parser) throws IOException {
    if (!has(part)) {
      throw new IOException("it is no workbook, or a damaged one: it lacks the part " + part);
    }
    try (InputStream in = zip.getInputStream(parts.get(key(part)))) {
      return parser.parse(new Xml(factory.createXMLStreamReader(in)));
    } catch (XMLStreamException | NumberFormatException | DateTimeException e) {
      throw damaged(part + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static String key(String part) {
    return StringUtils.stripStart(part.replace('\\', '/'), "/").toLowerCase(Locale.ROOT);
  }

  private static void checkSizes(ZipFile zip) throws IOException {
    long declared = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      declared += Math.min(Math.max(0, entry.getSize()), SizeLimits.BYTES + 1);
    }
    if (declared > SizeLimits.BYTES) {
      throw new IOException(
          "it unpacks to more than the limit of " + Decimals.readable(SizeLimits.BYTES) + " bytes");
    }
    for (ZipEntry entry : Collections.list(zip.entries())) {
      try (InputStream in = zip.getInputStream(entry)) {
        in.skipNBytes(entry.getSize());
        if (in.read() >= 0) {
          throw new ZipException("a part is larger than it says");
        }
      }
    }
  }
}
