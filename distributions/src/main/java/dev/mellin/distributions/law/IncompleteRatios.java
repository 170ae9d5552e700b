package dev.mellin.distributions.law;

import dev.mellin.distributions.arithmetic.Arithmetic;
import dev.mellin.distributions.arithmetic.Positive;
import dev.mellin.special.ball.Limits;
import dev.mellin.value.MellinException;
import java.util.function.BiFunction;

/**
 * The regularised incomplete gamma and beta functions in any arithmetic, so with derivatives in
 * their parameters too. Their continued fractions stop when two depths agree, which is no proof.
 */
final class IncompleteRatios {
  private static final int MAX_DEPTH = 1 << 21;

  private IncompleteRatios() {}

  /** Returns the point with F = P(a, z), where z is proportional to x. */
  static <T> Point<T> gamma(T a, Positive<T> z) {
    Arithmetic<T> in = z.arithmetic();
    T y = z.value();
    Arithmetic.Tails<T> direct = in.directGamma(a, y);
    if (direct != null) {
      return point(in, direct, Positive.of(in, in.of(1)));
    }
    T one = in.of(1);
    Positive<T> density = gammaDensity(a, z);
    if (in.rough(y) < in.rough(a) + 1 + (in.bits() - 53) / 16.0) {
      // DLMF 8.7.1, nested.
      T series =
          settle(
              in,
              one,
              (n, rest) -> in.add(one, in.divide(in.multiply(y, rest), in.add(a, in.of(n)))));
      return ofLower(density, Positive.of(in, in.divide(series, a)));
    }
    // Legendre's fraction, the even part of DLMF 8.9.2, in powers of 1/z.
    T u = Positive.of(in, one).over(z).value();
    T fraction =
        settle(
            in,
            one,
            (n, rest) -> {
              T above =
                  in.multiply(in.multiply(in.of(n), u), in.multiply(in.subtract(a, in.of(n)), u));
              T linear = in.add(one, in.multiply(in.subtract(in.of(2 * n - 1), a), u));
              return in.add(linear, in.divide(above, rest));
            });
    return ofLower(density, Positive.of(in, one).over(z.times(fraction))).mirror();
  }

  /** Returns the point with I(F; a, b) in place of F, by DLMF 8.17.22. */
  static <T> Point<T> beta(Point<T> p, T a, T b) {
    Arithmetic<T> in = p.arithmetic();
    boolean late = p.lower().roughLog() > p.upper().roughLog();
    Arithmetic.Tails<T> direct =
        late ? in.directBeta(p.upper().value(), b, a) : in.directBeta(p.lower().value(), a, b);
    if (direct != null) {
      Point<T> point = point(in, direct, p.slope());
      return late ? point.mirror() : point;
    }
    double threshold = (in.rough(a) + 1) / (in.rough(a) + in.rough(b) + 2);
    return Math.exp(p.lower().roughLog()) > threshold
        ? betaBelowMean(p.mirror(), b, a).mirror()
        : betaBelowMean(p, a, b);
  }

  /** The density is that in a variable with the given slope in log x. */
  private static <T> Point<T> point(
      Arithmetic<T> in, Arithmetic.Tails<T> tails, Positive<T> slope) {
    Positive<T> lower = Positive.of(in, tails.lower());
    Positive<T> upper = Positive.of(in, tails.upper());
    return Point.of(
        lower, upper, slope.times(Positive.of(in, tails.density()).over(lower.times(upper))));
  }

  private static <T> Point<T> betaBelowMean(Point<T> p, T a, T b) {
    Arithmetic<T> in = p.arithmetic();
    T one = in.of(1);
    T sum = in.add(a, b);
    T u = p.lower().value();
    T fraction =
        settle(
            in,
            one,
            (n, rest) -> {
              int half = n / 2;
              T m = in.of(half);
              T above =
                  n % 2 == 0
                      ? in.multiply(m, in.subtract(b, m))
                      : in.negate(in.multiply(in.add(a, m), in.add(sum, m)));
              T below = in.multiply(in.add(a, in.of(n - 1)), in.add(a, in.of(n)));
              return in.add(one, in.divide(in.multiply(above, u), in.multiply(below, rest)));
            });
    Point<T> unit =
        ofLower(betaDensity(p, a, b), Positive.of(in, in.divide(one, in.multiply(a, fraction))));
    return Point.of(unit.lower(), unit.upper(), unit.slope().times(p.slope()));
  }

  /** Returns z^a e^-z / Γ(a), the derivative of P(a, z) in log z. */
  static <T> Positive<T> gammaDensity(T a, Positive<T> z) {
    Arithmetic<T> in = z.arithmetic();
    return Positive.exp(
        in, in.subtract(in.subtract(in.multiply(a, z.log()), z.value()), in.logGamma(a)));
  }

  /** Returns F^a S^b / B(a, b), the derivative of I(F; a, b) in log(F/S). */
  static <T> Positive<T> betaDensity(Point<T> p, T a, T b) {
    Arithmetic<T> in = p.arithmetic();
    T logBeta = in.subtract(in.add(in.logGamma(a), in.logGamma(b)), in.logGamma(in.add(a, b)));
    T logPowers = in.add(in.multiply(a, p.lower().log()), in.multiply(b, p.upper().log()));
    return Positive.exp(in, in.subtract(logPowers, logBeta));
  }

  /** Returns the point with the given density of log X, and F that many times as large. */
  private static <T> Point<T> ofLower(Positive<T> density, Positive<T> ratio) {
    Arithmetic<T> in = density.arithmetic();
    Positive<T> lower = density.times(ratio);
    Positive<T> upper = Point.complement(lower);
    return Point.of(lower, upper, Positive.of(in, in.of(1)).over(ratio.times(upper)));
  }

  /** Returns step(1, step(2, … seed)), at twice a depth that was already enough. */
  private static <T> T settle(Arithmetic<T> in, T seed, BiFunction<Integer, T, T> step) {
    T previous = null;
    for (int depth = 8; depth <= MAX_DEPTH; depth *= 2) {
      Limits.checkInterrupt();
      T value = seed;
      for (int n = depth; n >= 1; n--) {
        value = step.apply(n, value);
      }
      if (previous != null && in.agree(value, previous)) {
        return in.widen(value, in.subtract(value, previous));
      }
      previous = value;
    }
    throw MellinException.limit(
        "an incomplete gamma or beta function needs more than the limit of 2^21 terms");
  }
}
