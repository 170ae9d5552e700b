package dev.mellin.special.series;

import dev.mellin.special.ball.Ball;

/**
 * A running upper bound on the norm of the nth term, without its power of η. It is kept as a double
 * times e^logScale, so that a step needs no logarithm.
 */
final class TermBound {
  final double logArgument;
  private final Offset[] above;
  private final Offset[] below;
  private final int length;
  private final double radius;
  private final double argument;
  private final double logThreshold;

  /** From this index on no factor is near 0, and no product of them leaves the doubles' range. */
  private final double firstPlain;

  private final Envelope envelope = new Envelope();
  private double value = 1;
  private double logScale;
  private double threshold;

  /**
   * The current run of terms: its ends, its largest value, and log2 of those before a rescaling.
   */
  private long runStart;

  private long runEnd = Envelope.endOfRun(0);
  private double peak = 1;
  private double olderPeak = Double.NEGATIVE_INFINITY;
  private double logCondition;

  TermBound(TermRatio ratio, double logThreshold) {
    this.above = ratio.above.toArray(new Offset[0]);
    this.below = ratio.below.toArray(new Offset[0]);
    this.length = ratio.length();
    this.radius = ratio.normRadius();
    this.logArgument = ratio.argument.rough().logUpper();
    // Each factor is rounded by less than 2^-47.
    this.argument = Math.exp(logArgument) * (1 + (ratio.degree() + 2) * 0x1p-47);
    this.logThreshold = logThreshold;
    this.threshold = Math.exp(logThreshold);
    boolean moderate = Math.abs(logArgument) < 50 && Math.max(above.length, below.length) <= 12;
    this.firstPlain =
        moderate ? Math.max(firstPlain(above), firstPlain(below)) : Double.POSITIVE_INFINITY;
  }

  private static double firstPlain(Offset[] side) {
    double first = 0;
    for (Offset offset : side) {
      first = Math.max(first, offset.modulus(0) < 1e9 ? 1 - offset.whole : Double.MAX_VALUE);
    }
    return first;
  }

  boolean isSignificant() {
    return !(value < threshold);
  }

  double log() {
    return Ball.above(logScale + Math.log(value));
  }

  /** Returns the bounds on all terms so far. No step may follow. */
  Envelope finish() {
    envelope.add(runStart, log2Peak());
    return envelope;
  }

  /** Bounds log ‖V‖ ‖1 / V‖, for the product V of any of the factors below the line so far. */
  double logCondition() {
    return logCondition;
  }

  private double log2Peak() {
    return Math.max(olderPeak, Ball.above(logScale / Ball.LN2) + Math.getExponent(peak) + 1);
  }

  /** Moves from term n to term n + 1. */
  void advance(long n) {
    if (n + 1 == runEnd) {
      envelope.add(runStart, log2Peak());
      runStart = runEnd;
      runEnd = Envelope.endOfRun(runStart);
      peak = 0;
      olderPeak = Double.NEGATIVE_INFINITY;
    }
    double x = (double) n;
    if (x >= firstPlain && x < 1e9) {
      plainStep(x);
    } else {
      carefulStep(n);
    }
    peak = value > peak ? value : peak;
  }

  private void plainStep(double x) {
    double top = argument;
    for (Offset alpha : above) {
      top *= alpha.modulus(x) + radius;
    }
    double bottom = 1;
    for (Offset beta : below) {
      double least = beta.modulus(x) - radius;
      bottom *= least;
      if (length > 1) {
        logCondition += 2 * radius / least;
      }
    }
    multiply(top / bottom);
  }

  private void carefulStep(long n) {
    double x = (double) n;
    if (Math.abs(logArgument) < 200) {
      multiply(argument);
    } else {
      rescale(logArgument + (above.length + below.length) * 0x1p-47);
    }
    for (Offset alpha : above) {
      if (alpha.zero != n) {
        multiply(Math.max(1e-100, alpha.modulus(x)) + radius);
      }
    }
    for (Offset beta : below) {
      double modulus = beta.modulus(x);
      if (modulus > 2 * radius + 1e-9) {
        multiply(1 / (modulus - radius));
        logCondition += 2 * radius / (modulus - radius);
      } else if (beta.zero != n) {
        // 1 / (d + η), cut after m terms, has a norm of at most m max(1, r / |d|)^(m-1) / |d|.
        double log = x + beta.whole == 0 ? beta.nearest().logLower() : Math.log(modulus) - 1e-9;
        double growth = length == 1 ? 0 : (length - 1) * Math.max(0, Math.log(radius) - log);
        rescale(Math.log(length) + growth - log);
        if (length > 1) {
          logCondition += Math.log(length * (modulus + radius)) + growth - log;
        }
      }
    }
  }

  private void multiply(double factor) {
    value *= factor;
    if (value > 1e150 || value < 1e-150) {
      rescale(0);
    }
  }

  private void rescale(double logFactor) {
    olderPeak = peak == 0 ? olderPeak : log2Peak();
    logScale = Ball.above(log() + logFactor);
    value = 1;
    peak = 0;
    threshold = Math.exp(logThreshold - logScale);
  }
}
