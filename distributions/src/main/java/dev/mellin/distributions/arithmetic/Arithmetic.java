package dev.mellin.distributions.arithmetic;

import dev.mellin.special.ball.Ball;
import org.jspecify.annotations.Nullable;

/** Real arithmetic on numbers of type T. Baselines and generators are written against it, once. */
public interface Arithmetic<T> {
  /** Returns the exact value of a double, as a constant. */
  T of(double x);

  T add(T x, T y);

  T negate(T x);

  T multiply(T x, T y);

  T divide(T x, T y);

  T exp(T x);

  T expm1(T x);

  T log(T x);

  T log1p(T x);

  /** Returns log Γ of a positive parameter. */
  T logGamma(T x);

  /** Returns x as a double, to choose between formulas that are both true. */
  double rough(T x);

  /** Returns the working precision in bits. */
  int bits();

  /**
   * Returns the largest |log x| at which a number x is held as itself, and not by its logarithm.
   */
  double range();

  default T subtract(T x, T y) {
    return add(x, negate(y));
  }

  /** Returns about log |x|, which is -∞ only for an exact 0. */
  default double roughLog(T x) {
    return Math.log(Math.abs(rough(x)));
  }

  /** Returns whether |log |x|| is within {@link #range}. */
  default boolean isInRange(T x) {
    return Math.abs(roughLog(x)) <= range();
  }

  /** Returns x with its error bound raised by |error|, if numbers carry such a bound. */
  default T widen(T x, T error) {
    return x;
  }

  /** Returns whether x and y differ by no more than rounding. */
  default boolean agree(T x, T y) {
    return !(roughLog(subtract(x, y)) > roughLog(x) - (bits() - 3) * Ball.LN2);
  }

  /** Both tails of a law at a point, and its density in the logarithm or the logit of that. */
  record Tails<T>(T lower, T upper, T density) {}

  /** Returns P(a, z), Q(a, z) and z P'(a, z) if it has a way of its own to them, and else null. */
  default @Nullable Tails<T> directGamma(T a, T z) {
    return null;
  }

  /** Returns I(u; a, b), 1 - I and u (1 - u) I' in the same manner, for u ≤ 1/2. */
  default @Nullable Tails<T> directBeta(T u, T a, T b) {
    return null;
  }

  /** Returns x^y if that can be had more accurately than e^(y log x), and otherwise null. */
  default @Nullable T directPower(T x, T y) {
    return null;
  }
}
