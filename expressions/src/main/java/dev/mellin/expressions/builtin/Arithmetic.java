package dev.mellin.expressions.builtin;

import static dev.mellin.expressions.builtin.Builtin.binary;
import static dev.mellin.expressions.builtin.Builtin.listable;
import static dev.mellin.expressions.builtin.Builtin.unary;

import dev.mellin.special.exact.Scalar;
import dev.mellin.special.functions.ElementaryFunctions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions behind the arithmetic operators, and their near relatives. */
final class Arithmetic {
  private static final Scalar MINUS_ONE = Scalar.of(-1);

  private Arithmetic() {}

  static List<Builtin> all() {
    return List.of(
        listable("Plus[...]", Arithmetic::sum),
        listable("Times[...]", Arithmetic::product),
        unary("Minus[z]", Scalar::negate),
        binary("Subtract[a, b]", (a, b) -> sum(List.of(a, b.negate()))),
        binary("Divide[a, b]", (a, b) -> product(List.of(a, b.inverse()))),
        binary("Power[a, b]", (a, b) -> b.equals(MINUS_ONE) ? a.inverse() : a.pow(b)),
        binary(
            "Mod[m, n]", (m, n) -> m.subtract(n.multiply(ElementaryFunctions.floor(m.divide(n))))));
  }

  static @Nullable Scalar operation(String name, Scalar a, Scalar b) {
    return switch (name) {
      case "Plus" -> a.add(b);
      case "Times" -> a.multiply(b);
      case "Power" -> b.equals(MINUS_ONE) ? a.inverse() : null;
      default -> null;
    };
  }

  static Scalar sum(List<Scalar> x) {
    return x.size() == 2 ? x.get(0).add(x.get(1)) : Scalar.sum(x);
  }

  private static Scalar product(List<Scalar> x) {
    return x.size() == 2 ? x.get(0).multiply(x.get(1)) : Scalar.product(x);
  }
}
