package org.deaworkbench.model.internal.formula;

import java.util.Arrays;
import java.util.List;

/** All that a formula can do. */
public enum Operation {
  EQUAL("=", 1),
  UNEQUAL("<>", 1),
  LESS("<", 1),
  AT_MOST("<=", 1),
  GREATER(">", 1),
  AT_LEAST(">=", 1),
  PLUS("+", 2),
  MINUS("-", 2),
  TIMES("*", 3),
  DIVIDED("/", 3),
  NEGATED("-", 4),
  POWER("^", 5),
  IF("if(condition, then, otherwise)", 3, 3),
  MIN("min(a, b, ...)", 2, Integer.MAX_VALUE),
  MAX("max(a, b, ...)", 2, Integer.MAX_VALUE),
  ABS("abs(x)", 1, 1),
  ROUND("round(x, decimals)", 1, 2),
  LN("ln(x)", 1, 1),
  EXP("exp(x)", 1, 1),
  SQRT("sqrt(x)", 1, 1),
  SUM("sum(x)", 1, 1),
  MEAN("mean(x)", 1, 1),
  MEDIAN("median(x)", 1, 1),
  PREVIOUS("previous(x)", 1, 1),
  PC1("pc1(a, b, ...)", 1, Integer.MAX_VALUE);

  private static final int OF_FUNCTIONS = 6;

  private final String usage;
  private final int precedence;
  private final int fewest;
  private final int most;

  Operation(String symbol, int precedence) {
    this(symbol, precedence, 1, 2);
  }

  Operation(String usage, int fewest, int most) {
    this(usage, OF_FUNCTIONS, fewest, most);
  }

  Operation(String usage, int precedence, int fewest, int most) {
    this.usage = usage;
    this.precedence = precedence;
    this.fewest = fewest;
    this.most = most;
  }

  public static List<Operation> functions() {
    return Arrays.stream(values()).filter(Operation::isFunction).toList();
  }

  /** An operator's sign, or a function's name. */
  public String symbol() {
    return isFunction() ? usage.substring(0, usage.indexOf('(')) : usage;
  }

  public boolean isFunction() {
    return precedence == OF_FUNCTIONS;
  }

  public boolean isComparison() {
    return precedence == EQUAL.precedence;
  }

  /** Whether a unit's value depends on other rows. */
  public boolean spansRows() {
    return compareTo(SUM) >= 0;
  }

  String usage() {
    return usage;
  }

  int precedence() {
    return precedence;
  }

  boolean takes(int arguments) {
    return arguments >= fewest && arguments <= most;
  }
}
