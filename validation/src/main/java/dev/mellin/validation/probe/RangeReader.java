package dev.mellin.validation.probe;

import dev.mellin.expressions.interpreter.Globals;
import dev.mellin.expressions.interpreter.Interpreter;
import dev.mellin.expressions.notation.WolframText;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Parser;
import dev.mellin.expressions.term.Infinite;
import dev.mellin.expressions.term.Order;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.exact.ComplexRational;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.List;

/** Reads the notation of ranges. */
final class RangeReader {
  private static final int MAX_BITS = 4000;
  private static final String SHAPE =
      "expected NAME=LOW..HIGH, NAME=int:LOW..HIGH or NAME=VALUE,VALUE,...";

  private RangeReader() {}

  static Range read(String text) {
    int equals = text.indexOf('=');
    if (equals < 0 || !(single(text.substring(0, equals)) instanceof Node.Symbol symbol)) {
      throw MellinException.syntax(SHAPE);
    }
    String name = symbol.name();
    Globals.checkAssignable(name);
    String right = text.substring(equals + 1).replaceAll("\\p{Z}", " ").strip();
    boolean whole = right.startsWith("int:");
    right = whole ? right.substring("int:".length()) : right;
    int dots = right.indexOf("..");
    if (right.contains("...") || right.contains(":") || (whole && dots < 0)) {
      throw MellinException.syntax(SHAPE);
    }
    if (right.matches("[(\\[][^()\\[\\],]+,[^()\\[\\],]+[)\\]]") && dots < 0) {
      throw MellinException.syntax(
          "an interval has two dots between its ends, as in " + right.replaceFirst(" *, *", ".."));
    }
    if (dots < 0) {
      Node list = single(right.startsWith("{") ? right : "{" + right + "}");
      if (!(list instanceof Node.Call call)
          || !list.isCallOf("List")
          || call.arguments().isEmpty()) {
        throw MellinException.syntax(SHAPE);
      }
      return new Choices(name, call.arguments().stream().map(RangeReader::sample).toList());
    }
    return between(
        name, right.substring(0, dots).strip(), right.substring(dots + 2).strip(), whole);
  }

  private static Range between(String name, String left, String right, boolean whole) {
    boolean bracketed =
        left.matches("[(\\[].*")
            && right.matches(".*[)\\]]")
            && left.replaceAll("[^(\\[]", "").length() > left.replaceAll("[^)\\]]", "").length();
    Sample low = sample(single(bracketed ? left.substring(1) : left));
    Sample high = sample(single(bracketed ? right.substring(0, right.length() - 1) : right));
    boolean openBelow = bracketed && left.startsWith("(");
    boolean openAbove = bracketed && right.endsWith(")");
    if (whole) {
      Rational first = integer(low).add(Rational.of(openBelow ? 1 : 0));
      Rational last = integer(high).subtract(Rational.of(openAbove ? 1 : 0));
      requireOrder(first.compareTo(last) <= 0);
      return new Integers(name, first.numerator(), last.numerator());
    }
    if (!low.value().isReal() || !high.value().isReal()) {
      return rectangle(name, low.value(), high.value());
    }
    int order = Order.compare(low.value(), high.value());
    requireOrder(order < 0 || (order == 0 && !openBelow && !openAbove));
    return order == 0
        ? new Choices(name, List.of(low))
        : new Interval(name, low, high, openBelow, openAbove);
  }

  private static Range rectangle(String name, Scalar low, Scalar high) {
    ComplexRational a = low.asComplexRational();
    ComplexRational b = high.asComplexRational();
    if (a == null || b == null || a.re().compareTo(b.re()) >= 0 || a.im().compareTo(b.im()) >= 0) {
      throw MellinException.syntax(
          "a complex range runs from its lower left corner to its upper right, as in -1-I..2+3I");
    }
    return new Rectangle(
        name,
        new Interval(name, Sample.of(a.re()), Sample.of(b.re()), false, false),
        new Interval(name, Sample.of(a.im()), Sample.of(b.im()), false, false));
  }

  private static void requireOrder(boolean rising) {
    if (!rising) {
      throw MellinException.syntax("the range is empty; its lower end comes first");
    }
  }

  private static Rational integer(Sample end) {
    Rational value = end.value().asRational();
    if (value == null || !value.isInteger()) {
      throw MellinException.syntax("the ends of an int: range must be integers");
    }
    return value;
  }

  private static Node single(String text) {
    List<Node> statements = Parser.statements(text);
    if (statements.size() != 1) {
      throw MellinException.syntax(SHAPE);
    }
    return statements.get(0);
  }

  private static Sample sample(Node node) {
    Term term = new Interpreter(Globals.NONE).run(node);
    if (!(term instanceof Term.Numeric number)) {
      throw MellinException.syntax(
          term instanceof Infinite
              ? "a range must be finite; a wide one such as 10^-6..10^6 is sampled at every scale"
              : "expected a number, but got " + term.kind());
    }
    Scalar value = number.scalar();
    if (!value.isZero() && Math.abs(value.rough().magnitude()) > MAX_BITS) {
      throw MellinException.limit("a value is beyond the limits of 10^-1200 and 10^1200");
    }
    return new Sample(value, WolframText.of(node));
  }
}
