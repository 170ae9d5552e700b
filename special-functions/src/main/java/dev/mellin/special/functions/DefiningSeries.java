package dev.mellin.special.functions;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.plan.Aim;
import dev.mellin.special.plan.Plan;
import dev.mellin.special.plan.Target;
import dev.mellin.special.series.SeriesSum;
import dev.mellin.special.series.TermRatio;
import dev.mellin.special.series.Truncation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * pFq by its own series, where that ends or is so short that a kernel would cost more to set up.
 */
final class DefiningSeries {
  private static final long MAX_TERMS = 50_000_000;

  /** A short series has parameters up to this modulus, and terms that peak about as early. */
  private static final double SMALL = 50;

  private static final int TERMS_PER_BIT = 12;

  private DefiningSeries() {}

  /** Returns the polynomial: exact for rational inputs, unless the fraction would be huge. */
  static Scalar polynomial(List<Scalar> a, List<Scalar> b, Scalar z, long degree) {
    if (degree == 0) {
      return Scalar.ONE;
    }
    TermRatio ratio = TermRatio.polynomial(z, a, withFactorial(b), degree);
    Scalar exact = ratio.exactSum();
    if (exact != null) {
      return exact;
    }
    Aim.Problem problem =
        target -> {
          Plan plan = plan(ratio, target, MAX_TERMS).named("terminating series");
          Limits.checkWork(plan.cost(), "the polynomial");
          return plan;
        };
    return Scalar.function("Polynomial", key(a, b, z), prec -> Aim.reach(problem, 0, prec));
  }

  /** Returns whether a series that does not end converges, and soon. */
  static boolean suits(List<Scalar> a, List<Scalar> b, Scalar z) {
    int excess = b.size() + 1 - a.size();
    return excess >= 0
        && b.size() < 8
        && areSmall(a)
        && areSmall(b)
        && z.toComplex().abs() < (excess == 0 ? 0.93 : Math.pow(SMALL / excess, excess));
  }

  private static boolean areSmall(List<Scalar> parameters) {
    for (Scalar x : parameters) {
      if (!(x.toComplex().abs() < SMALL)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the sum of a series that {@link #suits}, or of the integral if it is long after all.
   */
  static Scalar of(List<Scalar> a, List<Scalar> b, Scalar z, Supplier<Scalar> integral) {
    TermRatio ratio = TermRatio.of(z, a, withFactorial(b), 1);
    return Scalar.function(
        "HypergeometricPFQ",
        key(a, b, z),
        prec -> {
          Plan first = plan(ratio, Aim.target(0, prec), TERMS_PER_BIT * (prec + 100L));
          Enclosure sum =
              first.cost() <= Limits.MAX_WORK
                  ? Aim.reach(target -> plan(ratio, target, MAX_TERMS), 0, first, prec)
                  : Enclosure.proved(Ball.UNKNOWN, "");
          return sum.ball().isFinite() ? sum : integral.get().enclose(prec);
        });
  }

  private static List<Scalar> withFactorial(List<Scalar> b) {
    List<Scalar> below = new ArrayList<>(b);
    below.add(Scalar.ONE);
    return below;
  }

  private static List<Scalar> key(List<Scalar> a, List<Scalar> b, Scalar z) {
    List<Scalar> key = new ArrayList<>(a.size() + b.size() + 2);
    key.addAll(a);
    key.addAll(b);
    key.add(z);
    key.add(Scalar.of(a.size()));
    return key;
  }

  private static Plan plan(TermRatio ratio, Target target, long maxTerms) {
    Truncation cut = Truncation.of(ratio, TermRatio.ENDLESS, target.logTolerance(), maxTerms);
    if (cut == null) {
      return Plan.NONE;
    }
    double bits = cut.bits(target.logTolerance());
    return new Plan(
        "power series",
        SeriesSum.cost(ratio, cut, bits),
        () -> SeriesSum.of(ratio, cut, bits).get(ratio.length() - 1));
  }
}
