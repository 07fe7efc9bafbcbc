package org.deaworkbench.io.internal.report;

import java.time.LocalDate;

/** The line that says when a report was written. */
public final class ReportDate {
  private ReportDate() {}

  public static String line() {
    return "Made with DEA Workbench on " + LocalDate.now() + ".";
  }
}
