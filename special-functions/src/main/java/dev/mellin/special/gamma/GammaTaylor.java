package dev.mellin.special.gamma;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Polynomial;
import dev.mellin.special.ball.PowerSeries;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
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

  /** Above this precision the series is also tabulated about each multiple of 1/16. */
  private static final int SHORT = 260;

  private static final int CENTRE_BITS = 4;
  private static final int CENTRES = 1 << CENTRE_BITS;
  private static final List<GammaTaylor> TIERS =
      List.of(
          new GammaTaylor(260), new GammaTaylor(700), new GammaTaylor(1600), new GammaTaylor(3900));

  private final int prec;
  private final AtomicInteger calls = new AtomicInteger();
  private final AtomicReferenceArray<@Nullable Polynomial> tables =
      new AtomicReferenceArray<>(MAX_ORDER + 1);
  private final AtomicIntegerArray visits = new AtomicIntegerArray(CENTRES + 1);
  private final AtomicReferenceArray<@Nullable Polynomial> shifted =
      new AtomicReferenceArray<>(CENTRES + 1);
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
    long centre = Math.round(CENTRES * x.toComplex().re());
    boolean far =
        x.radiusMagnitude() < -26 && order == 0 && prec > SHORT && Math.abs(centre) <= CENTRES / 2;
    Polynomial near = far ? about((int) centre) : null;
    if (near != null) {
      // The table's own tail is below 2^-prec on all these discs.
      Ball offset = x.subtract(Ball.of(centre).scale(-CENTRE_BITS), wp + 16);
      return near.series(offset, wp).add(Ball.around(-8L - prec, true), wp + 2);
    }
    Polynomial table = tables.get(order);
    if (table == null) {
      table = tabulate(order);
      tables.set(order, table);
    }
    return table.series(x, wp);
  }

  /** Returns the table in powers of x - centre / 16, once that has been asked for often enough. */
  private @Nullable Polynomial about(int centre) {
    int index = centre + CENTRES / 2;
    PowerSeries known = series;
    if (shifted.get(index) == null
        && known != null
        && visits.incrementAndGet(index) % CALLS_BEFORE_TABLE == 0) {
      // With t = 16 x the shift is by a whole number, in steps of Horner's rule.
      Ball[] c = new Ball[known.length()];
      Arrays.setAll(c, k -> known.get(k).scale((long) -CENTRE_BITS * k));
      for (int k = 0; k < c.length; k++) {
        for (int j = c.length - 2; j >= k; j--) {
          c[j] = c[j].add(c[j + 1].multiply(centre, prec + 96), prec + 96);
        }
        c[k] = c[k].scale((long) CENTRE_BITS * k);
      }
      shifted.set(index, new Polynomial(c, Double.NEGATIVE_INFINITY, CENTRE_BITS + 1, prec));
    }
    return shifted.get(index);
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
