package dev.mellin.expressions.grid;

import dev.mellin.expressions.Definitions;
import dev.mellin.expressions.interpreter.Globals;
import dev.mellin.expressions.interpreter.Interpreter;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Parser;
import dev.mellin.expressions.term.Exhaustion;
import dev.mellin.expressions.term.Progression;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.decimal.Evaluation;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A variable and the exact values that it takes in a table: {@code z=0..10:0.5}, {@code n=1..6} or
 * {@code a=1/3, Pi, 2+I}. Bounds, steps and values are formulas.
 */
public final class Axis {
  private static final String SHAPE = "expected NAME=FIRST..LAST:STEP or NAME=VALUE,VALUE,...";

  private final String name;
  private final List<Term> values;

  private Axis(String name, List<Term> values) {
    this.name = name;
    this.values = values;
  }

  /**
   * Reads an axis.
   *
   * @throws MellinException if the text has neither form, or gives no values
   */
  public static Axis parse(String text) {
    return Exhaustion.guard(() -> read(text));
  }

  private static Axis read(String text) {
    int equals = text.indexOf('=');
    List<Node> left = equals < 0 ? List.of() : Parser.statements(text.substring(0, equals));
    if (left.size() != 1 || !(left.get(0) instanceof Node.Symbol symbol)) {
      throw MellinException.syntax(SHAPE);
    }
    Globals.checkAssignable(symbol.name());
    String right = text.substring(equals + 1);
    List<Term> values = right.contains("..") ? range(right) : enumeration(right);
    if (values.isEmpty()) {
      throw MellinException.undefined("there are no values; a falling range needs a negative step");
    }
    return new Axis(symbol.name(), values);
  }

  private static List<Term> range(String text) {
    int dots = text.indexOf("..");
    int colon = text.indexOf(':', dots);
    if (text.contains("...")) {
      throw MellinException.syntax("a range has two dots; write 0..0.5 rather than 0...5");
    }
    return Progression.of(
        List.of(
            bound(text.substring(0, dots)),
            bound(text.substring(dots + 2, colon < 0 ? text.length() : colon)),
            colon < 0 ? Scalar.ONE : bound(text.substring(colon + 1))));
  }

  private static Scalar bound(String text) {
    return scalar(term(text));
  }

  private static List<Term> enumeration(String text) {
    String braced = text.strip().startsWith("{") ? text : "{" + text + "}";
    List<Term> values = term(braced) instanceof Term.Items list ? list.items() : List.of();
    if (values.size() == 1 && values.get(0) instanceof Term.Items computed) {
      values = computed.items();
    }
    values.forEach(Axis::scalar);
    return values;
  }

  private static Term term(String text) {
    Interpreter interpreter = new Interpreter(Globals.NONE);
    Term last = new Term.Nothing();
    for (Node statement : Parser.statements(text)) {
      last = interpreter.run(statement);
    }
    return last;
  }

  private static Scalar scalar(Term term) {
    if (term instanceof Term.Numeric number) {
      return number.scalar();
    }
    throw MellinException.syntax(SHAPE + " with numbers, but got " + term.kind());
  }

  /** The variable. */
  public String name() {
    return name;
  }

  /** How many values there are: at least one. */
  public int size() {
    return values.size();
  }

  /** The definitions with the variable set to one of the values, counted from 0. */
  public Definitions bind(int index, Definitions definitions) {
    return definitions.with(name, scalar(values.get(index)));
  }

  /** One of the values as a decimal: in full if it has a finite one, or else to the digits. */
  public String label(int index, int digits) {
    Scalar value = scalar(values.get(index));
    Rational exact = value.asRational();
    if (exact != null) {
      BigDecimal numerator = new BigDecimal(exact.numerator());
      BigDecimal denominator = new BigDecimal(exact.denominator());
      // A finite decimal of p/q has at most as many more digits than p as q has bits.
      MathContext enough = new MathContext(numerator.precision() + exact.denominator().bitLength());
      BigDecimal decimal = numerator.divide(denominator, enough);
      if (decimal.multiply(denominator).compareTo(numerator) == 0) {
        return decimal.toString().replace('E', 'e');
      }
    }
    return Evaluation.evaluate(value, digits).toString();
  }
}
