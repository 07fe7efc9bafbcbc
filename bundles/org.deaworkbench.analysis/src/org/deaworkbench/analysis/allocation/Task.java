package org.deaworkbench.analysis.allocation;

import java.util.List;

/**
 * An allocation as its solvers see it.
 *
 * @param units in sorted order
 * @param harmless whether no unit may end worse off
 * @param aims minimised in turn, once the budgets are met
 */
record Task(List<Choices> units, Coupling coupling, boolean harmless, List<Aim> aims) {
  boolean countsHarm() {
    return harmless || aims.contains(Aim.HARM);
  }
}
