package org.deaworkbench.model.internal.formula;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/** The operations that need only a unit's own row. */
final class Arithmetic {
  /**
   * A spreadsheet holds this many digits, so 0.1 + 0.2 equals 0.3 there. Ours must agree with it.
   */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int EQUAL_ULPS = 16;
  private static final int MOST_DECIMALS = 15;
  private static final double NEAR_HALF = 0.499;
  private static final double EXACT_BELOW = 1e11;

  private Arithmetic() {}

  static Series of(Term.Call call, List<Series> arguments) {
    if (call.operation() == Operation.IF) {
      return choice(arguments.get(0), arguments.get(1), arguments.get(2));
    }
    double[] values = arguments.get(0).values().clone();
    if (arguments.size() == 1) {
      DoubleUnaryOperator function = unary(call.operation());
      for (int row = 0; row < values.length; row++) {
        values[row] = finite(function.applyAsDouble(values[row]));
      }
    }
    for (Series argument : arguments.subList(1, arguments.size())) {
      DoubleBinaryOperator function = binary(call.operation());
      double[] others = argument.values();
      for (int row = 0; row < values.length; row++) {
        values[row] =
            Double.isNaN(values[row]) || Double.isNaN(others[row])
                ? Double.NaN
                : finite(function.applyAsDouble(values[row], others[row]));
      }
    }
    return new Series(
        values, row -> inherited(arguments, row).orElseGet(() -> reason(call, arguments, row)));
  }

  /** The reason of the first argument that has no value. */
  static Optional<String> inherited(List<Series> arguments, int row) {
    return arguments.stream()
        .filter(argument -> argument.isEmpty(row))
        .findFirst()
        .map(argument -> argument.reason().apply(row));
  }

  /** The branch that is not taken may have no value. */
  private static Series choice(Series condition, Series then, Series otherwise) {
    IntFunction<Series> taken =
        row -> condition.isEmpty(row) ? condition : condition.values()[row] != 0 ? then : otherwise;
    double[] values = new double[condition.values().length];
    Arrays.setAll(values, row -> taken.apply(row).values()[row]);
    return new Series(values, row -> taken.apply(row).reason().apply(row));
  }

  /** StrictMath gives the same digits on every machine. */
  private static DoubleUnaryOperator unary(Operation operation) {
    return switch (operation) {
      case NEGATED -> value -> -value;
      case ABS -> Math::abs;
      case ROUND -> value -> Double.isNaN(value) ? value : rounded(value, 0);
      case LN -> StrictMath::log;
      case EXP -> StrictMath::exp;
      case SQRT -> Math::sqrt;
      default -> throw new IllegalArgumentException(operation.name());
    };
  }

  private static DoubleBinaryOperator binary(Operation operation) {
    return switch (operation) {
      case EQUAL -> (a, b) -> compare(a, b) == 0 ? 1 : 0;
      case UNEQUAL -> (a, b) -> compare(a, b) != 0 ? 1 : 0;
      case LESS -> (a, b) -> compare(a, b) < 0 ? 1 : 0;
      case AT_MOST -> (a, b) -> compare(a, b) <= 0 ? 1 : 0;
      case GREATER -> (a, b) -> compare(a, b) > 0 ? 1 : 0;
      case AT_LEAST -> (a, b) -> compare(a, b) >= 0 ? 1 : 0;
      case PLUS -> Double::sum;
      case MINUS -> (a, b) -> a - b;
      case TIMES -> (a, b) -> a * b;
      case DIVIDED -> (a, b) -> a / b;
      case POWER -> StrictMath::pow;
      case MIN -> Math::min;
      case MAX -> Math::max;
      case ROUND -> Arithmetic::rounded;
      default -> throw new IllegalArgumentException(operation.name());
    };
  }

  private static String reason(Term.Call call, List<Series> arguments, int row) {
    double first = arguments.get(0).values()[row];
    double last = arguments.get(arguments.size() - 1).values()[row];
    Operation operation = call.operation();
    String fault = "is too large";
    if (operation == Operation.DIVIDED && last == 0 || operation == Operation.POWER && first == 0) {
      fault = "divides by 0";
    } else if (operation == Operation.LN) {
      fault = "needs a number above 0";
    } else if (operation == Operation.SQRT
        || operation == Operation.POWER && first < 0 && last != Math.rint(last)) {
      fault = "takes a root of a negative number";
    }
    return TermText.of(call) + " " + fault;
  }

  private static int compare(double a, double b) {
    return Math.abs(a - b) <= EQUAL_ULPS * Math.ulp(Math.min(Math.abs(a), Math.abs(b)))
        ? 0
        : Double.compare(a, b);
  }

  /** A half goes away from 0. Only a number near a half needs decimal arithmetic. */
  private static double rounded(double value, double decimals) {
    int digits = (int) Math.max(-MOST_DECIMALS, Math.min(MOST_DECIMALS, decimals));
    double factor = Math.pow(10, digits);
    double whole = Math.rint(value * factor);
    return digits >= 0
            && Math.abs(whole) < EXACT_BELOW
            && Math.abs(value * factor - whole) < NEAR_HALF
        ? whole / factor
        : new BigDecimal(value, SHOWN).setScale(digits, RoundingMode.HALF_UP).doubleValue();
  }

  static double finite(double value) {
    return Double.isInfinite(value) ? Double.NaN : value + 0.0;
  }
}
