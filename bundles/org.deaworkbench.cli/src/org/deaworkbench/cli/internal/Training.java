package org.deaworkbench.cli.internal;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/** Runs each kind of command once, so that the build can archive the classes that they load. */
public final class Training {
  private Training() {}

  /** The argument is the folder of the examples. */
  public static void main(String[] arguments) {
    Console quiet =
        new Console(OutputStream.nullOutputStream(), new PrintWriter(Writer.nullWriter()), false);
    String table = Path.of(arguments[0], "gas.csv").toString();
    Main.run(quiet, "run", Path.of(arguments[0], "gas.dea").toString());
    Main.run(
        quiet,
        "mpss",
        table,
        "--inputs",
        "capital",
        "--outputs",
        "income",
        "--format",
        "json",
        "--solver",
        "ojalgo");
    Main.run(
        quiet,
        "efficiency",
        table,
        "--inputs",
        "capital",
        "--outputs",
        "income",
        "--format",
        "csv");
    Main.run(
        quiet,
        "allocate",
        table,
        "--inputs",
        "capital",
        "--outputs",
        "income",
        "--budget",
        "capital=+1%",
        "--bounds",
        "capital=0..+5%");
  }
}
