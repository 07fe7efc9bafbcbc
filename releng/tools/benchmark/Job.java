/** One run of the command line. */
record Job(String name, String command, Tables.Shape table, String options, String javaOptions) {
  /** In place of a command: only {@link JsonWriters} runs. */
  static final String WRITE_JSON = "write-json";

  private static final String WITHOUT = " -Ddea.without.";

  static Job of(String name, String command, Tables.Shape table) {
    return new Job(name, command, table, "", "-Xmx2g");
  }

  /** With options that are part of what its name says. */
  Job having(String more) {
    return new Job(name, command, table, options + " " + more, javaOptions);
  }

  /** With options that its name shows. */
  Job with(String more) {
    return new Job(name + " " + more, command, table, options + " " + more, javaOptions);
  }

  Job withJavaOption(String option) {
    return new Job(name, command, table, options, javaOptions + " " + option);
  }

  /** With one of the product's short cuts turned off. */
  Job without(String shortCut) {
    return new Job(name, command, table, options, javaOptions + WITHOUT + shortCut + "=true");
  }

  /** Whether a user might run it. */
  boolean isOrdinary() {
    return !javaOptions.contains(WITHOUT) && !command.equals(WRITE_JSON);
  }
}
