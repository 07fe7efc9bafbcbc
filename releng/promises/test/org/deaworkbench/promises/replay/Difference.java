package org.deaworkbench.promises.replay;

/** One place, such as {@code units[3].score}, where an output is not what a release gave. */
record Difference(String file, String path, Kind kind, String detail) {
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
