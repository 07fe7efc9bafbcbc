package org.deaworkbench.core.internal.efficiency;

import java.util.Optional;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;

/**
 * A measure that rates one row at a time. It says nothing of who the peers are, and so works with
 * periods, groups and a reference.
 */
public interface RatingMeasure extends Measure {
  Model model(Efficiency settings, Run run);

  ScoreScale scale(Efficiency settings);

  /** Adds its own settings, warnings and columns. The table's rows are positions in the ratings. */
  default void describe(Scoring scoring, TableBuilder<Integer> scores) {
    // Most have none.
  }

  /** The usual orientation of a productivity index of it, if it can make one. */
  default Optional<Orientation> indexOrientation() {
    return Optional.empty();
  }

  /** Whether that index's catching up splits into a pure part and one of scale. */
  default boolean splitsIndexByScale() {
    return true;
  }

  @Override
  default void run(Run run, Efficiency settings) {
    new RatingRun(run, settings, this).run();
  }
}
