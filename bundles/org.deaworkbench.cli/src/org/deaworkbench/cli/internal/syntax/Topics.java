package org.deaworkbench.cli.internal.syntax;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;

/** The headings of a command's help. An option's {@code order} is one of these numbers. */
public final class Topics {
  public static final int ROLES = 0;
  public static final int ANALYSIS = 1;
  public static final int BUDGETS = 2;
  public static final int AIM = 3;
  public static final int SAFEGUARDS = 4;
  public static final int WHAT_IF = 5;
  public static final int SINGLE_MODELS = 6;
  public static final int PERIODS = 7;
  public static final int PEERS = 8;
  public static final int INTERVALS = 9;
  public static final int FORMULAS = 10;
  public static final int ROWS = 11;
  public static final int FILE = 12;
  public static final int RESULTS = 13;
  public static final int SOLVING = 14;
  public static final int GENERAL = 15;

  private static final Map<Integer, String> HEADINGS =
      Map.ofEntries(
          Map.entry(ROLES, "The columns' roles"),
          Map.entry(ANALYSIS, "The analysis"),
          Map.entry(BUDGETS, "What is shared out"),
          Map.entry(AIM, "What the plan aims at"),
          Map.entry(SAFEGUARDS, "What is asked of the units"),
          Map.entry(WHAT_IF, "What if, and how firm the plan is"),
          Map.entry(SINGLE_MODELS, "For single models"),
          Map.entry(PERIODS, "Periods"),
          Map.entry(PEERS, "Groups and peers"),
          Map.entry(INTERVALS, "Intervals"),
          Map.entry(FORMULAS, "Formulas"),
          Map.entry(ROWS, "Which rows are units"),
          Map.entry(FILE, "How the file is read"),
          Map.entry(RESULTS, "Results"),
          Map.entry(SOLVING, "Solving"),
          Map.entry(GENERAL, "General"));

  private Topics() {}

  /** Picocli's own groups of options would change how arguments are parsed, and slow each start. */
  public static String optionList(Help help) {
    Map<Integer, List<OptionSpec>> byTopic =
        help.commandSpec().options().stream()
            .filter(option -> !option.hidden())
            .collect(Collectors.groupingBy(OptionSpec::order, TreeMap::new, Collectors.toList()));
    StringBuilder text = new StringBuilder();
    byTopic.forEach(
        (topic, options) -> {
          Help.Layout layout = help.createDefaultLayout();
          layout.addOptions(options, help.parameterLabelRenderer());
          text.append(help.createHeading("%n%s:%n", HEADINGS.get(topic))).append(layout);
        });
    return text.toString();
  }
}
