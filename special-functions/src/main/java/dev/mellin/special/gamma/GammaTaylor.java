package dev.mellin.special.gamma;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Polynomial;
import dev.mellin.special.ball.PowerSeries;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * 1 / Γ(1 + x) and its derivatives for real |x| ≤ 1/2, from its tabulated Taylor series. A table
 * costs as much as some hundred values by Stirling's series, so it is made only once that many have
 * been asked for at its precision.
 */
final class GammaTaylor {
  /** The highest derivative that is tabulated. */
  static final int MAX_ORDER = 6;

  private static final int CALLS_BEFORE_TABLE = 150;
  private static final List<GammaTaylor> TIERS =
      List.of(
          new GammaTaylor(260), new GammaTaylor(700), new GammaTaylor(1600), new GammaTaylor(3900));

  private final int prec;
  private final AtomicInteger calls = new AtomicInteger();
  private final AtomicReferenceArray<@Nullable Polynomial> tables =
      new AtomicReferenceArray<>(MAX_ORDER + 1);
  private volatile @Nullable PowerSeries series;

  private GammaTaylor(int prec) {
    this.prec = prec;
  }

  /** Returns the series for a precision, or null if it has no table yet. */
  static @Nullable GammaTaylor at(int prec) {
    for (GammaTaylor tier : TIERS) {
      if (prec <= tier.prec) {
        if (tier.series == null && tier.calls.incrementAndGet() % CALLS_BEFORE_TABLE == 0) {
          tier.series = tier.build();
        }
        return tier.series == null ? null : tier;
      }
    }
    return null;
  }

  /** Returns the coefficient of ε^order in 1 / Γ(1 + x + ε), to an absolute 2^-wp. */
  Ball reciprocal(Ball x, int order, int wp) {
    Polynomial table = tables.get(order);
    if (table == null) {
      table = tabulate(order);
      tables.set(order, table);
    }
    return table.series(x, wp);
  }

  /** C(k, j) x^(k-j) is at most (x + 1/32)^k 32^j, which bounds the terms left out. */
  private Polynomial tabulate(int order) {
    PowerSeries known = series;
    if (known == null) {
      throw new IllegalStateException("no table yet");
    }
    Ball[] coefficients = new Ball[known.length() - order];
    for (int k = 0; k < coefficients.length; k++) {
      coefficients[k] = known.get(k + order);
      for (int j = 1; j <= order; j++) {
        coefficients[k] = coefficients[k].multiply(k + j, prec + 64).divide(j, prec + 64);
      }
    }
    return new Polynomial(coefficients, logRest(known.length()) + 5 * order * Ball.LN2, 1, prec);
  }

  private PowerSeries build() {
    int length = 8;
    while (logRest(length) > -(prec + 8 + 5 * MAX_ORDER) * Ball.LN2) {
      length += 1 + length / 50;
    }
    // The recurrence for the exponential loses under a bit a term, which x^k makes up for.
    int wp = prec + length / 4 + 100;
    Ball[] zetas = ZetaIntegers.upTo(length, wp);
    return PowerSeries.of(
            length,
            k ->
                k == 0
                    ? Ball.ZERO
                    : k == 1
                        ? Stirling.digammaOf(Ball.ONE, wp).negate()
                        : zetas[k].divide(k % 2 == 0 ? -k : k, wp))
        .exp(wp);
  }

  /**
   * Bounds the terms from the kth on at |x| = 0.54, by Cauchy's inequality on |x| = R. In the
   * product e^(γx) Π (1 + x/n) e^(-x/n), the factors with n &gt; R are at most e^(R² / 2n²), and so
   * log |1 / Γ(1 + x)| ≤ R (log R + 1/2R + log 4 + 1/2) for whole R.
   */
  private static double logRest(int k) {
    double r = Math.max(2, Math.rint(k / (Math.log(k) + 1.2)));
    return r * (Math.log(r) + 1.89) + 0.5 + k * Math.log(0.54 / r) + 0.4;
  }
}
