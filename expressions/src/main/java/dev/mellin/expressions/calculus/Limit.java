package dev.mellin.expressions.calculus;

import dev.mellin.expressions.symbolic.Estimates;
import dev.mellin.expressions.symbolic.Extent;
import dev.mellin.expressions.symbolic.Substitution;
import dev.mellin.expressions.term.Infinite;
import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A limit, read from the values at distances of 2^-K, for K up to 2^44 where they can be had. */
public final class Limit {
  private static final String METHOD = "values near the limit";
  private static final int MAX_PRECISION = 1 << 16;

  private final Curve f;
  private final Scalar base;
  private final Scalar direction;
  private final boolean infinite;

  /** The bits by which the numbers in the term may put off its final habit, or hide it. */
  private final int extent;

  private Limit(Curve f, Scalar base, Scalar direction, boolean infinite) {
    this.f = f;
    this.base = base;
    this.direction = direction;
    this.infinite = infinite;
    this.extent = new Extent(List.of(f.term, Term.of(base))).length();
  }

  /**
   * The limit as x tends to a number or to an {@link Infinite} end.
   *
   * @param side 1 from above, -1 from below, or 0 from both sides
   */
  public static Scalar of(Term term, Symbolic x, Term goal, int side) {
    if (term instanceof Term.Numeric constant) {
      return constant.scalar();
    }
    Curve f = new Curve(term, x);
    if (goal instanceof Infinite end) {
      Limit limit = new Limit(f, end.base(), end.direction(), true);
      boolean sequence = f.cost() == Curve.Cost.OPAQUE && end.equals(Infinite.POSITIVE);
      return Estimates.of(
          "Limit", prec -> sequence ? limit.nearOrOfSequence(prec) : limit.near(prec));
    }
    Scalar point = Substitution.number(goal);
    Limit first = new Limit(f, point, Scalar.of(side < 0 ? -1 : 1), false);
    Limit second = new Limit(f, point, Scalar.of(-1), false);
    return Estimates.of("Limit", prec -> side == 0 ? both(first, second, prec) : first.near(prec));
  }

  private static Enclosure both(Limit above, Limit below, int prec) {
    Enclosure first = above.near(prec);
    Ball gap = first.ball().subtract(below.near(prec).ball(), prec);
    if (!gap.mayBeZero()) {
      throw MellinException.undefined(
          "the limits from the two sides differ; choose one, as in Direction -> \"FromAbove\"");
    }
    return first.with(first.ball().widen(gap.logUpper(), first.ball().isReal(), prec));
  }

  private Enclosure near(int prec) {
    boolean light = f.cost() == Curve.Cost.LIGHT;
    List<Long> depths = new ArrayList<>();
    long first = prec + 16L + extent;
    for (long k = first; k <= (light && extent < prec ? 8 : 4) * first; k *= 2) {
      depths.add(k);
    }
    if (light && !f.isExact()) {
      depths.addAll(List.of(1L << 24, 1L << 34, 1L << 44));
    }
    List<Ball> values = new ArrayList<>();
    for (long depth : depths) {
      Ball value = value(depth, prec);
      if (value.isFinite()) {
        values.add(value);
      }
    }
    if (values.size() < 3) {
      throw unsettled(depths);
    }
    Ball last = values.get(values.size() - 1);
    Ball before = values.get(values.size() - 2);
    double logChange = last.subtract(before, prec + 16).logUpper();
    if (!isClosingIn(values, prec)) {
      throw unsettled(depths);
    }
    if (logChange < last.logLower() - (prec - 16) * Ball.LN2
        || logChange == Double.NEGATIVE_INFINITY) {
      return new Enclosure(last.widen(logChange, last.isReal(), prec), METHOD, false);
    }
    double logFall = before.logUpper() - last.logUpper();
    if (last.logUpper() < -prec * Ball.LN2 && (last.mayBeZero() || logFall > prec / 8.0)) {
      return new Enclosure(
          Ball.error(Math.max(last.logUpper(), -4.0 * prec), last.isReal()), METHOD, false);
    }
    Enclosure slow = light && !f.isExact() ? logarithmic(prec) : null;
    if (slow == null) {
      throw unsettled(depths);
    }
    return slow;
  }

  /** A small change is not enough: x^(10^-50) drifts ever faster, from 1 to 0. */
  private boolean isClosingIn(List<Ball> values, int prec) {
    int count = values.size();
    int wp = prec + 96 + extent;
    Ball late = values.get(count - 1).subtract(values.get(count - 2), wp);
    Ball early = values.get(count - 2).subtract(values.get(count - 3), wp);
    return late.logLower() < early.logUpper() - 0.3 || late.mayBeZero();
  }

  /** A limit that is neared like a series in 1/log x, by Richardson's rule in the depth. */
  private @Nullable Enclosure logarithmic(int prec) {
    int count = prec / 16 + 4;
    long[] places = new long[count];
    Ball[] values = new Ball[count];
    for (int i = 0; i < count; i++) {
      places[i] = i + 1L;
      values[i] =
          f.at(
              new Point(
                  base, direction.ball(64).mid().scale((infinite ? 1L : -1L) * (i + 1L) << 32)),
              2 * prec + 64);
    }
    return extrapolated(places, values, prec, 2 * prec + 64);
  }

  private static @Nullable Enclosure extrapolated(long[] places, Ball[] values, int prec, int wp) {
    Ball best = Acceleration.richardson(places, values, wp);
    Ball other = Acceleration.richardson(places, Arrays.copyOf(values, values.length - 2), wp);
    double logError = best.subtract(other, wp).logUpper();
    return logError < values[0].logUpper() - (prec - 16) * Ball.LN2
        ? new Enclosure(best.widen(logError, best.isReal(), wp), "Richardson extrapolation", false)
        : null;
  }

  private Enclosure nearOrOfSequence(int prec) {
    try {
      return near(prec);
    } catch (MellinException tooFar) {
      Limits.checkInterrupt();
      return ofSequence(prec);
    }
  }

  /** The error for values that do not settle: they grow without bound, or nothing is known. */
  private MellinException unsettled(List<Long> depths) {
    List<Ball> sizes = new ArrayList<>();
    for (long depth : depths) {
      Polar value = FarField.probe(f, point(depth), 2048);
      if (value.isKnown() && !value.isZero()) {
        sizes.add(value.log());
      }
    }
    boolean grows =
        sizes.size() >= 3
            && sizes.get(sizes.size() - 1).toComplex().re() > (f.isExact() ? extent * Ball.LN2 : 0);
    for (int i = Math.max(1, sizes.size() - 3); grows && i < sizes.size(); i++) {
      grows = sizes.get(i).subtract(sizes.get(i - 1), 64).toComplex().re() > 0.6;
    }
    return grows
        ? Divergence.because("the limit is infinite")
        : MellinException.limit(
            "the values do not settle: the limit does not exist, or is neared too slowly");
  }

  /** The odd factor and the fraction keep the points out of step with any wave. */
  private Point point(long depth) {
    Ball offset = Ball.of(0.7311).scale(infinite ? depth : -depth);
    Ball turned = offset.multiply(direction.ball(64).mid(), 256);
    return new Point(infinite ? base.add(Scalar.of(1, 3 + depth % 1009)) : base, turned);
  }

  /** The value at a distance, or the unknown ball if cancellation hides it. */
  private Ball value(long depth, int prec) {
    long most =
        depth > MAX_PRECISION ? 0 : Math.min(16 * depth, Math.max(MAX_PRECISION, 4 * depth));
    for (long extra = 0; extra <= most; extra = Math.max(depth, 2 * extra)) {
      int wp = Limits.precision(prec + 96.0 + extent + (double) extra);
      Ball value = f.at(point(depth), wp);
      if (value.accuracy() >= prec
          || (value.mayBeZero() && value.magnitude() < -2L * prec - extent)) {
        return value;
      }
    }
    return Ball.UNKNOWN;
  }

  /** A sum or a recursion can be had at small integers only, so Richardson's rule must do. */
  private Enclosure ofSequence(int prec) {
    int count = prec / 3 + 8;
    int wp = prec + 5 * count;
    long[] places = new long[count];
    Ball[] values = new Ball[count];
    for (int i = 0; i < count; i++) {
      // Odd and even places both occur, so that an alternating sequence does not settle.
      places[i] = count + 3L * i;
      values[i] = f.at(Point.at(Scalar.of(places[i])), wp);
    }
    Enclosure limit = extrapolated(places, values, prec, wp);
    if (limit == null) {
      throw MellinException.limit(
          "the sequence does not settle as a series in 1/n, so its limit cannot be estimated");
    }
    return limit;
  }
}
