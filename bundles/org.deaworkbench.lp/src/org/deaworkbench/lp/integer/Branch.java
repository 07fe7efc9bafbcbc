package org.deaworkbench.lp.integer;

/** A column that was at a fractional value goes up or down to the next whole number, or beyond. */
record Branch(int column, double value, boolean up) {
  double limit() {
    return up ? Math.ceil(value) : Math.floor(value);
  }

  double distance() {
    return Math.abs(limit() - value);
  }

  Branch opposite() {
    return new Branch(column, value, !up);
  }
}
