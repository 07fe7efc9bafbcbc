package org.deaworkbench.analysis.efficiency;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Program;

/** A limit on a radial model's multiplier weights. */
public sealed interface WeightLimit permits RatioBounds, AbsoluteBounds {
  /** Adds its dual to the envelopment form, whose goal is theta, or minus phi. */
  void addTo(Program program, Program.Goal goal, Dataset data);
}
