package dev.mellin.distributions.model;

import dev.mellin.value.MellinException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * The range of a printed parameter, with the link that spreads it over the real line. Estimates are
 * held on that scale, where a coefficient of 10^-900 is an ordinary number.
 */
public enum Domain {
  /** The link is the logarithm. */
  POSITIVE("positive"),
  /** The link is log((1 + v)/(1 - v)). */
  UNIT("from -1 to 1"),
  /** The link is log(v/(1 - v)). */
  PROBABILITY("at least 0 and below 1"),
  /** The link is the value. */
  REAL("real");

  private static final double LN10 = Math.log(10);

  private final String text;

  Domain(String text) {
    this.text = text;
  }

  @Override
  public String toString() {
    return text;
  }

  /** Returns the link of a value: infinite at an end of the range, and NaN outside it. */
  public double link(BigDecimal value) {
    double v = value.doubleValue();
    return switch (this) {
      case POSITIVE -> {
        int exponent = value.precision() - value.scale();
        yield Math.abs(exponent) < 300
            ? Math.log(v)
            : Math.log(value.scaleByPowerOfTen(-exponent).doubleValue()) + exponent * LN10;
      }
      case UNIT -> Math.log1p(v) - Math.log1p(-v);
      case PROBABILITY -> Math.log(v) - Math.log1p(-v);
      case REAL -> v;
    };
  }

  /** Returns the value with this link. */
  public BigDecimal value(double link) {
    return switch (this) {
      case POSITIVE -> exp(link);
      case UNIT -> BigDecimal.valueOf(Math.tanh(link / 2));
      case PROBABILITY -> BigDecimal.valueOf(1 / (1 + Math.exp(-link)));
      case REAL -> BigDecimal.valueOf(link);
    };
  }

  /** Returns the logarithm of the derivative of the value in the link. */
  public double logSlope(double link) {
    double logistic = -Math.abs(link) - 2 * Math.log1p(Math.exp(-Math.abs(link)));
    return switch (this) {
      case POSITIVE -> link;
      case UNIT -> logistic + Math.log(2);
      case PROBABILITY -> logistic;
      case REAL -> 0;
    };
  }

  /** Returns e^log, also beyond the range of doubles. */
  public static BigDecimal exp(double log) {
    if (Math.abs(log) < 700 || log == Double.NEGATIVE_INFINITY) {
      return BigDecimal.valueOf(Math.exp(log));
    }
    if (!(Math.abs(log) < 1e9)) {
      throw MellinException.limit(
          String.format(Locale.ROOT, "a result of size e^%.3g is too extreme to write", log));
    }
    int exponent = (int) Math.floor(log / LN10);
    return new BigDecimal(Math.exp(log - exponent * LN10), MathContext.DECIMAL64)
        .scaleByPowerOfTen(exponent);
  }
}
