package dev.mellin.expressions.syntax;

import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A formula as a tree in Wolfram's full form: every operator is a call, so that {@code a - b/c} is
 * {@code Plus[a, Minus[Times[b, Power[c, -1]]]]}. Sums and products are flat, however long.
 */
public sealed interface Node {
  /** Where the node was written; for an operator, where the operator stands. */
  Place place();

  default boolean isCallOf(String name) {
    return this instanceof Call call && call.head().equals(name);
  }

  default boolean isAssignment() {
    return isCallOf("Set") || isCallOf("SetDelayed");
  }

  /** The assignments at any depth of this tree. */
  default List<Call> assignments() {
    List<Call> found = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      if (pending.pop() instanceof Call call) {
        if (call.isAssignment()) {
          found.add(call);
        }
        pending.addAll(call.arguments());
      }
    }
    return found;
  }

  /** The exact number significand × 10^exponent. */
  record Decimal(BigInteger significand, BigInteger exponent, Place place) implements Node {
    public Scalar value() {
      Scalar digits = Scalar.of(Rational.of(significand));
      return exponent.signum() == 0 || digits.isZero()
          ? digits
          : digits.multiply(Scalar.of(10).pow(Scalar.of(Rational.of(exponent))));
    }
  }

  /** A string, such as the name of a method. */
  record Text(String text, Place place) implements Node {}

  /** A name. */
  record Symbol(String name, Place place) implements Node {}

  /** The parameter {@code name_} of a definition; the name of a bare {@code _} is empty. */
  record Blank(String name, Place place) implements Node {}

  /** The call {@code head[arguments]}. */
  record Call(String head, List<Node> arguments, Place place) implements Node {
    public Call {
      arguments = List.copyOf(arguments);
    }

    public Node argument(int index) {
      return arguments.get(index);
    }
  }
}
