package dev.mellin.special.ball;

import static dev.mellin.special.ball.Limbs.BITS;
import static dev.mellin.special.ball.Limbs.carry;
import static dev.mellin.special.ball.Limbs.high;
import static dev.mellin.special.ball.Limbs.low;

/**
 * A polynomial with real coefficients, tabulated for Horner's rule on fixed-point limbs at |x| ≤
 * 2^-scale. Immutable.
 *
 * <p>With y = 2^scale x and d_k = c_k 2^(-scale k), an error in step k acts like one in d_k, and
 * reaches the result times y^k. So all steps share their lowest limb, each is only as wide as its
 * terms, and one bound serves the loop. A complex y costs two real products a step, by division by
 * (Y - y)(Y - conj y).
 */
public final class Polynomial {
  /** |y| may pass 1 by so little that no power of it passes 1.01. */
  private static final double MAX_ARGUMENT = 1 + 0x1p-20;

  private static final int MAX_TERMS = 8192;

  /** The steps of up to so many limbs run in local variables. */
  private static final int NARROW = 4;

  private final int scale;
  private final int precision;

  /** The limbs after the point, and all limbs, of a row. */
  private final int places;

  private final int stride;

  /** Row k holds d_k. */
  private final long[] rows;

  /** The limbs that step k needs, were d_k the largest from k on. */
  private final int[] widths;

  /** The binary logarithms of bounds on Σ |d_j| over j ≥ k, and on Σ j |d_j| over j &lt; k. */
  private final double[] tails;

  private final int[] slopes;

  /** The largest radius of a row, in units of its lowest limb. */
  private final double rowError;

  /**
   * Tabulates coefficients whose terms are of moderate size, for results to an absolute 2^-prec.
   *
   * @param logRest bounds the logarithm of Σ |d_k| (1 + 2^-20)^k over the terms that are not given
   */
  public Polynomial(Ball[] coefficients, double logRest, int scale, int prec) {
    int count = coefficients.length;
    if (count > MAX_TERMS) {
      throw new IllegalArgumentException(count + " terms");
    }
    this.scale = scale;
    this.precision = prec;
    this.places = (prec + 24) / BITS + 1;
    this.widths = new int[count];
    this.tails = new double[count + 1];
    this.slopes = new int[count + 1];
    // No partial sum exceeds count² times its largest term.
    int room = 2 * (33 - Integer.numberOfLeadingZeros(count));
    Ball[] scaled = new Ball[count];
    int widest = places;
    double logSlope = -4.0 * prec;
    for (int k = 0; k < count; k++) {
      scaled[k] = coefficients[k].scale((long) -scale * k);
      widths[k] = (int) Math.max(1, Math.floorDiv(scaled[k].magnitude() + room, BITS) + 1 + places);
      widest = Math.max(widest, widths[k]);
      logSlope = Complex.logSum(logSlope, scaled[k].logUpper() + Math.log(1.01 * k));
      slopes[k + 1] = (int) Math.ceil(logSlope / Ball.LN2);
    }
    this.stride = widest + NARROW;
    this.rows = new long[count * stride];
    double error = 0;
    double logTail = logRest;
    tails[count] = logTail / Ball.LN2;
    for (int k = count - 1; k >= 0; k--) {
      System.arraycopy(fixed(scaled[k], false, places, stride), 0, rows, k * stride, stride);
      error = Math.max(error, scaled[k].radiusAt(-places));
      logTail = Complex.logSum(logTail, scaled[k].logUpper());
      tails[k] = logTail / Ball.LN2;
    }
    this.rowError = error;
  }

  /** Returns the number of coefficients. */
  public int length() {
    return widths.length;
  }

  public int precision() {
    return precision;
  }

  /** Returns whether x is in the disc for which this was made. */
  private boolean reaches(Ball x) {
    return x.modulusTimes(scale) <= MAX_ARGUMENT;
  }

  /** Returns the sum of the whole series, to an absolute 2^-prec if the inputs allow it. */
  public Ball series(Ball x, int prec) {
    if (!reaches(x)) {
      return Ball.UNKNOWN;
    }
    // The terms from the kth on shrink by the kth power of |y|; those of the table grow by 1% at
    // most.
    double gain = x.isZero() ? prec : Math.max(0, Math.min(prec, x.smallness() - scale));
    int terms = widths.length;
    for (int step = Integer.highestOneBit(terms); step > 0; step >>= 1) {
      int fewer = terms - step;
      terms = fewer > 0 && tails[fewer] - fewer * gain < -2 - prec ? fewer : terms;
    }
    double tail = Math.max(-8.0 * prec, tails[terms] - terms * gain + 0.1);
    return evaluate(x, terms, (long) Math.ceil(tail), prec);
  }

  /** Returns the sum of the first terms, with a further error of 2^logError. */
  public Ball evaluate(Ball x, int terms, long logError, int prec) {
    if (!reaches(x)) {
      return Ball.UNKNOWN;
    }
    long moved = x.radiusMagnitude() + scale + slopes[terms];
    long wanted = Math.max(1, Math.min(prec, 4 - Math.max(moved, logError)));
    int guard = 36 - Integer.numberOfLeadingZeros(terms * ((int) wanted / BITS + 3));
    int used = (int) Math.min(places, (wanted + guard + BITS - 1) / BITS);
    int cut = places - used;
    int width = Math.max(1, stride - NARROW - cut);
    Ball y = x.scale(scale);
    // Each part of y is cut a limb below what the widest step can see.
    double error =
        1.01 * terms * ((x.isReal() ? 2 : 4) * (width + 2) + rowError * Ball.power(-cut))
            + twoTo(logError + (long) BITS * used)
            + (x.isExact() ? 0 : twoTo(moved + (long) BITS * used))
            + twoTo(slopes[terms] + (long) BITS * (used - width - 1));
    long[] re = fixed(y, false, width + 1, width + 1);
    return x.isReal()
        ? Ball.ofLimbs(real(re, terms, cut, width), null, width, -used, error)
        : complex(re, fixed(y, true, width + 1, width + 1), terms, cut, error);
  }

  private static double twoTo(long k) {
    return Double.longBitsToDouble((Math.max(-1000, Math.min(1024, k)) + 1023) << 52);
  }

  /** Returns the limbs of a part of x from B^-places on; the top one takes in any above it. */
  private static long[] fixed(Ball x, boolean imaginary, int places, int length) {
    long[] out = new long[length];
    long[] part = x.limbs(imaginary);
    long shift = x.exponent() + places;
    for (long i = Math.max(0, -shift); part != null && i < x.length(); i++) {
      long limb = part[x.from() + (int) i];
      out[(int) Math.min(i + shift, length - 1)] += i + shift < length ? limb : limb << BITS;
    }
    return out;
  }

  private long[] real(long[] y, int terms, int cut, int width) {
    long y1 = y[width];
    long y2 = y[width - 1];
    long y3 = width > 1 ? y[width - 2] : 0;
    long s0 = 0;
    long s1 = 0;
    long s2 = 0;
    int k = terms - 1;
    int row = k * stride + cut;
    for (; k >= 0 && widths[k] - cut <= 1; k--, row -= stride) {
      s0 = rows[row] + high(s0, y1);
    }
    for (; k >= 0 && widths[k] - cut <= 2; k--, row -= stride) {
      long top = high(s1, y1);
      long t = rows[row] + s1 * y1 - (top << BITS) + high(s1, y2) + high(s0, y1);
      s0 = low(t);
      s1 = rows[row + 1] + top + carry(t);
    }
    for (; k >= 0 && widths[k] - cut <= 3; k--, row -= stride) {
      long middle = high(s2, y2) + high(s1, y1);
      long top = high(s2, y1);
      long t = rows[row] + s2 * y2 + s1 * y1 - (middle << BITS);
      t += high(s2, y3) + high(s1, y2) + high(s0, y1);
      long u = rows[row + 1] + s2 * y1 - (top << BITS) + middle + carry(t);
      s0 = low(t);
      s1 = low(u);
      s2 = rows[row + 2] + top + carry(u);
    }
    long y4 = width > 2 ? y[width - 3] : 0;
    long s3 = 0;
    for (; k >= 0 && widths[k] - cut <= NARROW; k--, row -= stride) {
      long lower = high(s3, y3) + high(s2, y2) + high(s1, y1);
      long middle = high(s3, y2) + high(s2, y1);
      long top = high(s3, y1);
      long t = rows[row] + s3 * y3 + s2 * y2 + s1 * y1 - (lower << BITS);
      t += high(s3, y4) + high(s2, y3) + high(s1, y2) + high(s0, y1);
      long u = rows[row + 1] + s3 * y2 + s2 * y1 - (middle << BITS) + lower + carry(t);
      long v = rows[row + 2] + s3 * y1 - (top << BITS) + middle + carry(u);
      s0 = low(t);
      s1 = low(u);
      s2 = low(v);
      s3 = rows[row + 3] + top + carry(v);
    }
    long[] sum = new long[Math.max(NARROW, width)];
    sum[0] = s0;
    sum[1] = s1;
    sum[2] = s2;
    sum[3] = s3;
    long[] next = k < 0 ? sum : new long[sum.length];
    int used = y.length;
    while (used > 1 && y[y.length - used] == 0) {
      used--;
    }
    for (int before = NARROW; k >= 0; k--, row -= stride) {
      int now = Math.max(before, widths[k] - cut);
      System.arraycopy(rows, row, next, 0, now);
      int seen = Math.min(before + 1, used);
      LimbProducts.add(next, now, sum, 0, before, y, width + 1 - seen, seen, seen, 1);
      long[] spare = sum;
      sum = next;
      next = spare;
      before = now;
    }
    return sum;
  }

  /** With b_k = d_k + 2 Re y b_(k+1) - |y|² b_(k+2), the value is d_0 + y b_1 - |y|² b_2. */
  private Ball complex(long[] re, long[] im, int terms, int cut, double error) {
    int n = re.length;
    int width = n - 1;
    long[] norm = new long[n + 1];
    LimbProducts.add(norm, n + 1, re, 0, n, re, 0, n, n, 1);
    LimbProducts.add(norm, n + 1, im, 0, n, im, 0, n, n, 1);
    norm[width] += norm[n] << BITS;
    long[] twice = new long[n];
    for (int i = 0; i < n; i++) {
      twice[i] = 2 * re[i];
    }
    long[] first = new long[width];
    long[] second = new long[width];
    long[] spare = new long[width];
    int before = 1;
    for (int k = terms - 1; k >= 0; k--) {
      int now = Math.max(before, widths[k] - cut);
      int seen = width - before;
      System.arraycopy(rows, k * stride + cut, spare, 0, now);
      LimbProducts.add(
          spare, now, first, 0, before, k == 0 ? re : twice, seen, before + 1, before + 1, 1);
      LimbProducts.add(spare, now, second, 0, before, norm, seen, before + 1, before + 1, -1);
      long[] free = second;
      second = first;
      first = spare;
      spare = free;
      before = now;
    }
    long[] imaginary = new long[width];
    LimbProducts.add(imaginary, width, second, 0, width, im, 0, n, n, 1);
    return Ball.ofLimbs(first, imaginary, width, (long) cut - places, error + 2 * (width + 2));
  }
}
