package org.deaworkbench.io.internal.report;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.internal.digits.Digits;

/** A stretch of JSON in UTF-8, whose memory is used again once it is written out. */
final class JsonBytes {
  private static final byte[] NULL = encoded("null");
  private static final byte[] TRUE = encoded("true");
  private static final byte[] FALSE = encoded("false");

  private byte[] buffer = {};
  private int size;

  static String quoted(String text) {
    return new JsonPrimitive(text).toString();
  }

  static byte[] encoded(String json) {
    return json.getBytes(StandardCharsets.UTF_8);
  }

  void shares(Values values) {
    List<String> keys = values.keys();
    put('{');
    for (int i = 0; i < keys.size(); i++) {
      if (i > 0) {
        put(',');
        put(' ');
      }
      string(keys.get(i));
      put(':');
      put(' ');
      number(values.at(i));
    }
    put('}');
  }

  void flag(boolean flag) {
    put(flag ? TRUE : FALSE);
  }

  void text(String text) {
    if (text.isEmpty()) {
      put(NULL);
    } else {
      string(text);
    }
  }

  void number(double value) {
    if (Double.isFinite(value)) {
      makeRoom(Digits.LONGEST);
      size = Digits.write(value, buffer, size);
    } else {
      put(NULL);
    }
  }

  void put(char sign) {
    makeRoom(1);
    buffer[size++] = (byte) sign;
  }

  void put(byte[] bytes) {
    makeRoom(bytes.length);
    System.arraycopy(bytes, 0, buffer, size, bytes.length);
    size += bytes.length;
  }

  void moveTo(OutputStream out) throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }

  private void string(String text) {
    if (needsEscapes(text)) {
      put(encoded(quoted(text)));
    } else {
      put('"');
      put(encoded(text));
      put('"');
    }
  }

  private void makeRoom(int bytes) {
    if (bytes > buffer.length - size) {
      buffer = Arrays.copyOf(buffer, 2 * size + bytes);
    }
  }

  private static boolean needsEscapes(String text) {
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter < ' ' || letter == '"' || letter == '\\' || letter == 0x2028 || letter == 0x2029) {
        return true;
      }
    }
    return false;
  }
}
