package org.deaworkbench.promises.replay;

/**
 * One place, such as {@code units[3].score}, where an output is not what a release gave.
 *
 * @param fell whether it is a number that is lower now
 */
record Difference(String file, String path, Kind kind, String detail, boolean fell) {
  Difference(String file, String path, Kind kind, String detail) {
    this(file, path, kind, detail, false);
  }

  enum Kind {
    /** The field is gone. */
    MISSING,
    /** It holds another type of value, such as text for a number. */
    TYPE,
    VALUE
  }

  @Override
  public String toString() {
    return file + ": " + path + " " + detail;
  }
}
