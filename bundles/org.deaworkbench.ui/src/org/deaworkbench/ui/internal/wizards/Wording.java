package org.deaworkbench.ui.internal.wizards;

/** The reader's messages name the command line's options. In the wizard, those are fields. */
final class Wording {
  private static final String ROWS = "on the Rows tab";

  /** Patterns and their replacements, with the longer ones first. */
  private static final String[][] PHRASES = {
    {
      "\nChoose some rows with --where .*\n.*",
      " Give that column the use 'periods', add it to the unit names, or choose rows " + ROWS + "."
    },
    {"with --decimal (point|comma)", "with a decimal $1"},
    {"with --skip-incomplete", "with the box below"},
    {"use --keep-totals", "tick the box " + ROWS},
    {"use --where or --without", "name them " + ROWS},
    {"with --without", ROWS},
    {"every --where", "every condition"},
    {"use --id", "give it the use 'unit names'"},
    {"use --no-header", "set Header row to 'none'"},
    {"leave out --no-header", "Header row can't be 'none'"},
    {"Leave out --wide", "Untick 'Columns for each period'"},
    {"Leave out --transpose", "Untick 'A column for each unit'"},
    {"--delimiter or --header-row", "the delimiter or the header's row"},
    {"--delimiter", "the delimiter"},
    {"--encoding", "the Encoding field"},
    {"--cells", "the Cells field"},
    {"--sheet", "the Sheet field"}
  };

  private Wording() {}

  static String forWizard(String message) {
    String text = message;
    for (String[] phrase : PHRASES) {
      text = text.replaceAll(phrase[0], phrase[1]);
    }
    return text;
  }
}
