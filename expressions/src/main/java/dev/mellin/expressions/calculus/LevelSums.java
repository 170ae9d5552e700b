package dev.mellin.expressions.calculus;

import dev.mellin.expressions.calculus.Abscissa.Shape;
import dev.mellin.expressions.symbolic.Extent;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The trapezoidal sums of one mapped piece, with the step halved until two agree in full. */
final class LevelSums {
  private static final double FIRST_STEP = 0.25;
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  /** Past this t the nodes are within e^-(10^9) of an end, or beyond e^(10^9). */
  private static final double LAST_T = 21;

  private static final double LAST_HEAVY_T = 9;

  private static final int BISECTIONS = 24;
  private static final double LAST_FAST_T = 3.25;

  /** A term below e^this has left the range of balls. */
  private static final double UNDERFLOW = -1e12;

  final Piece piece;

  private final Curve f;
  private final int wp;
  private final Ball length;
  private final double logFloor;
  private Ball sum = Ball.ZERO;
  private Shape shape;
  private double step = FIRST_STEP;
  private double logTotal = NEVER;
  private double logLargest = NEVER;
  private double logNoise = NEVER;
  private double peak;
  private double right;
  private boolean endsAtBrink;
  private double logError = Double.POSITIVE_INFINITY;

  /** Integrates to {@code prec} bits of the mass, or to an error of e^logFloor. */
  LevelSums(Curve f, Piece piece, int prec, double logFloor) {
    this.f = f;
    this.piece = piece;
    this.wp = prec + 24;
    this.length = piece.length(wp);
    this.logFloor = logFloor;
    shape = piece.upper() == null ? Shape.ALGEBRAIC : Shape.FINITE;
    right = walk(1);
    if (shape == Shape.ALGEBRAIC && right <= LAST_FAST_T && right >= 0.5) {
      right = restartAsExponential(right);
    }
    double left = walk(-1);
    double logChange = Double.POSITIVE_INFINITY;
    while (1 / step < 1.5 * prec) {
      Ball coarser = sum.multiply(Ball.of(step), wp);
      step /= 2;
      for (double t = (2 * Math.floor(left / step / 2) + 1) * step; t < right; t += 2 * step) {
        if (t > left) {
          add(t);
        }
      }
      Ball difference = sum.multiply(Ball.of(step), wp).subtract(coarser, wp);
      double before = logChange;
      logChange = difference.mayBeZero() ? NEVER : difference.logUpper();
      double logTolerance = Math.max(logFloor, logMass() - prec * Ball.LN2);
      // One agreement could be chance: the change before must already have been small.
      boolean converging = before <= Math.max(logFloor, (logTolerance + 3 * logMass()) / 4);
      if (logChange <= logTolerance && converging) {
        logError = logTolerance;
        return;
      }
      logError = Math.max(logChange, logTolerance + 1);
      double bitsPerHalving = (logMass() - logChange) / Ball.LN2;
      if (step <= 1.0 / 16 && logChange > logFloor && bitsPerHalving * step < 0.25) {
        return;
      }
    }
  }

  Ball value() {
    return sum.multiply(Ball.of(step), wp).widen(logError, sum.isReal(), wp);
  }

  /** The logarithm of about the integral of |f|. */
  double logMass() {
    return logTotal + Math.log(step);
  }

  double logError() {
    return logError;
  }

  /** Pieces that should each be easier than this one. */
  List<Piece> halves() {
    if (piece.upper() == null && endsAtBrink) {
      Ball reach = Abscissa.at(right, shape, 64).offset().multiply(length, 24).mid();
      return List.of(new Piece(piece.lower(), new Point(piece.lower(), reach).scalar(), 0));
    }
    return piece.split(peak, shape);
  }

  /** Samples the same stretch again under the gentler map, and returns its last t. */
  private double restartAsExponential(double last) {
    double logReach = Math.PI / 2 * Math.sinh(last);
    double logBefore = Math.PI / 2 * Math.sinh(last - FIRST_STEP);
    // The last node again, by Newton's method on t - e^-t.
    double end = Math.max(0, logReach);
    for (int i = 0; i < 8; i++) {
      end -= (end - Math.exp(-end) - logReach) / (1 + Math.exp(-end));
    }
    shape = Shape.EXPONENTIAL;
    sum = Ball.ZERO;
    logTotal = NEVER;
    logLargest = NEVER;
    int negligibleRun = 0;
    for (double t = FIRST_STEP; t < end; t += FIRST_STEP) {
      negligibleRun = add(t) <= logNegligible() ? negligibleRun + 1 : 0;
      if (t - Math.exp(-t) > logBefore && negligibleRun == 2) {
        return t;
      }
    }
    return end;
  }

  private double logNegligible() {
    return Math.max(
        Math.max(Math.max(logFloor - 16, UNDERFLOW), logNoise + 4),
        logLargest - (wp - 12) * Ball.LN2);
  }

  /** Samples outward until the terms are negligible and stay so, and returns the last t. */
  private double walk(int direction) {
    boolean light = f.cost() == Curve.Cost.LIGHT;
    double mustReach = 1;
    double previous = NEVER;
    int rises = 0;
    for (double t = direction < 0 ? 0 : FIRST_STEP;
        t <= (light ? LAST_T : LAST_HEAVY_T);
        t += FIRST_STEP) {
      Ball term = accurateTerm(direction * t);
      if (!term.isFinite()) {
        endsAtBrink |= direction > 0;
        return direction * brink(direction, t);
      }
      double log = add(direction * t, term);
      if (log <= logNegligible() && t >= mustReach) {
        mustReach = revival(direction, t, log);
        if (mustReach == t) {
          return direction * t;
        }
      }
      // With the offset in place of the weight, 1/x gives constant terms.
      Abscissa node = Abscissa.at(direction * t, shape, wp + 16);
      double size = log - node.weight().divide(node.offset(), 64).logUpper();
      rises = size > previous - 1e-6 ? rises + 1 : 0;
      if (!light
          && rises >= 6
          && !term.mayBeZero()
          && log > logNegligible()
          && (t >= 6.5 || log > 1e8)) {
        throw Integral.diverges(f, end(direction));
      }
      previous = size;
    }
    throw MellinException.limit(
        "the integrand falls off too slowly towards an end of its range; it may diverge");
  }

  /**
   * A last node short of one that has no value. An integrand such as exp(-e^x) can go from
   * noticeable to beyond the range of balls, in either direction, within one step.
   */
  private double brink(int direction, double beyond) {
    double inside = beyond - FIRST_STEP;
    double outside = beyond;
    for (int i = 0; i < BISECTIONS && inside > -FIRST_STEP; i++) {
      double t = (inside + outside) / 2;
      Ball term = term(direction * t, 4 * wp);
      if (term.isFinite() && term.logUpper() <= logNegligible()) {
        return t;
      }
      if (term.isFinite() && term.logLower() > Math.max(0, logLargest) + 1e9) {
        break;
      }
      inside = term.isFinite() ? t : inside;
      outside = term.isFinite() ? outside : t;
    }
    Ball last = term(direction * (inside + outside) / 2, 4 * wp);
    double logLast = Math.max(logLargest, last.isFinite() ? last.logLower() : NEVER);
    if (logLast > 1e9 && outlook(direction) != Outlook.CONVERGES) {
      throw Integral.diverges(f, end(direction));
    }
    throw noValue();
  }

  private @Nullable Scalar end(int direction) {
    return direction < 0 ? piece.lower() : piece.upper();
  }

  private Outlook outlook(int direction) {
    Scalar end = end(direction);
    return FarField.ofEnd(
        f, end == null ? piece.lower() : end, end == null ? 1 : -direction, end == null);
  }

  private static MellinException noValue() {
    return MellinException.limit(
        "the integrand has no value within the limits at a point of its range; it may diverge");
  }

  /** Looks farther out at low precision, for the first node where the terms rise again. */
  private double revival(int direction, double from, double log) {
    double last =
        switch (f.cost()) {
          case LIGHT -> 5.5;
          case HEAVY -> Math.max(from + FIRST_STEP, 3);
          case OPAQUE -> from + FIRST_STEP;
        };
    // A number such as 10^80 in the integrand may put some of its mass that far out.
    int extent = new Extent(List.of(f.term)).size();
    double farthest =
        extent < 64 ? last : Math.max(last, Math.min(LAST_HEAVY_T, Math.log(extent) + FIRST_STEP));
    double previous = log;
    for (double t = from + FIRST_STEP; t <= farthest; t += FIRST_STEP) {
      try {
        Ball term = term(direction * t, 64);
        double least = term.isFinite() ? term.logLower() : NEVER;
        if (least > logNegligible() || (least > previous + 8 && previous > NEVER)) {
          return t;
        }
        previous = term.logUpper();
      } catch (MellinException beyondReach) {
        Limits.checkInterrupt();
        break;
      }
    }
    return from;
  }

  /** The term at t, at a higher precision if it cancels; unknown if that does not help. */
  private Ball accurateTerm(double t) {
    Ball term = term(t, wp);
    for (int prec = 2 * wp; !isAccurate(term); prec *= 2) {
      if (term.isFinite() && prec > (logLargest == NEVER ? 4 : 32) * wp) {
        logNoise = Math.max(logNoise, term.logRadius());
        break;
      }
      if (prec > (term.isFinite() || logLargest == NEVER ? 64 : 16) * wp) {
        break;
      }
      term = term(t, Limits.precision(prec));
    }
    return term;
  }

  private double add(double t) {
    return add(t, accurateTerm(t));
  }

  /** Adds the term at t, and returns its logarithm. */
  private double add(double t, Ball term) {
    if (!term.isFinite()) {
      throw noValue();
    }
    sum = sum.add(term, wp + 16);
    double log = term.logUpper();
    logTotal = Complex.logSum(logTotal, log);
    if (term.logLower() > logLargest) {
      logLargest = term.logLower();
      peak = t;
    }
    return log;
  }

  private boolean isAccurate(Ball term) {
    return term.isFinite()
        && (term.accuracy() >= wp - 20
            || term.logRadius() <= logNegligible()
            || term.logUpper() < UNDERFLOW);
  }

  private Ball term(double t, int prec) {
    Abscissa node = Abscissa.at(t, shape, wp + 16);
    Ball offset = node.offset().multiply(length, wp + 16).mid();
    Ball value = f.at(piece.point(t, offset), prec);
    return value.multiply(node.weight(), prec).multiply(length, prec);
  }
}
