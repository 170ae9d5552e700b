package dev.mellin.expressions.calculus;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Enclosure;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sums a series at one precision. Terms are added until they are negligible and probes far ahead
 * find nothing more. If that would take long, a {@link SlowTail} takes over.
 */
final class Summation {
  private static final int BLOCK = 8;
  private static final int MAX_LIGHT_TERMS = 1 << 17;
  private static final int MAX_TERMS = 1 << 12;

  private static final int[] PROBES = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};

  private final Series series;
  private final @Nullable Curve curve;
  private final boolean light;
  private final int prec;
  private final Terms known;
  private final List<Ball> terms;
  private final SlowTail tail;
  private double mustReach = 2 * BLOCK;
  private boolean triedParts;

  Summation(Series series, int prec) {
    this.series = series;
    this.curve = series.curve;
    this.light = series.isLight();
    this.prec = prec;
    this.known = new Terms(series, prec);
    this.terms = known.list();
    this.tail = new SlowTail(series, known, prec);
  }

  Enclosure run() {
    series.requireTerms();
    int most = Math.max(light ? MAX_LIGHT_TERMS : MAX_TERMS, 8 * prec);
    int checkpoint = 32;
    while (terms.size() < most) {
      known.addNext();
      // Each block of terms that is judged must hold a whole period.
      boolean telling = terms.size() >= BLOCK * series.period || series.period <= BLOCK;
      if (telling
          && terms.size() % Math.max(BLOCK, Integer.highestOneBit(terms.size()) / 16) == 0
          && isExhausted()) {
        return known.finish(Acceleration.sum(terms, prec + 32), "direct summation");
      }
      if (terms.size() == checkpoint) {
        checkpoint += Integer.highestOneBit(checkpoint) / 2;
        if (!telling) {
          continue;
        }
        Trend trend = new Trend(terms);
        requireConvergence(trend);
        Enclosure accelerated = isSlow() ? inParts() : null;
        if (accelerated == null && isSlow()) {
          accelerated = tail.accelerate(trend);
        }
        if (accelerated != null) {
          return accelerated;
        }
      }
    }
    throw series.unsettled(most);
  }

  private boolean isExhausted() {
    int count = terms.size();
    if (count < mustReach) {
      return false;
    }
    int block = Math.max(BLOCK, count / 8);
    double last = Trend.logEnvelope(terms, count - block, count);
    if (known.lastSign() <= count - block) {
      // Zeros, or terms that cannot be told from 0.
      boolean faded = known.lastSign() > 0 && last > Double.NEGATIVE_INFINITY && count >= 32;
      boolean enough =
          light || faded || count >= (known.lastSign() == 0 ? 256 : 2 * known.lastSign() + 48);
      return enough
          && (known.lastSign() == 0 || last < known.logTolerance())
          && nothingFollows(last);
    }
    double before = Trend.logEnvelope(terms, count - 2 * block, count - block);
    if (!(last < before
        && last + Math.log(count / -Math.expm1(last - before)) < known.logTolerance())) {
      return false;
    }
    if (series.outlook != Outlook.CONVERGES && (count % 16 != 0 || count < 32)) {
      return false;
    }
    if (series.outlook != Outlook.CONVERGES && new Trend(terms).mayBeFactorial()) {
      mustReach = 2.0 * count;
      return false;
    }
    return nothingFollows(last);
  }

  /** Probes the terms at the landmarks and at ever larger indices. */
  private boolean nothingFollows(double logLast) {
    if (curve == null || curve.cost() == Curve.Cost.OPAQUE) {
      return series.landmarks.stream().allMatch(mark -> mark < terms.size());
    }
    for (double mark : series.landmarks) {
      if (mark > terms.size() - 2
          && probe(curve, Ball.of(Math.floor(mark))) > known.logTolerance()) {
        mustReach = mark + 2;
        return false;
      }
    }
    double previous = logLast;
    for (int i = 0; i < (light ? PROBES.length : 3); i++) {
      Ball index = Ball.of(terms.size()).scale(PROBES[i]);
      double log = probe(curve, index);
      boolean rising = previous > Double.NEGATIVE_INFINITY && log > previous + 8;
      if (rising || log + index.logUpper() > known.logTolerance()) {
        mustReach = index.toComplex().re();
        return false;
      }
      previous = log;
    }
    return true;
  }

  /** The logarithm of the larger of two neighbouring terms, as far as they can be had. */
  private static double probe(Curve term, Ball index) {
    double log = Double.NEGATIVE_INFINITY;
    int bits = 64 + 2 * (int) Math.max(0, index.magnitude());
    for (int i = 0; i < 2; i++) {
      Polar value = FarField.probe(term, Point.at(index.add(i, bits)), bits);
      log = value.isKnown() ? Math.max(log, value.logSize()) : log;
    }
    return log;
  }

  private void requireConvergence(Trend trend) {
    int count = terms.size();
    if (series.outlook == Outlook.CONVERGES || count < 64) {
      return;
    }
    double logResolved =
        terms.subList(count / 2, count).stream().mapToDouble(Ball::logLower).max().orElseThrow();
    if (known.lastSign() <= count - 2 * BLOCK
        || logResolved < Trend.logEnvelope(terms, count / 2, count) - 1) {
      // The sizes of terms that are lost in their errors show no trend.
      return;
    }
    boolean vanishing = series.outlook == Outlook.VANISHES;
    if (!vanishing
        && ((trend.explodes() && persists(0)) || (count >= 512 && trend.isFactorial()))) {
      throw series.diverges("its terms grow without bound");
    }
    if (count >= 128
        && series.isPastLandmarks(count)
        && trend.isTooSlow(vanishing)
        && persists(trend.isOneSigned() ? 1 : 0)) {
      throw series.diverges("its terms fall too slowly, or not at all");
    }
  }

  /**
   * Whether n^weight times the term is no smaller far ahead, where such terms can be had. A special
   * function may follow one law for hundreds of terms, and then another.
   */
  private boolean persists(int weight) {
    if (curve == null || curve.cost() == Curve.Cost.OPAQUE) {
      return true;
    }
    int count = terms.size();
    double previous = Trend.logEnvelope(terms, count - 2, count) + weight * Math.log(count);
    for (int shift = 3; shift <= 9; shift += 3) {
      Ball index = Ball.of(count).scale(shift);
      double log = probe(curve, index) + weight * index.logUpper();
      if (log < previous - 0.25) {
        return false;
      }
      previous = log;
    }
    return true;
  }

  /** Whether plain addition, at the present rate, would take much longer. */
  private boolean isSlow() {
    int count = terms.size();
    double last = Trend.logEnvelope(terms, count - BLOCK, count);
    double rate = (Trend.logEnvelope(terms, count / 2 - BLOCK, count / 2) - last) / (count / 2.0);
    double toGo = last + 16 - known.logTolerance();
    return (toGo > 0 && rate * count * (light ? 8 : 2) < toGo) || mustReach > MAX_LIGHT_TERMS;
  }

  private @Nullable Enclosure inParts() {
    List<Series> parts = triedParts ? List.of() : series.parts(terms.size());
    triedParts = true;
    Ball sum = Acceleration.sum(terms, prec + 32);
    Set<String> methods = new LinkedHashSet<>();
    for (Series part : parts) {
      Enclosure value = new Summation(part, prec).run();
      sum = sum.add(value.ball(), prec + 32);
      methods.add(value.method());
    }
    return parts.isEmpty() ? null : known.finish(sum, String.join("; ", methods));
  }
}
