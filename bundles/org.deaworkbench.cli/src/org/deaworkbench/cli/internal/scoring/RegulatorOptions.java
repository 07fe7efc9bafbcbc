package org.deaworkbench.cli.internal.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.advice.OptionEdit;
import org.deaworkbench.cli.internal.advice.OptionFault;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.syntax.Written;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Condition;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Option;

/**
 * The options of {@code dea efficiency} that keep units off the frontier, and that correct the
 * scores.
 */
final class RegulatorOptions {
  @Option(
      names = "--dominance",
      order = Topics.PEERS,
      paramLabel = "LEVEL",
      description =
          "Keep a unit off the frontier if it sways the others' scores too much, by an F test at"
              + " this level: 5%%.")
  private Optional<String> dominance = Optional.empty();

  @Option(
      names = "--fence",
      order = Topics.PEERS,
      paramLabel = "K",
      description =
          "Keep a unit off the frontier if its super-efficiency is K interquartile ranges above the"
              + " upper quartile: 1.5.")
  private Optional<Double> fence = Optional.empty();

  @Option(
      names = "--fence-rounds",
      order = Topics.PEERS,
      paramLabel = "N",
      description = "Set the fence at most N times. The default is until it finds no outlier.")
  private Optional<Integer> rounds = Optional.empty();

  @Option(
      names = "--no-peer",
      order = Topics.PEERS,
      paramLabel = "COLUMN=VALUE",
      description =
          "Make the units with this value, or with one of several, peers only of themselves. May be"
              + " repeated.")
  private List<String> noPeer = new ArrayList<>();

  @Option(
      names = "--correct-for",
      order = Topics.PEERS,
      paramLabel = "COLUMN",
      description =
          "Correct each score for how the unit differs from its peers in these circumstances.")
  private List<String> circumstances = new ArrayList<>();

  void keepColumns(SourceTable table, TableImport plan) {
    conditions()
        .map(condition -> table.column(condition.part("column")))
        .forEach(
            column -> {
              if (table.columns().contains(column)) {
                plan.keepAsAttribute(column);
              }
            });
    table.names(circumstances).forEach(name -> TableCommand.keep(name, table, plan));
  }

  void applyTo(Efficiency analysis, Columns columns) {
    dominance
        .map(text -> Written.of("--dominance", text, "(?<level>.+?) *%", "5%"))
        .flatMap(written -> written.number("level"))
        .ifPresent(analysis::setDominance);
    fence.ifPresent(analysis::setFence);
    if (rounds.filter(count -> count < 1 || fence.isEmpty()).isPresent()) {
      throw new OptionFault(
          "--fence-rounds takes a number from 1, and goes with --fence.",
          OptionEdit.dropping("--fence-rounds"));
    }
    rounds.ifPresent(analysis::setFenceRounds);
    conditions().forEach(written -> analysis.getNoPeer().addAll(conditions(written, columns)));
    analysis.getCorrectFor().addAll(columns.factors(circumstances).stream().distinct().toList());
  }

  private Stream<Written> conditions() {
    return noPeer.stream()
        .map(
            text ->
                Written.of(
                    "--no-peer", text, "(?<column>[^=]*[^=<>!])==?(?<values>.+)", "size=small"));
  }

  /** A text is matched as a unit's name is, and may have a comma in it. */
  private static List<Condition> conditions(Written written, Columns columns) {
    Optional<Attribute> attribute = columns.attribute(written.part("column"));
    List<String> known =
        attribute.map(column -> Studies.groups(columns.study(), column)).orElse(List.of());
    String values = written.part("values").strip();
    return (known.contains(values) ? Stream.of(values) : Arrays.stream(values.split(",")))
        .map(String::strip)
        .map(
            value -> {
              Condition condition = StudyFactory.eINSTANCE.createCondition();
              condition.setColumn(
                  attribute.isPresent() ? attribute.get() : columns.factor(written.part("column")));
              condition.setValue(
                  attribute.isEmpty()
                      ? value
                      : Names.find(
                          value,
                          known,
                          text -> text,
                          "value",
                          columns.table().place()
                              + ", column '"
                              + attribute.get().getName()
                              + "'"));
              return condition;
            })
        .toList();
  }
}
