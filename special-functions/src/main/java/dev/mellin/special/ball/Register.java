package dev.mellin.special.ball;

import java.util.Arrays;

/**
 * A floating-point polynomial in η, real or complex and cut after a fixed number of coefficients,
 * that is changed in place by loops that bound their own errors. It starts at 1. For one thread.
 *
 * <p>All parts share one window of limbs. Take any norm Σ |c_k| r^k with r ≤ 1, and call the
 * majorant the norm that the register would have if nothing had ever cancelled. In an operation
 * each coefficient errs by at most 2^-prec r^(1-length) times the majorant of the result.
 */
public final class Register {
  /** The moduli of the three numbers of a linear factor may add up to this. */
  public static final long MAX_FACTOR = 1L << 55;

  private static final int BITS = Limbs.BITS;

  private final boolean complex;

  /** The parts lie this far apart in {@link #limbs}: re c0, im c0 if complex, re c1, …. */
  private final int stride;

  /** All limbs above a part's window are 0. */
  private final long[] limbs;

  private int from;
  private int keep = 1;
  private int prec;

  /** The exponent of limb {@code from}. */
  private long exponent;

  /** Makes a register of so many coefficients, whose precision may rise to {@code maxPrec}. */
  public Register(int length, boolean complex, int maxPrec) {
    this.complex = complex;
    this.stride = 3 * limbsFor(maxPrec) + 40;
    this.limbs = new long[stride * length * (complex ? 2 : 1)];
    limbs[0] = 1;
  }

  private static int limbsFor(int prec) {
    return (prec + 2) / BITS + 2;
  }

  /** Raises the precision. It must be called before the first operation. */
  public void raisePrecision(int bits) {
    prec = Math.max(prec, bits);
    int more = limbsFor(prec) - keep;
    if (more > 0) {
      rebase(more);
      keep += more;
      exponent -= more;
    }
  }

  /** Moves each window to the start of its part, above {@code pad} zeros. */
  private void rebase(int pad) {
    for (int part = 0; part < limbs.length; part += stride) {
      System.arraycopy(limbs, part + from, limbs, part + pad, keep);
      Arrays.fill(limbs, part, part + pad, 0);
      Arrays.fill(limbs, part + pad + keep, part + Math.max(pad, from) + keep, 0);
    }
    from = 0;
  }

  /** Moves the window up by n ≤ keep limbs, and leaves a window's room above it. */
  private void slide(int n) {
    from += n;
    exponent += n;
    if (from + 2 * keep + 2 > stride) {
      rebase(0);
    }
  }

  /** Slides by one limb if {@code overflow} is not 0, without a branch. */
  private void slideIf(long overflow) {
    slide((int) ((overflow | -overflow) >>> 63));
  }

  /** Multiplies by m. */
  public void multiply(long m) {
    long[] x = limbs;
    long shifted = m << 4;
    long overflow = 0;
    int start = from;
    do {
      int end = start + keep;
      long carry = 0;
      for (int k = start; k < end; k++) {
        long high = Math.multiplyHigh(x[k] << 4, shifted);
        long t = x[k] * m - (high << BITS) + carry;
        x[k] = Limbs.low(t);
        carry = Limbs.carry(t) + high;
      }
      x[end] = carry;
      overflow |= carry;
      start += stride;
    } while (start < x.length);
    slideIf(overflow);
  }

  /** Multiplies by re + i im + slope η. */
  public void multiply(long re, long im, long slope) {
    int width = complex ? 2 * stride : stride;
    if (im == 0 && (slope == 0 || width == limbs.length)) {
      multiply(re);
      return;
    }
    long overflow = 0;
    for (int start = limbs.length - width + from; start >= 0; start -= width) {
      // The first coefficient has no lower one, and takes 0 times itself.
      int lower = start < width ? 0 : -width;
      long weight = start < width ? 0 : slope;
      overflow |=
          complex ? complexPass(start, re, im, lower, weight) : realPass(start, re, lower, weight);
    }
    slideIf(overflow);
  }

  private long realPass(int start, long m, int lower, long weight) {
    long[] x = limbs;
    int end = start + keep;
    long carry = 0;
    for (int k = start; k < end; k++) {
      long high = Limbs.high(x[k], m) + Limbs.high(x[k + lower], weight);
      long t = x[k] * m + x[k + lower] * weight - (high << BITS) + carry;
      x[k] = Limbs.low(t);
      carry = Limbs.carry(t) + high;
    }
    x[end] = carry;
    return carry;
  }

  private long complexPass(int start, long re, long im, int lower, long weight) {
    long[] x = limbs;
    int end = start + keep;
    long carryRe = 0;
    long carryIm = 0;
    for (int k = start; k < end; k++) {
      long a = x[k];
      long b = x[k + stride];
      long highRe = Limbs.high(a, re) - Limbs.high(b, im);
      long highIm = Limbs.high(a, im) + Limbs.high(b, re);
      long s = a * re - b * im + carryRe;
      long t = a * im + b * re + carryIm;
      if (weight != 0) {
        highRe += Limbs.high(x[k + lower], weight);
        highIm += Limbs.high(x[k + lower + stride], weight);
        s += x[k + lower] * weight;
        t += x[k + lower + stride] * weight;
      }
      s -= highRe << BITS;
      t -= highIm << BITS;
      x[k] = Limbs.low(s);
      x[k + stride] = Limbs.low(t);
      carryRe = Limbs.carry(s) + highRe;
      carryIm = Limbs.carry(t) + highIm;
    }
    x[end] = carryRe;
    x[end + stride] = carryIm;
    return carryRe | carryIm;
  }

  /** Multiplies by the centre of y, which is not 0, and is real unless this is complex. */
  public void multiply(Ball y) {
    long top = 1;
    for (int k = from + keep - 1; k < limbs.length; k += stride) {
      top |= Math.abs(limbs[k]);
    }
    // The majorant is at least 2^size units of the product of the two top limbs.
    long size = 61L - Long.numberOfLeadingZeros(top) + Math.getExponent(y.size());
    int guard = 35 - Integer.numberOfLeadingZeros(keep);
    int columns = (int) Math.max(0, (prec + guard - size + BITS - 1) / BITS);
    int drop = Math.max(0, keep + y.length() - 2 - columns);
    int length = keep + y.length() + 1 - drop;
    long[] re = y.limbs(false);
    long[] im = y.limbs(true);
    long[][] products = new long[limbs.length / stride][];
    for (int j = 0; j < products.length; j++) {
      products[j] = new long[length];
    }
    for (int j = 0; j < products.length; j++) {
      int start = j * stride + from;
      if (re != null) {
        LimbProducts.add(
            products[j], length, limbs, start, keep, re, y.from(), y.length(), drop, 1);
      }
      if (im != null && complex) {
        int sign = 1 - 2 * (j & 1);
        LimbProducts.add(
            products[j ^ 1], length, limbs, start, keep, im, y.from(), y.length(), drop, sign);
      }
    }
    load(products, length, exponent + y.exponent() + drop);
  }

  /** Takes the top limbs of new parts, whose lowest limb has the given exponent. */
  private void load(long[][] parts, int length, long lowest) {
    int used = 0;
    for (long[] part : parts) {
      int n = length;
      while (n > used && part[n - 1] == 0) {
        n--;
      }
      used = n;
    }
    for (int j = 0; j < parts.length; j++) {
      for (int k = 0, i = used - keep; k < keep; k++, i++) {
        limbs[j * stride + from + k] = i < 0 ? 0 : parts[j][i];
      }
    }
    exponent = lowest + used - keep;
  }

  /** Adds η^shift y, for a y of this length and precision that is real if this is. */
  public void add(Register y, int shift) {
    long apart = y.exponent - exponent;
    if (apart > 0) {
      slide((int) Math.min(apart, keep));
      exponent = y.exponent;
    }
    int source = y.from + (int) Math.min(Math.max(0, -apart), keep);
    int step = complex && !y.complex ? 2 * stride : stride;
    long[] x = limbs;
    long[] z = y.limbs;
    long overflow = 0;
    for (int start = from + shift * (complex ? 2 : 1) * stride;
        start < x.length;
        start += step, source += stride) {
      int end = start + keep;
      int offset = source - start;
      long carry = 0;
      for (int k = start; k < end; k++) {
        long t = x[k] + z[k + offset] + carry;
        x[k] = Limbs.low(t);
        carry = Limbs.carry(t);
      }
      x[end] = carry;
      overflow |= carry;
    }
    slideIf(overflow);
  }

  /** Multiplies by η^n. */
  public void shift(int n) {
    int distance = (int) Math.min(limbs.length, (long) n * (complex ? 2 : 1) * stride);
    System.arraycopy(limbs, 0, limbs, distance, limbs.length - distance);
    Arrays.fill(limbs, 0, distance, 0);
  }

  /** Returns the coefficient of η^k as it stands, as an exact ball. */
  public Ball get(int k) {
    int start = from + k * (complex ? 2 : 1) * stride;
    return Ball.ofLimbs(
        Arrays.copyOfRange(limbs, start, start + keep),
        complex ? Arrays.copyOfRange(limbs, start + stride, start + stride + keep) : null,
        keep,
        exponent,
        0);
  }
}
