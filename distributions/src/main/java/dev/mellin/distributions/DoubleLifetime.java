package dev.mellin.distributions;

import dev.mellin.distributions.arithmetic.Doubles;
import dev.mellin.distributions.arithmetic.Positive;
import dev.mellin.distributions.law.DoubleLaw;
import dev.mellin.distributions.law.Law;
import dev.mellin.distributions.law.Point;
import dev.mellin.distributions.property.Moments;
import dev.mellin.distributions.property.Pointwise;
import dev.mellin.special.decimal.Evaluation;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/**
 * A {@link Lifetime} in double precision, as a Commons Statistics distribution. Both tails keep
 * their relative accuracy, and the log-density is finite where the density underflows. Immutable.
 *
 * <p>As that interface asks, a probability outside [0, 1] or a reversed interval throws an {@link
 * IllegalArgumentException}. The mean and the variance are computed when first asked for, and throw
 * a {@link MellinException} if that passes a limit.
 */
public final class DoubleLifetime implements ContinuousDistribution {
  private static final int DIGITS = 18;

  private final Law exact;
  private final DoubleLaw law;
  private final Scalar mean;
  private final Scalar variance;

  DoubleLifetime(Law exact) {
    DoubleLaw rounded = DoubleLaw.of(exact);
    if (rounded == null) {
      throw MellinException.limit("a parameter is outside the range of doubles");
    }
    this.exact = exact;
    this.law = rounded;
    this.mean = new Moments(exact, null).mean();
    this.variance = new Moments(exact, null).variance();
  }

  /**
   * Returns a member of one of {@link Lifetime#families}, with exactly these doubles.
   *
   * @throws MellinException if the family is unknown, or the parameters do not fit it
   */
  public static DoubleLifetime of(String family, double... parameters) {
    if (!Arrays.stream(parameters).allMatch(Double::isFinite)) {
      throw MellinException.undefined(
          "the parameters of "
              + family
              + " must be finite, but are "
              + Arrays.toString(parameters));
    }
    return Lifetime.of(family, Arrays.stream(parameters).mapToObj(BigDecimal::new).toArray())
        .inDoubles();
  }

  private static boolean isInside(double x) {
    return x > 0 && x < Double.POSITIVE_INFINITY;
  }

  private Positive<Double> at(Pointwise function, double x) {
    return function.of(law.at(x), Positive.of(Doubles.INSTANCE, x));
  }

  @Override
  public double density(double x) {
    if (isInside(x)) {
      return law.at(x).upper().roughLog() == Double.NEGATIVE_INFINITY
          ? 0
          : at(Pointwise.DENSITY, x).value();
    }
    if (x != 0) {
      return Double.isNaN(x) ? x : 0;
    }
    return exact.nearZero().power().add(-1).signum() < 0
        ? Double.POSITIVE_INFINITY
        : Evaluation.evaluate(Pointwise.DENSITY.at(exact, Scalar.ZERO), DIGITS).toDouble();
  }

  @Override
  public double logDensity(double x) {
    if (!isInside(x)) {
      return Math.log(density(x));
    }
    Point<Double> p = law.at(x);
    return p.upper().roughLog() == Double.NEGATIVE_INFINITY
        ? Double.NEGATIVE_INFINITY
        : Pointwise.DENSITY.of(p, Positive.of(Doubles.INSTANCE, x)).log();
  }

  /** Returns f(x) / S(x), also where both underflow; NaN where even log S does. */
  public double hazard(double x) {
    return isInside(x) ? at(Pointwise.HAZARD, x).value() : x > 0 ? Double.NaN : density(x);
  }

  @Override
  public double cumulativeProbability(double x) {
    return isInside(x) ? Math.min(1, law.at(x).lower().value()) : Math.max(0, Math.signum(x));
  }

  @Override
  public double survivalProbability(double x) {
    return isInside(x) ? Math.min(1, law.at(x).upper().value()) : 1 - Math.max(0, Math.signum(x));
  }

  @Override
  public double probability(double x0, double x1) {
    if (x0 > x1) {
      throw new IllegalArgumentException(
          "the lower bound " + x0 + " is above the upper bound " + x1);
    }
    double below = cumulativeProbability(x0);
    return Math.max(
        0,
        below < 0.5
            ? cumulativeProbability(x1) - below
            : survivalProbability(x0) - survivalProbability(x1));
  }

  @Override
  public double inverseCumulativeProbability(double p) {
    return inverseCumulativeHazard(-Math.log1p(-checked(p)));
  }

  @Override
  public double inverseSurvivalProbability(double p) {
    return inverseCumulativeHazard(-Math.log(checked(p)));
  }

  private static double checked(double p) {
    if (!(p >= 0 && p <= 1)) {
      throw new IllegalArgumentException("a probability runs from 0 to 1, but is " + p);
    }
    return p;
  }

  private double inverseCumulativeHazard(double level) {
    if (!isInside(level)) {
      return Math.abs(level);
    }
    double x = Math.exp(law.logQuantile(Math.log(level)));
    if (x < Double.MIN_NORMAL || !isInside(x)) {
      return x;
    }
    // One Newton step in x itself restores the digits that a large log x has lost.
    Point<Double> p = law.at(x);
    Positive<Double> cumulative = p.cumulativeHazard();
    double step =
        (level / cumulative.value() - 1) * cumulative.over(p.slope().times(p.lower())).value();
    return Math.abs(step) < 1e-9 ? x + x * step : x;
  }

  @Override
  public double getMean() {
    return Evaluation.evaluate(mean, DIGITS).toDouble();
  }

  @Override
  public double getVariance() {
    return Evaluation.evaluate(variance, DIGITS).toDouble();
  }

  @Override
  public double getSupportLowerBound() {
    return 0;
  }

  @Override
  public double getSupportUpperBound() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns a sampler by inversion, which takes one long for each variate: 63 bits for the tail
   * that it is in. It is for one thread, unless the generator is thread-safe. Any source of longs
   * will do, such as {@code new SplittableRandom(7)::nextLong}.
   */
  @Override
  public Sampler createSampler(UniformRandomProvider rng) {
    return () -> {
      long bits = rng.nextLong();
      double p = ((double) (bits & Long.MAX_VALUE) + 0.5) * 0x1p-64;
      return bits < 0 ? inverseSurvivalProbability(p) : inverseCumulativeProbability(p);
    };
  }
}
