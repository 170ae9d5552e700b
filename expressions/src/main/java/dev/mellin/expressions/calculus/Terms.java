package dev.mellin.expressions.calculus;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first terms of a series in balls, each as accurate as the sum at one precision needs it. */
final class Terms {
  /** Beyond this index, exact terms grow so long that balls are much cheaper. */
  private static final int EXACT_TERMS = 32;

  private final Series series;
  private final @Nullable Curve curve;
  private final int prec;
  private final List<Ball> terms = new ArrayList<>();
  private double logMass = Double.NEGATIVE_INFINITY;
  private int lastSign;

  Terms(Series series, int prec) {
    this.series = series;
    this.curve = series.curve;
    this.prec = prec;
  }

  /** A view of the terms so far, which grows with them. */
  List<Ball> list() {
    return Collections.unmodifiableList(terms);
  }

  void addNext() {
    Ball term = term(terms.size(), prec + 16);
    terms.add(term);
    logMass = Complex.logSum(logMass, term.logUpper());
    lastSign = term.mayBeZero() ? lastSign : terms.size();
  }

  /** The number of terms up to the last that is certainly not 0. */
  int lastSign() {
    return lastSign;
  }

  /** Some terms again, to more bits. */
  List<Ball> refined(int from, int to, int bits) {
    List<Ball> finer = new ArrayList<>();
    for (int n = from; n < to; n++) {
      finer.add(term(n, bits));
    }
    return finer;
  }

  double logTolerance() {
    return logMass - prec * Ball.LN2;
  }

  /** A sum, with the error that the precision allows. */
  Enclosure finish(Ball sum, String method) {
    return new Enclosure(sum.widen(logTolerance(), sum.isReal(), prec + 32), method, false);
  }

  /** A term to {@code bits} bits of itself or of the mass so far. */
  private Ball term(int n, int bits) {
    Limits.checkInterrupt();
    if (curve != null && series.isLight() && !curve.isExact() && n >= EXACT_TERMS) {
      Ball quick = curve.at(Point.at(Ball.of(n)), bits + 24);
      if (quick.accuracy() >= bits) {
        return realIfSoFar(quick);
      }
    }
    Scalar exact = series.term(n);
    Ball ball = exact.ball(bits);
    for (int wp = bits * 3 / 2; !isAccurate(ball, bits) && wp < 24 * bits; wp *= 2) {
      if (ball.isFinite() && ball.mayBeZero() && lastSign == 0 && wp > 4 * bits) {
        break;
      }
      ball = exact.ball(Limits.precision(wp));
    }
    return ball;
  }

  /** (-1)^n in balls is not known to be real, though every exact term was. */
  private Ball realIfSoFar(Ball term) {
    boolean real = terms.subList(0, EXACT_TERMS).stream().allMatch(Ball::isReal);
    return real && term.im().mayBeZero() ? term.re() : term;
  }

  private boolean isAccurate(Ball term, int bits) {
    return term.accuracy() >= bits - 12 || term.logRadius() < logMass - bits * Ball.LN2;
  }
}
