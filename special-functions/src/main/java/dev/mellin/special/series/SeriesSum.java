package dev.mellin.special.series;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Cost;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.ball.PowerSeries;

/** Sums a truncated series in the quickest way that fits it, and adds the bound on its tail. */
public final class SeriesSum {
  private SeriesSum() {}

  /** Returns the sum, with rounding errors near 2^-bits times the largest term. */
  public static PowerSeries of(TermRatio ratio, Truncation cut, double bits) {
    int prec = Limits.precision(bits);
    PowerSeries quick = RegisterSum.fits(ratio, cut) ? RegisterSum.of(ratio, cut, prec) : null;
    PowerSeries sum = quick != null ? quick : BallSum.of(ratio, cut.terms(), prec).sum();
    boolean real = isReal(ratio);
    return PowerSeries.of(
        ratio.length(),
        k -> {
          double weight = k == 0 ? 0 : -k * Math.log(ratio.normRadius());
          return sum.get(k).widen(Ball.above(cut.logTail() + weight), real, prec);
        });
  }

  /** Returns the nominal cost of {@link #of}. */
  public static double cost(TermRatio ratio, Truncation cut, double bits) {
    if (!RegisterSum.fits(ratio, cut)) {
      return costInBalls(ratio, cut.terms(), bits);
    }
    int products =
        Factors.countLong(ratio.above)
            + Factors.countLong(ratio.below)
            + (ratio.argument.asComplexRational() == null ? 1 : 0);
    double passes = (1 + ratio.degree() / 4.0) * (2 * ratio.length() - 1);
    double each =
        passes * Cost.linear(bits) + products * ratio.length() * Cost.multiplication(bits);
    return (double) cut.terms() * (isReal(ratio) ? 0.7 : 2) * each;
  }

  private static double argumentCost(TermRatio ratio, double bits) {
    return ratio.argument.asRational() == null ? 3 * Cost.multiplication(bits) : 0;
  }

  static double costInBalls(TermRatio ratio, long terms, double bits) {
    double factors = 0;
    for (Offset offset : ratio.above) {
      factors += factorCost(offset, bits);
    }
    for (Offset offset : ratio.below) {
      factors += factorCost(offset, bits);
    }
    double m = ratio.length();
    return (double) terms * m * (argumentCost(ratio, bits) + factors + 3 * m * Cost.linear(bits));
  }

  private static double factorCost(Offset offset, double bits) {
    return offset.value.asComplexRational() == null ? 3 * Cost.multiplication(bits) : 0.2;
  }

  private static boolean isReal(TermRatio ratio) {
    boolean real = ratio.argument.isReal();
    for (Offset offset : ratio.above) {
      real &= offset.value.isReal();
    }
    for (Offset offset : ratio.below) {
      real &= offset.value.isReal();
    }
    return real;
  }
}
