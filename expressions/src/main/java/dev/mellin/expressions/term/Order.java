package dev.mellin.expressions.term;

import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.functions.ElementaryFunctions;
import dev.mellin.value.MellinException;

/** Compares exact values. An answer is certain: what cannot be decided is an error. */
public final class Order {
  private Order() {}

  /** The sign of a − b, for real a and b. */
  public static int compare(Scalar a, Scalar b) {
    Rational x = a.asRational();
    Rational y = b.asRational();
    if (x != null && y != null) {
      return x.compareTo(y);
    }
    // I + 1 and I have a real difference, but no order.
    requireReal(a);
    requireReal(b);
    return a.subtract(b).signum();
  }

  public static void requireReal(Scalar x) {
    if (!x.isReal()) {
      throw MellinException.undefined(x + " is not known to be real, so it has no order");
    }
  }

  public static boolean equal(Term a, Term b) {
    if (a instanceof Term.Numeric x && b instanceof Term.Numeric y) {
      Scalar difference = x.scalar().subtract(y.scalar());
      return difference.asComplexRational() != null
          ? difference.isZero()
          : ElementaryFunctions.abs(difference).signum() == 0;
    }
    if (a instanceof Term.Items x && b instanceof Term.Items y) {
      boolean equal = x.items().size() == y.items().size();
      for (int i = 0; equal && i < x.items().size(); i++) {
        equal = equal(x.items().get(i), y.items().get(i));
      }
      return equal;
    }
    if (a instanceof Term.Truth && b instanceof Term.Truth
        || a instanceof Term.Text && b instanceof Term.Text) {
      return a.equals(b);
    }
    throw MellinException.syntax("cannot compare " + a.kind() + " with " + b.kind());
  }
}
