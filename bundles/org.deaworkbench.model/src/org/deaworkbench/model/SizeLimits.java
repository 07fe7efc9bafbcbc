package org.deaworkbench.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The largest input that is accepted. Each is far above real use, and is checked before the work.
 */
public final class SizeLimits {
  /** The most units in a table or a study. */
  public static final int UNITS = 2_000_000;

  /** The most factors in a study. */
  public static final int FACTORS = 200;

  /** The most bytes in a file, or in a workbook once it is unpacked. */
  public static final long BYTES = 2_000_000_000L;

  private SizeLimits() {}

  /** Refuses a file above {@link #BYTES}. */
  public static void requireFileSize(Path file) throws IOException {
    if (Files.size(file) > BYTES) {
      throw new IOException(
          "it is larger than the limit of " + Decimals.readable(BYTES) + " bytes");
    }
  }
}
