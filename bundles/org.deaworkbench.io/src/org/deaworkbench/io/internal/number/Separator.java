package org.deaworkbench.io.internal.number;

/** A decimal mark. The API has its own, so that no reader depends on the API. */
public enum Separator {
  POINT,
  COMMA
}
