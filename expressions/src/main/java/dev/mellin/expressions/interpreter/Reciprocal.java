package dev.mellin.expressions.interpreter;

import dev.mellin.expressions.symbolic.Algebra;
import dev.mellin.expressions.symbolic.Substitution;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Node.Call;
import dev.mellin.expressions.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Division by a product with gamma functions or factorials in it: 1/Γ is 0 at the poles of Γ. */
final class Reciprocal {
  private Reciprocal() {}

  static boolean dividesByGamma(Call call) {
    return call.isCallOf("Power")
        && call.arguments().size() == 2
        && call.argument(1) instanceof Node.Decimal exponent
        && exponent.significand().signum() < 0
        && call.argument(0) instanceof Call
        && factors(call.argument(0)).stream().anyMatch(Reciprocal::isGamma);
  }

  static Term of(Interpreter interpreter, Call call, Locals locals) {
    List<Term> values = new ArrayList<>();
    boolean pole = false;
    for (Node factor : factors(call.argument(0))) {
      if (factor instanceof Call gamma && isGamma(gamma)) {
        Term argument = interpreter.evaluate(gamma.argument(0), locals);
        interpreter.blame(gamma);
        if (Substitution.isPole(gamma.head(), argument)) {
          pole = true;
        } else {
          values.add(interpreter.builtin(gamma.head(), List.of(argument)));
        }
      } else {
        values.add(interpreter.evaluate(factor, locals));
      }
    }
    interpreter.blame(call);
    Term rest =
        interpreter.builtin(
            "Power", List.of(interpreter.builtin("Times", values), Algebra.number(-1)));
    return pole ? interpreter.builtin("Times", List.of(Algebra.ZERO, rest)) : rest;
  }

  private static List<Node> factors(Node divisor) {
    return divisor instanceof Call product && product.isCallOf("Times")
        ? product.arguments()
        : List.of(divisor);
  }

  private static boolean isGamma(Node factor) {
    return factor instanceof Call call
        && Substitution.isGamma(call.head(), call.arguments().size());
  }
}
