package dev.mellin.special.ball;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * e^x and log x for moderate x and precision: three tabulated factors for each part of the exponent
 * take away its first 18 binary places, and a few terms of a Taylor series do the rest. Entries are
 * made on first use; they are immutable, so a race between threads does no harm. All tables full
 * take 4 MB.
 */
final class ExponentialTable {
  /** Both parts of the exponent must be below 2^MAGNITUDE. */
  static final int MAGNITUDE = 6;

  static final int MAX_PRECISION = 4000;

  /** Above this, a logarithm is quicker by one of Newton's steps. */
  static final int MAX_LOG_PRECISION = 900;

  private static final int PLACES = 18;
  private static final int HALF_ROW = 258;
  private static final List<ExponentialTable> TIERS =
      List.of(
          new ExponentialTable(230),
          new ExponentialTable(MAX_LOG_PRECISION),
          new ExponentialTable(MAX_PRECISION));

  private final int prec;
  private final @Nullable Ball[] entries = new Ball[6 * 2 * HALF_ROW];

  /** The series of e^(t / 2^18), and of 2^18 log(1 + t), for |t| ≤ 1 and |t| ≤ 2^-18. */
  private volatile @Nullable Polynomial exponential;

  private volatile @Nullable Polynomial logarithm;

  private ExponentialTable(int prec) {
    this.prec = prec + 32;
  }

  private static ExponentialTable tier(int prec) {
    return TIERS.get(prec <= 230 ? 0 : prec <= MAX_LOG_PRECISION ? 1 : 2);
  }

  static Ball exp(Ball x, int prec) {
    ExponentialTable table = tier(prec);
    int wp = prec + 5;
    Ball scaled = x.scale(PLACES);
    Complex rough = scaled.toComplex();
    long re = Math.round(rough.re());
    long im = Math.round(rough.im());
    Ball rest = scaled.subtract(Ball.of(re, im), wp + 8);
    Ball series = table.exponential().series(rest, wp);
    if (!series.isFinite()) {
      series = ExponentialSeries.exp(rest.scale(-PLACES), wp);
    }
    return table.times(table.times(series, re, false, wp), im, true, wp);
  }

  /** Returns log x to an absolute 2^-prec, for an x with 24 right bits and a positive real part. */
  static Ball log(Ball x, int prec) {
    ExponentialTable table = tier(prec);
    int wp = prec + 5;
    Complex rough = x.toComplex().log();
    long re = Math.round(rough.re() * (1 << PLACES));
    long im = Math.round(rough.im() * (1 << PLACES));
    Ball rest = table.times(table.times(x, -re, false, wp), -im, true, wp).add(-1, wp);
    Ball series = table.logarithm().series(rest, wp - PLACES);
    return series.add(Ball.of(re, im), wp + 8).scale(-PLACES);
  }

  /** In both series the terms that are left out add up to less than the last one. */
  private Polynomial exponential() {
    Polynomial known = exponential;
    if (known == null) {
      Ball[] c = new Ball[prec / PLACES + 2];
      c[0] = Ball.ONE;
      for (int k = 1; k < c.length; k++) {
        c[k] = c[k - 1].divide((long) k << PLACES, prec + 96);
      }
      known = new Polynomial(c, c[c.length - 1].logUpper(), 0, prec);
      exponential = known;
    }
    return known;
  }

  private Polynomial logarithm() {
    Polynomial known = logarithm;
    if (known == null) {
      Ball[] c = new Ball[prec / PLACES + 3];
      c[0] = Ball.ZERO;
      for (int k = 1; k < c.length; k++) {
        c[k] = Ball.of(1 << PLACES).divide(k % 2 == 1 ? k : -k, prec + 96);
      }
      known = new Polynomial(c, (2 - c.length) * PLACES * Ball.LN2, PLACES, prec);
      logarithm = known;
    }
    return known;
  }

  /** Multiplies by e^(n / 2^18), or by e^(i n / 2^18), taking n in three balanced digits. */
  private Ball times(Ball value, long n, boolean imaginary, int wp) {
    Ball product = value;
    long rest = n;
    for (int level = 0; rest != 0; level++) {
      int digit = level == 2 ? (int) rest : (byte) rest;
      rest = (rest - digit) >> 8;
      if (digit != 0) {
        product = product.multiply(entry(level, digit, imaginary), wp);
      }
    }
    return product;
  }

  private Ball entry(int level, int digit, boolean imaginary) {
    int index = (2 * (2 * level + (imaginary ? 1 : 0)) + 1) * HALF_ROW + digit;
    Ball entry = entries[index];
    if (entry == null) {
      Ball x = Ball.of(digit).scale(8L * level - PLACES);
      entry = ExponentialSeries.exp(imaginary ? x.timesI() : x, prec);
      entries[index] = entry;
    }
    return entry;
  }
}
