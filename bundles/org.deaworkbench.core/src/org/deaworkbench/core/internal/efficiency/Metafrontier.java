package org.deaworkbench.core.internal.efficiency;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.core.internal.peers.PanelReport;
import org.deaworkbench.core.internal.peers.PeerSets;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Attribute;

/**
 * Sets each unit's score in its group beside its score among all (O'Donnell, Rao and Battese 2008).
 */
final class Metafrontier {
  private static final String GAP =
      "The efficiency among all over that in the group: 1 where the group's frontier is the best"
          + " there is.";

  private final Run run;
  private final ScoreScale scale;
  private final IntToDoubleFunction inGroup;
  private final IntToDoubleFunction amongAll;

  Metafrontier(Scoring scoring, ScoreScale scale, List<Rating> amongAll) {
    run = scoring.run();
    this.scale = scale;
    inGroup = row -> scoring.ratings().get(row).score();
    this.amongAll = row -> amongAll.get(row).score();
  }

  void write(Attribute attribute, TableBuilder<Integer> scores) {
    ResultBuilder result = run.result();
    result.setting("Groups", attribute.getName());
    result.assume(
        "A unit's score is against its own "
            + attribute.getName()
            + " alone, so the scores of different groups can't be compared. Those among all can.");
    IntFunction<String> group = row -> Studies.text(run.units().get(row), attribute);
    scores.text("group", "Group", "", group::apply);
    scores.number(
        "metaScore",
        "Among all",
        "The score with all groups as peers.",
        scale.style(),
        amongAll::applyAsDouble);
    scores.score("gapRatio", "Metatechnology ratio", GAP, this::gapRatio);

    Map<String, int[]> members =
        PeerSets.split(IntStream.range(0, run.units().size()).toArray(), group);
    BiFunction<String, IntToDoubleFunction, Double> mean =
        (name, value) -> PanelReport.mean(Arrays.stream(members.get(name)), value);
    TableBuilder<String> table =
        result
            .table(
                "groups", "Groups", "Plain means over each group.", List.copyOf(members.keySet()))
            .primary();
    table.text("group", "Group", "", name -> name);
    table.number(
        "units",
        run.data().isPanel() ? "Rows" : "Units",
        "",
        NumberStyle.COUNT,
        name -> members.get(name).length);
    NumberColumn within =
        table.number("score", "In the group", "", scale.style(), name -> mean.apply(name, inGroup));
    NumberColumn among =
        table.number(
            "metaScore", "Among all", "", scale.style(), name -> mean.apply(name, amongAll));
    table.score("gapRatio", "Metatechnology ratio", GAP, name -> mean.apply(name, this::gapRatio));
    result.bars("Mean score in the group and among all", "Score", within, among);

    List<String> byGap =
        members.keySet().stream()
            .filter(name -> !mean.apply(name, this::gapRatio).isNaN())
            .sorted(Comparator.comparing(name -> -mean.apply(name, this::gapRatio)))
            .map(name -> name + " (" + Words.score(mean.apply(name, this::gapRatio)) + ")")
            .toList();
    if (scale.efficiency().isEmpty()) {
      result.assume(
          "There is no metatechnology ratio, since the ratio of two of this model's scores has no"
              + " meaning.");
    } else if (!byGap.isEmpty()) {
      result.conclude(
          "Each group's mean metatechnology ratio, which is 1 if its own frontier is the best there"
              + " is"
              + Words.naming(byGap));
    }
  }

  private double gapRatio(int row) {
    return scale
        .efficiency()
        .map(
            efficiency ->
                Rating.rounded(
                    efficiency.applyAsDouble(amongAll.applyAsDouble(row))
                        / efficiency.applyAsDouble(inGroup.applyAsDouble(row))))
        .orElse(Double.NaN);
  }
}
