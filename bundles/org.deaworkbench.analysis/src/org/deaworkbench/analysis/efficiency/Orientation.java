package org.deaworkbench.analysis.efficiency;

import org.deaworkbench.analysis.Role;

/** Which side of a unit moves towards the frontier. */
public enum Orientation {
  INPUT,
  OUTPUT,
  NONE;

  /** Whether a factor with this role moves, in a model that can move all but the fixed ones. */
  public boolean moves(Role role) {
    return !role.isFixed() && (this == NONE || role.isOutput() == (this == OUTPUT));
  }

  /** The one role that a radial model scales. */
  Role scaled() {
    return this == INPUT ? Role.INPUT : Role.OUTPUT;
  }
}
