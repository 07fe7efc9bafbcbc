package org.deaworkbench.core;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.Texts;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.Condition;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.IndexFrontier;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.PeriodFrontier;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.common.util.ECollections;

/** A made-up panel with two inputs, two outputs, an emission and three groups. */
final class RandomPanel {
  static final int UNITS = 9;
  static final int PERIODS = 4;

  final StudyBuilder builder = new StudyBuilder("Panel");
  final Attribute group;
  final Factor level;

  /** The rows are listed unit by unit, or {@code shuffled}. */
  RandomPanel(long seed, boolean shuffled) {
    Stream.of(Role.INPUT, Role.INPUT, Role.OUTPUT, Role.OUTPUT, Role.UNDESIRABLE_OUTPUT)
        .forEach(role -> builder.factor("f" + builder.study().getFactors().size(), role));
    level = builder.factor("level", Role.NONE);
    group = builder.attribute("group");
    Random random = new Random(seed);
    for (int row = 0; row < UNITS * PERIODS; row++) {
      int unit = row / PERIODS;
      Unit added =
          builder.unit(
              "U" + unit,
              DoubleStream.concat(random.doubles(5, 10, 100), DoubleStream.of(unit % 3)).toArray());
      added.setPeriod(Integer.toString(2020 + row % PERIODS));
      added.setTexts(Texts.NONE.with(group.getId(), "g" + unit % 3));
    }
    if (shuffled) {
      ECollections.sort(
          builder.study().getUnits(), Comparator.comparingDouble(unit -> unit.getValues().at(0)));
    }
  }

  Efficiency efficiency(EfficiencyModel model, ReturnsToScale returns, PeriodFrontier frontier) {
    Efficiency analysis =
        builder.analysis(
            "Scores " + builder.study().getAnalyses().size(),
            StudyFactory.eINSTANCE.createEfficiency());
    analysis.setModel(model);
    analysis.setReturns(returns);
    analysis.setFrontier(frontier);
    return analysis;
  }

  Malmquist index(EfficiencyModel model, IndexFrontier frontier) {
    Malmquist analysis =
        builder.analysis(
            "Index " + builder.study().getAnalyses().size(),
            StudyFactory.eINSTANCE.createMalmquist());
    analysis.setModel(model);
    analysis.setFrontier(frontier);
    return analysis;
  }

  static Condition period(int year) {
    Condition condition = StudyFactory.eINSTANCE.createCondition();
    condition.setValue(Integer.toString(year));
    return condition;
  }

  static double[] numbers(Analysis analysis, String path) {
    return Results.numbers(RandomStudy.run(analysis), path).orElseThrow();
  }
}
