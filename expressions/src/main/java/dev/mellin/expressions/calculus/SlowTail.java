package dev.mellin.expressions.calculus;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.exact.Scalar;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses how to accelerate a slow series. Each way gives two estimates, which must agree. */
final class SlowTail {
  private static final int MAX_SIDI_PRECISION = 400;

  private final Series series;
  private final @Nullable Curve curve;
  private final boolean light;
  private final int prec;
  private final Terms known;
  private final List<Ball> terms;
  private int nextOrder = 2;

  SlowTail(Series series, Terms known, int prec) {
    this.series = series;
    this.curve = series.curve;
    this.light = series.isLight();
    this.prec = prec;
    this.known = known;
    this.terms = known.list();
  }

  /** The whole sum, or null if the terms so far do not give it. */
  @Nullable Enclosure accelerate(Trend trend) {
    int count = terms.size();
    boolean vanishing = series.outlook == Outlook.CONVERGES || series.outlook == Outlook.VANISHES;
    if (!series.isPastLandmarks(count / 2) || !(vanishing || trend.vanishes())) {
      return null;
    }
    if (trend.isMonotone()) {
      return monotone(trend);
    }
    Enclosure result = null;
    if (!light && trend.alternates() && count <= 2 * prec) {
      result = levin(terms, prec + 32);
    }
    if (result == null && count >= prec / 2) {
      result =
          agreed(
              Acceleration.gaussianMean(terms, prec + 8),
              Acceleration.gaussianMean(terms.subList(0, count * 3 / 4), prec + 8),
              "smoothed partial sums");
    }
    for (int period : new int[] {2, 3, 4, 6, 12}) {
      if (result == null
          && count >= (trend.isOneSigned() ? prec : 2.5 * prec)
          && count / period >= prec / 3
          && count / period <= 3 * prec) {
        result = grouped(period);
      }
    }
    return result;
  }

  private @Nullable Enclosure monotone(Trend trend) {
    int count = terms.size();
    boolean smooth =
        curve != null
            && curve.cost() != Curve.Cost.OPAQUE
            && !curve.isStepped()
            && !series.oscillates;
    Enclosure result = null;
    if (curve != null && smooth && (light || count >= 2 * prec) && count >= prec) {
      result = gregory(curve);
    }
    boolean levinsTurn = !(smooth && light) || count >= 1.5 * prec;
    if (result == null
        && levinsTurn
        && trend.isSummable()
        && count >= prec / 3
        && count <= 3 * prec) {
      int wp = prec + 4 * count;
      result = levin(known.refined(0, count, wp), wp);
    }
    if (result == null
        && nextOrder <= 3
        && trend.isSummable()
        && count >= prec
        && prec <= MAX_SIDI_PRECISION) {
      result = sidi(nextOrder++);
    }
    return result;
  }

  /** Levin's transformation of the sums of {@code period} neighbours, if these have one sign. */
  private @Nullable Enclosure grouped(int period) {
    int groups = Math.min(terms.size() / period, Math.max(prec / 2, terms.size() / 5)) / 16 * 16;
    Trend trend = groups < 32 ? null : new Trend(group(terms, period, groups, prec + 16));
    if (trend == null || !trend.isMonotone()) {
      return null;
    }
    if (series.outlook != Outlook.CONVERGES && trend.isTooSlow(true)) {
      throw series.diverges("its terms fall too slowly");
    }
    int wp = prec + 4 * groups;
    return trend.isSummable()
        ? levin(group(known.refined(0, groups * period, wp), period, groups, wp), wp)
        : null;
  }

  private static List<Ball> group(List<Ball> terms, int period, int groups, int wp) {
    List<Ball> sums = new ArrayList<>();
    for (int i = 0; i < groups; i++) {
      sums.add(Acceleration.sum(terms.subList(i * period, (i + 1) * period), wp));
    }
    return sums;
  }

  private @Nullable Enclosure levin(List<Ball> values, int wp) {
    int count = values.size();
    return agreed(
        Acceleration.levin(values, count / 8 + 1, wp),
        Acceleration.levin(values.subList(0, count * 7 / 8), count / 8, wp),
        "Levin transformation");
  }

  private @Nullable Enclosure sidi(int order) {
    int count = order * (prec / 4 + 4) + prec / 8;
    int wp = prec + 9 * count;
    List<Ball> values = known.refined(0, count, wp);
    return agreed(
        Sidi.transform(values, prec / 8, order, wp),
        Sidi.transform(values.subList(0, count * 7 / 8), prec / 10, order, wp),
        "Levin-Sidi transformation");
  }

  /** The tail as an integral with Gregory's corrections, from two different indices. */
  private @Nullable Enclosure gregory(Curve term) {
    int late = terms.size() / 2;
    int early = late * 7 / 8;
    int wp = 2 * prec;
    List<Ball> values = known.refined(early, late + Math.min(late, prec), wp);
    Ball first = Acceleration.gregory(values, known.logTolerance(), wp);
    Ball second =
        Acceleration.gregory(values.subList(late - early, values.size()), known.logTolerance(), wp);
    Ball between = term.at(Point.at(Ball.of(late + 0.5)), 64);
    Ball neighbour = terms.get(late);
    if (!first.isFinite()
        || !second.isFinite()
        || between.subtract(neighbour, 64).logUpper() > neighbour.logUpper() - 1) {
      return null;
    }
    Integral integral = new Integral(term.term, term.variable);
    Ball gap = integral.over(Scalar.of(early), Scalar.of(late)).ball(prec + 8);
    Ball skipped = Acceleration.sum(values.subList(0, late - early), wp);
    if (!agree(first.add(gap, wp), second.add(skipped, wp))) {
      return null;
    }
    Ball tail = integral.over(Scalar.of(late), null).ball(prec + 8);
    Ball sum = Acceleration.sum(terms.subList(0, late), wp).add(second, wp).add(tail, wp);
    return known.finish(sum, "Gregory's summation formula");
  }

  private boolean agree(Ball a, Ball b) {
    return a.subtract(b, prec + 64).logUpper() < known.logTolerance() + 4;
  }

  private @Nullable Enclosure agreed(Ball best, Ball other, String method) {
    return agree(best, other)
        ? known.finish(best.widen(known.logTolerance() + 4, best.isReal(), prec + 32), method)
        : null;
  }
}
