package org.deaworkbench.model.internal.formula;

/** A formula that can't be read, or that names what does not exist. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int position;

  /** {@code position} counts characters from 1, and is 0 for a fault of the whole. */
  public FormulaException(int position, String fault) {
    super(fault);
    this.position = position;
  }

  /** The fault with its place, as in "Formula 'cap', character 7: ...". */
  public String in(String formula) {
    return formula + (position > 0 ? ", character " + position : "") + ": " + getMessage();
  }
}
