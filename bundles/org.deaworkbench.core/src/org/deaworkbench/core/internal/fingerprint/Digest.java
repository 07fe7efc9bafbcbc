package org.deaworkbench.core.internal.fingerprint;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A hash of a sequence of texts and numbers, short enough for a file's name. */
public final class Digest {
  private static final int KEPT_BYTES = 16;

  private final MessageDigest hash;
  private final ByteBuffer number = ByteBuffer.allocate(Double.BYTES);

  public Digest() {
    try {
      hash = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  /** The length goes first, so that "ab", "c" differs from "a", "bc". */
  public Digest add(String text) {
    add(text.length());
    hash.update(text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  public Digest add(double value) {
    hash.update(number.putLong(0, Double.doubleToLongBits(value)).array());
    return this;
  }

  /** Ends the sequence. */
  public String text() {
    return HexFormat.of().formatHex(hash.digest(), 0, KEPT_BYTES);
  }
}
