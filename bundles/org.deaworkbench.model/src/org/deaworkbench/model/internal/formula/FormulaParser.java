package org.deaworkbench.model.internal.formula;

import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.ShuntingYardConverter;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Token.TokenType;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns a formula's text into a term. */
public final class FormulaParser {
  /** The most characters in a formula. */
  public static final int LONGEST = 1000;

  /** The most brackets inside each other. */
  public static final int DEEPEST = 30;

  private static final Set<TokenType> OPERANDS =
      EnumSet.of(
          TokenType.NUMBER_LITERAL, TokenType.VARIABLE_OR_CONSTANT, TokenType.STRING_LITERAL);
  private static final Set<TokenType> BEFORE_AN_OPERAND =
      EnumSet.of(TokenType.PREFIX_OPERATOR, TokenType.FUNCTION, TokenType.BRACE_OPEN);
  private static final Map<String, String> SYNONYMS = Map.of("==", "=", "!=", "<>");
  private static final String NO_OPERATOR =
      "an operator is missing before this. A name with spaces or signs needs quotes, as in 'net"
          + " sales'.";
  private static final String NO_OPERAND = "a number or a name is missing here.";

  /** How many brackets are around each token, by its position. The tree no longer shows them. */
  private final Map<Integer, Integer> depths = new HashMap<>();

  private FormulaParser() {}

  /**
   * @throws FormulaException if the text is no formula
   */
  public static Term parse(String text) {
    if (text.isBlank()) {
      throw new FormulaException(0, "it is empty.");
    } else if (text.length() > LONGEST) {
      throw new FormulaException(
          0, "it is longer than the limit of " + LONGEST + " characters. Split it in two.");
    }
    try {
      FormulaParser parser = new FormulaParser();
      List<Token> tokens = new Tokenizer(text, Grammar.CONFIGURATION).parse();
      parser.checkOrder(tokens, text.length());
      return parser.term(
          new ShuntingYardConverter(text, tokens, Grammar.CONFIGURATION).toAbstractSyntaxTree());
    } catch (ParseException e) {
      throw reworded(e, text);
    }
  }

  private static FormulaException reworded(ParseException e, String text) {
    String token = e.getTokenString();
    String message = e.getMessage();
    if (message.startsWith("Closing brace")) {
      return new FormulaException(text.length(), "a closing bracket is missing.");
    }
    String fault = message.toLowerCase(Locale.ROOT).replace("brace", "bracket") + ".";
    if (message.startsWith("Undefined function")) {
      fault =
          "there is no function '"
              + token
              + "'. There are "
              + Operation.functions().stream()
                  .map(Operation::symbol)
                  .collect(Collectors.joining(", "))
              + ".";
    } else if (token.equals("{")) {
      fault = "the column or the analysis that stood here has been deleted.";
    } else if (message.startsWith("Undefined operator")) {
      fault =
          "'"
              + token
              + "' has no meaning here."
              + (token.equals("%")
                  ? " Write 30% as 0.3."
                  : " If it is in a name, put that name in quotes.");
    } else if (message.startsWith("Missing operator")) {
      fault = NO_OPERATOR;
    } else if (message.startsWith("Unexpected token after")) {
      fault = NO_OPERAND;
    }
    return new FormulaException(e.getStartPosition(), fault);
  }

  /** EvalEx alone would read "a b +" as a sum, and "max(1 2)" as if it had a comma. */
  private void checkOrder(List<Token> tokens, int length) {
    Deque<Boolean> bracketsOfFunctions = new ArrayDeque<>();
    TokenType last = TokenType.INFIX_OPERATOR;
    for (Token token : tokens) {
      TokenType type = token.getType();
      boolean startsOperand = OPERANDS.contains(type) || BEFORE_AN_OPERAND.contains(type);
      if (startsOperand == endsOperand(last)) {
        throw new FormulaException(
            token.getStartPosition(), startsOperand ? NO_OPERATOR : NO_OPERAND);
      } else if (type == TokenType.BRACE_OPEN) {
        bracketsOfFunctions.push(last == TokenType.FUNCTION);
      } else if (type == TokenType.BRACE_CLOSE) {
        bracketsOfFunctions.pop();
      } else if (type == TokenType.COMMA && !Boolean.TRUE.equals(bracketsOfFunctions.peek())) {
        throw new FormulaException(
            token.getStartPosition(),
            "a comma only separates a function's arguments. Write numbers as in 1234.5.");
      }
      if (bracketsOfFunctions.size() > DEEPEST) {
        throw new FormulaException(
            token.getStartPosition(),
            "it has more than " + DEEPEST + " brackets inside each other. Split it in two.");
      }
      depths.put(token.getStartPosition(), bracketsOfFunctions.size());
      last = type;
    }
    if (!endsOperand(last)) {
      throw new FormulaException(length, "a number or a name is missing at the end.");
    }
  }

  private static boolean endsOperand(TokenType type) {
    return OPERANDS.contains(type) || type == TokenType.BRACE_CLOSE;
  }

  private Term term(ASTNode node) {
    Token token = node.getToken();
    int position = token.getStartPosition();
    List<Term> parts = new ArrayList<>();
    for (ASTNode part : node.getParameters()) {
      parts.add(term(part));
    }
    return switch (token.getType()) {
      case NUMBER_LITERAL -> constant(token);
      case VARIABLE_OR_CONSTANT, STRING_LITERAL ->
          new Term.Name(List.of(token.getValue()), position);
      case STRUCTURE_SEPARATOR -> dotted(parts, position);
      case PREFIX_OPERATOR ->
          token.getValue().equals("+")
              ? parts.get(0)
              : new Term.Call(Operation.NEGATED, parts, position);
      default -> call(token, parts);
    };
  }

  private static Term constant(Token token) {
    String written = token.getValue();
    if (!written.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        || Double.isInfinite(Double.parseDouble(written))) {
      throw new FormulaException(
          token.getStartPosition(), "'" + written + "' is no number such as 1234.5.");
    }
    return new Term.Constant(Double.parseDouble(written), written);
  }

  private static Term dotted(List<Term> parts, int position) {
    if (parts.get(0) instanceof Term.Name first && parts.get(1) instanceof Term.Name second) {
      return new Term.Name(
          Stream.concat(first.parts().stream(), second.parts().stream()).toList(),
          first.position());
    }
    throw new FormulaException(position, "a dot stands between two names, as in target.cost.");
  }

  private Term call(Token token, List<Term> arguments) {
    String symbol = SYNONYMS.getOrDefault(token.getValue(), token.getValue());
    Operation operation =
        Arrays.stream(Operation.values())
            .filter(known -> known.symbol().equalsIgnoreCase(symbol))
            .findFirst()
            .orElseThrow();
    int position = token.getStartPosition();
    if (!operation.takes(arguments.size())) {
      throw new FormulaException(position, "write it as " + operation.usage() + ".");
    } else if (operation.isComparison()
        && unbracketed(arguments.get(0), position)
            .filter(left -> left.operation().isComparison())
            .isPresent()) {
      throw new FormulaException(
          position, "comparisons can't be chained. For both, write (a < b) * (b < c).");
    }
    return operation == Operation.POWER
        ? power(arguments.get(0), arguments.get(1), position)
        : new Term.Call(operation, arguments, position);
  }

  /** As in mathematics, -x ^ 2 is the negative of a square. EvalEx would square -x. */
  private Term power(Term base, Term exponent, int position) {
    return unbracketed(base, position)
        .filter(call -> call.operation() == Operation.NEGATED)
        .map(
            minus ->
                new Term.Call(
                    Operation.NEGATED,
                    List.of(power(minus.arguments().get(0), exponent, position)),
                    minus.position()))
        .orElseGet(() -> new Term.Call(Operation.POWER, List.of(base, exponent), position));
  }

  private Optional<Term.Call> unbracketed(Term operand, int operator) {
    return operand instanceof Term.Call call
            && depths.get(call.position()).equals(depths.get(operator))
        ? Optional.of(call)
        : Optional.empty();
  }
}
