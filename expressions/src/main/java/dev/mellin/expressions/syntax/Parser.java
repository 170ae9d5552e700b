package dev.mellin.expressions.syntax;

import dev.mellin.expressions.syntax.Node.Call;
import dev.mellin.expressions.syntax.Token.Kind;
import dev.mellin.value.MellinException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A precedence-climbing parser with Wolfram's precedences. Runs of one associative operator are
 * read in a loop, so only true nesting takes stack, and that is limited.
 */
public final class Parser {
  private static final int MAX_NESTING = 500;

  private static final Map<String, String> RELATIONS =
      Map.of(
          "==", "Equal",
          "!=", "Unequal",
          "<", "Less",
          "<=", "LessEqual",
          ">", "Greater",
          ">=", "GreaterEqual");

  /** How tightly an operator binds, loosest first. */
  private enum Level {
    NONE,
    ASSIGNMENT,
    AFTERTHOUGHT,
    REPLACEMENT,
    RULE,
    OR,
    AND,
    NOT,
    RELATION,
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    FACTORIAL,
    PREFIX_CALL,
    BRACKET
  }

  private final Lexer lexer;
  private Token token;
  private Token previous;
  private int nesting;
  private int openBrackets;

  private Parser(String text) {
    lexer = new Lexer(text);
    token = lexer.next();
    previous = token;
  }

  /**
   * The statements of a text, which semicolons separate, as does a line break after a definition.
   */
  public static List<Node> statements(String text) {
    return new Parser(text).program();
  }

  /** The plain spelling of a text that must be one name. */
  public static String name(String text) {
    Parser parser = new Parser(text);
    Token name = parser.advance();
    if (name.kind() != Kind.NAME || parser.token.kind() != Kind.END) {
      throw MellinException.syntax("expected a name such as x2 or rate, but got '" + text + "'");
    }
    return name.text();
  }

  private List<Node> program() {
    List<Node> statements = new ArrayList<>();
    while (token.kind() != Kind.END) {
      Node statement = above(Level.NONE);
      if (statement instanceof Call call && call.isAssignment() && isCellLabel(call)) {
        throw call.argument(0)
            .place()
            .syntax("leave out the notebook's label In[...]:= or Out[...]=");
      }
      statements.add(statement);
      if (token.kind() == Kind.END || skip(";")) {
        continue;
      }
      if (token.is(",")) {
        throw token.place().syntax("unexpected ','; a decimal is written 1.5, and a list {1, 5}");
      }
      if (token.is(")") || token.is("]") || token.is("}")) {
        throw token.place().syntax(token.shown() + " closes no bracket");
      }
      if (!statement.isAssignment()) {
        throw token
            .place()
            .syntax(
                "a second expression starts on this line;"
                    + " to continue the first, end the line before with an operator");
      }
    }
    return List.copyOf(statements);
  }

  private static boolean isCellLabel(Call assignment) {
    return !assignment.arguments().isEmpty()
        && assignment.argument(0) instanceof Call label
        && label.head().equals(assignment.isCallOf("Set") ? "Out" : "In")
        && label.arguments().size() == 1
        && label.argument(0) instanceof Node.Decimal;
  }

  /** An expression whose operators all bind more tightly than the floor. */
  private Node above(Level floor) {
    int outer = nesting;
    Node left = operand();
    for (Level level = level(); level.compareTo(floor) > 0; level = level()) {
      left = extend(left, level);
    }
    nesting = outer;
    return left;
  }

  /** The level of the operator that the present token would be after a complete operand. */
  private Level level() {
    if (token.kind() == Kind.END || (token.startsLine() && openBrackets == 0)) {
      return Level.NONE;
    }
    if (token.kind() != Kind.SIGN) {
      return Level.PRODUCT;
    }
    return switch (token.text()) {
      case "=", ":=" -> Level.ASSIGNMENT;
      case "//" -> Level.AFTERTHOUGHT;
      case "/." -> Level.REPLACEMENT;
      case "->" -> Level.RULE;
      case "||" -> Level.OR;
      case "&&" -> Level.AND;
      case "==", "!=", "<", "<=", ">", ">=" -> Level.RELATION;
      case "+", "-" -> Level.SUM;
      case "*", "/", "(", "{" -> Level.PRODUCT;
      case "^" -> Level.POWER;
      case "!", "!!" -> Level.FACTORIAL;
      case "@" -> Level.PREFIX_CALL;
      case "[" -> Level.BRACKET;
      default -> Level.NONE;
    };
  }

  private Node extend(Node left, Level level) {
    return switch (level) {
      case OR -> run("Or", left, level);
      case AND -> run("And", left, level);
      case SUM -> run("Plus", left, level);
      case PRODUCT -> run("Times", left, level);
      case RELATION -> relations(left);
      case BRACKET -> bracketed(left);
      default -> nested(left);
    };
  }

  private Node run(String head, Node first, Level level) {
    Place place = token.place();
    List<Node> operands = new ArrayList<>(List.of(first));
    while (level() == level) {
      Token operator = token;
      if (operator.kind() == Kind.SIGN && !operator.is("(") && !operator.is("{")) {
        advance();
      }
      Node operand = above(level);
      if (operator.is("-")) {
        operand = call("Minus", operator, operand);
      } else if (operator.is("/")) {
        Node minusOne = new Node.Decimal(BigInteger.valueOf(-1), BigInteger.ZERO, operator.place());
        operand = call("Power", operator, operand, minusOne);
      }
      operands.add(operand);
    }
    return new Call(head, operands, place);
  }

  /** {@code a < b < c} is one call of Less; {@code a < b <= c} is a conjunction. */
  private Node relations(Node first) {
    Token start = token;
    List<Node> operands = new ArrayList<>(List.of(first));
    List<Node> pairs = new ArrayList<>();
    boolean alike = true;
    while (level() == Level.RELATION) {
      Token operator = advance();
      alike &= operator.text().equals(start.text());
      Node left = operands.get(operands.size() - 1);
      Node right = above(Level.RELATION);
      operands.add(right);
      pairs.add(call(relation(operator), operator, left, right));
    }
    return alike
        ? new Call(relation(start), operands, start.place())
        : new Call("And", pairs, start.place());
  }

  private static String relation(Token operator) {
    return RELATIONS.getOrDefault(operator.text(), operator.text());
  }

  /** The operators of which each use puts the tree one level deeper. */
  private Node nested(Node left) {
    Token operator = advance();
    deepen(operator);
    return switch (operator.text()) {
      case "=" -> call("Set", operator, left, above(Level.NONE));
      case ":=" -> call("SetDelayed", operator, left, above(Level.NONE));
      case "->" -> call("Rule", operator, left, above(Level.REPLACEMENT));
      case "/." -> call("ReplaceAll", operator, left, above(Level.REPLACEMENT));
      case "^" -> call("Power", operator, left, above(Level.SIGN));
      case "!" -> call("Factorial", operator, left);
      case "!!" -> call("Factorial2", operator, left);
      case "@" -> apply(left, List.of(above(Level.FACTORIAL)), operator);
      default -> apply(above(Level.AFTERTHOUGHT), List.of(left), operator);
    };
  }

  private Node bracketed(Node left) {
    Token open = advance();
    if (!token.is("[")) {
      return apply(left, sequence(open, "]"), open);
    }
    deepen(open);
    List<Node> arguments = new ArrayList<>(List.of(left));
    arguments.addAll(sequence(advance(), "]"));
    close(open, "]");
    return new Call("Part", arguments, open.place());
  }

  private static Node apply(Node function, List<Node> arguments, Token operator) {
    if (function instanceof Node.Symbol symbol) {
      return new Call(symbol.name(), arguments, symbol.place());
    }
    throw operator
        .place()
        .syntax(
            operator.shown()
                + " needs the name of a function; group with (...), and take a part with [[...]]");
  }

  private Node operand() {
    Token before = previous;
    Token first = advance();
    return switch (first.kind()) {
      case NUMBER -> Numerals.decimal(first);
      case NAME -> new Node.Symbol(first.text(), first.place());
      case BLANK -> new Node.Blank(first.text().replace("_", ""), first.place());
      case TEXT -> new Node.Text(first.text(), first.place());
      case SIGN -> prefixed(first, before);
      case END -> throw noOperand(first);
    };
  }

  private Node prefixed(Token sign, Token before) {
    if (sign.is("(")) {
      return group(sign, before);
    }
    if (sign.is("{")) {
      return new Call("List", sequence(sign, "}"), sign.place());
    }
    deepen(sign);
    Node node =
        switch (sign.text()) {
          case "-" -> call("Minus", sign, above(Level.SIGN));
          case "+" -> call("Plus", sign, above(Level.SIGN));
          case "!" -> call("Not", sign, above(Level.NOT));
          default -> throw noOperand(sign);
        };
    nesting--;
    return node;
  }

  private Node group(Token open, Token before) {
    enter(open);
    Node inner = compound();
    if (token.is(",")) {
      String advice =
          before.kind() == Kind.NAME
              ? "a function takes square brackets, as in " + before.text() + "[...]"
              : "a list takes braces, as in {1, 2}";
      throw token.place().syntax("unexpected ',' in round brackets, which only group; " + advice);
    }
    leave(open, ")");
    return inner;
  }

  private List<Node> sequence(Token open, String closing) {
    enter(open);
    List<Node> items = new ArrayList<>();
    if (!token.is(closing)) {
      do {
        items.add(compound());
      } while (skip(","));
    }
    leave(open, closing);
    return items;
  }

  private Node compound() {
    Node first = above(Level.NONE);
    if (!token.is(";")) {
      return first;
    }
    Place place = token.place();
    List<Node> statements = new ArrayList<>(List.of(first));
    while (skip(";") && !token.is(")") && !token.is("]") && !token.is("}") && !token.is(",")) {
      statements.add(above(Level.NONE));
    }
    return new Call("CompoundExpression", statements, place);
  }

  private void enter(Token open) {
    deepen(open);
    openBrackets++;
  }

  private void leave(Token open, String closing) {
    nesting--;
    openBrackets--;
    close(open, closing);
  }

  private void close(Token open, String closing) {
    if (!skip(closing)) {
      throw token
          .place()
          .syntax(
              "expected '%s' to close the %s at %s, but found %s"
                  .formatted(closing, open.shown(), open.place(), token.shown()));
    }
  }

  private void deepen(Token at) {
    if (++nesting > MAX_NESTING) {
      throw at.place().limit("the formula is nested deeper than the limit of " + MAX_NESTING);
    }
  }

  private boolean skip(String sign) {
    boolean present = token.is(sign);
    if (present) {
      advance();
    }
    return present;
  }

  private Token advance() {
    previous = token;
    token = lexer.next();
    return previous;
  }

  private static MellinException noOperand(Token found) {
    return found.place().syntax("expected an expression, but found " + found.shown());
  }

  private static Call call(String head, Token operator, Node... arguments) {
    return new Call(head, List.of(arguments), operator.place());
  }
}
