package dev.mellin.special.series;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Where to cut a series, found by bounding every term in doubles.
 *
 * @param terms how many terms to sum
 * @param envelope bounds on their norms
 * @param logCondition see {@link TermBound#logCondition}
 * @param logTail a bound on the norm of the sum of all others
 */
public record Truncation(long terms, Envelope envelope, double logCondition, double logTail) {
  /**
   * Cuts the first {@code count} terms, which may be {@link TermRatio#ENDLESS}, where the rest is
   * near e^logTolerance. Returns null if that takes more than {@code maxTerms} steps.
   */
  public static @Nullable Truncation of(
      TermRatio ratio, long count, double logTolerance, long maxTerms) {
    long end = Math.min(count, ratio.end());
    TermBound term = new TermBound(ratio, logTolerance - 3);
    if (end == TermRatio.ENDLESS && stillGrows(ratio, term.logArgument, maxTerms)) {
      return null;
    }
    long significant = 0;
    double logDropped = Double.NEGATIVE_INFINITY;
    long nextCheck = 0;
    for (long n = 0; n < end; n++) {
      if (n > maxTerms) {
        return null;
      }
      if ((n & 1023) == 0) {
        Limits.checkInterrupt();
      }
      if (term.isSignificant()) {
        significant = n + 1;
        logDropped = Double.NEGATIVE_INFINITY;
      } else if (n >= nextCheck) {
        double logTail = term.log() - Math.log1p(-TailBound.ratio(ratio, n, term.logArgument));
        if (logTail < logTolerance) {
          return new Truncation(
              significant, term.finish(), term.logCondition(), Complex.logSum(logDropped, logTail));
        }
        nextCheck = n + 1 + (n - significant) / 8;
        logDropped = Complex.logSum(logDropped, term.log());
      } else {
        logDropped = Complex.logSum(logDropped, term.log());
      }
      if (n + 1 < end) {
        term.advance(n);
      }
    }
    return new Truncation(significant, term.finish(), term.logCondition(), logDropped);
  }

  /** Returns whether it is plain that no tail bound will hold within so many terms. */
  private static boolean stillGrows(TermRatio ratio, double logArgument, long terms) {
    return TailBound.ratio(ratio, terms, logArgument) >= 1;
  }

  /** Returns the precision at which the rounding errors of the sum stay near e^logTolerance. */
  public double bits(double logTolerance) {
    return Math.max(
        24, envelope.highest() + (2 * Math.log(terms + 2.0) - logTolerance) / Ball.LN2 + 3);
  }
}
