package org.deaworkbench.model.internal.formula;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.AbstractFunction;
import com.ezylang.evalex.functions.FunctionParameter;
import com.ezylang.evalex.operators.arithmetic.InfixMultiplicationOperator;
import com.ezylang.evalex.operators.arithmetic.InfixPlusOperator;
import com.ezylang.evalex.operators.arithmetic.InfixPowerOfOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixMinusOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixPlusOperator;
import com.ezylang.evalex.operators.booleans.InfixLessOperator;
import com.ezylang.evalex.parser.Token;
import java.util.stream.Stream;

/** EvalEx, set up to know our operators and functions, and nothing else. */
final class Grammar {
  static final ExpressionConfiguration CONFIGURATION =
      ExpressionConfiguration.builder()
          .operatorDictionary(operators())
          .functionDictionary(functions())
          .arraysAllowed(false)
          .implicitMultiplicationAllowed(false)
          .singleQuoteStringLiteralsAllowed(true)
          .build();

  /**
   * Stands for any function while parsing. {@link Operation} knows how many arguments each takes.
   */
  @FunctionParameter(name = "arguments", isVarArg = true)
  private static final class AnyFunction extends AbstractFunction {
    @Override
    public EvaluationValue evaluate(
        Expression expression, Token token, EvaluationValue... arguments) {
      throw new UnsupportedOperationException("EvalEx only parses");
    }
  }

  private Grammar() {}

  private static MapBasedOperatorDictionary operators() {
    MapBasedOperatorDictionary operators = new MapBasedOperatorDictionary();
    operators.addOperator("-", new PrefixMinusOperator());
    operators.addOperator("+", new PrefixPlusOperator());
    operators.addOperator("^", new InfixPowerOfOperator());
    // While parsing, operators differ only in their precedence.
    Stream.of("*", "/")
        .forEach(sign -> operators.addOperator(sign, new InfixMultiplicationOperator()));
    Stream.of("+", "-").forEach(sign -> operators.addOperator(sign, new InfixPlusOperator()));
    Stream.of("=", "==", "<>", "!=", "<", "<=", ">", ">=")
        .forEach(sign -> operators.addOperator(sign, new InfixLessOperator()));
    return operators;
  }

  private static MapBasedFunctionDictionary functions() {
    MapBasedFunctionDictionary functions = new MapBasedFunctionDictionary();
    AnyFunction any = new AnyFunction();
    Operation.functions().forEach(function -> functions.addFunction(function.symbol(), any));
    return functions;
  }
}
