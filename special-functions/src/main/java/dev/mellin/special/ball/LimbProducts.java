package dev.mellin.special.ball;

import static dev.mellin.special.ball.Limbs.BITS;
import static dev.mellin.special.ball.Limbs.carry;
import static dev.mellin.special.ball.Limbs.high;
import static dev.mellin.special.ball.Limbs.low;

import java.math.BigInteger;

/** Products of {@link Limbs}, whose low columns can be left out. */
final class LimbProducts {
  /** Below this many limbs, {@link #complex} is quicker than four real products. */
  static final int FUSED = 24;

  /** From this many limbs on, four rows at a time are quicker than columns. */
  private static final int ROWS = 6;

  /** Longer operands go to {@link BigInteger}, which multiplies in less than quadratic time. */
  private static final int SCHOOLBOOK = 500;

  private LimbProducts() {}

  /**
   * Adds sign × x y / 2^(56 drop) to the first {@code length} limbs of {@code out}, which must have
   * room. If limbs are dropped, the products below them are never formed, and the error is below
   * 1.3 min(nx, ny) + 1.
   */
  static void add(
      long[] out,
      int length,
      long[] x,
      int fromX,
      int nx,
      long[] y,
      int fromY,
      int ny,
      int drop,
      int sign) {
    if (Math.min(Math.min(nx, ny), nx + ny - drop) >= ROWS) {
      if (nx < ny) {
        addLong(out, length, y, fromY, ny, x, fromX, nx, drop, sign);
      } else {
        addLong(out, length, x, fromX, nx, y, fromY, ny, drop, sign);
      }
      return;
    }
    long carry = 0;
    for (int k = Math.max(0, drop - 1), end = drop + length; k < end; k++) {
      long high = 0;
      long low = 0;
      int last = fromX + Math.min(k, nx - 1);
      int mirror = fromX + fromY + k;
      for (int i = fromX + Math.max(0, k - ny + 1); i <= last; i++) {
        high += high(x[i], y[mirror - i]);
        low += x[i] * y[mirror - i];
      }
      if (k >= drop) {
        // The sum of the low halves is small, so wrapping arithmetic gives it exactly.
        long t = out[k - drop] + sign * (low - (high << BITS)) + carry;
        out[k - drop] = low(t);
        carry = carry(t);
      }
      carry += sign * high;
    }
  }

  private static void addLong(
      long[] out,
      int length,
      long[] x,
      int fromX,
      int nx,
      long[] y,
      int fromY,
      int ny,
      int drop,
      int sign) {
    if (ny > SCHOOLBOOK) {
      BigInteger first = Limbs.toBigInteger(x, fromX, nx);
      boolean square = x == y && fromX == fromY && nx == ny;
      BigInteger product = first.multiply(square ? first : Limbs.toBigInteger(y, fromY, ny));
      long[] limbs = Limbs.of(product.shiftRight(BITS * drop), length);
      for (int k = 0; k < length; k++) {
        out[k] += sign * limbs[k];
      }
      Limbs.balance(out, length);
      return;
    }
    long factor = 16L * sign;
    for (int j = ny - 1; j >= 0 && j + nx >= drop; j -= 4) {
      addFourRows(
          out,
          length,
          x,
          fromX,
          nx,
          j - 3 - drop,
          j > 2 ? factor * y[fromY + j - 3] : 0,
          j > 1 ? factor * y[fromY + j - 2] : 0,
          j > 0 ? factor * y[fromY + j - 1] : 0,
          factor * y[fromY + j]);
      if ((ny - j & 63) == 61) {
        Limbs.balance(out, length);
      }
    }
    Limbs.balance(out, length);
  }

  /**
   * Adds x (b0 + b1 B + b2 B² + b3 B³) B^shift / 16 to {@code out}, with no carries: each limb
   * grows by less than 7 B, so that 16 calls need one pass of carries.
   */
  private static void addFourRows(
      long[] out,
      int length,
      long[] x,
      int from,
      int n,
      int shift,
      long b0,
      long b1,
      long b2,
      long b3) {
    int i = Math.max(0, -shift);
    // The first column that is kept takes the high halves of the one below.
    long a1 = i > 0 && i <= n ? x[from + i - 1] << 4 : 0;
    long a2 = i > 1 && i <= n + 1 ? x[from + i - 2] << 4 : 0;
    long a3 = i > 2 && i <= n + 2 ? x[from + i - 3] << 4 : 0;
    long a4 = i > 3 ? x[from + i - 4] << 4 : 0;
    long high = highs(a1, a2, a3, a4, b0, b1, b2, b3);
    int end = Math.min(n + 4, length - shift);
    for (; i < end; i++) {
      long a0 = i < n ? x[from + i] << 4 : 0;
      out[i + shift] +=
          high + (a0 * b0 >>> 8) + (a1 * b1 >>> 8) + (a2 * b2 >>> 8) + (a3 * b3 >>> 8);
      high = highs(a0, a1, a2, a3, b0, b1, b2, b3);
      a3 = a2;
      a2 = a1;
      a1 = a0;
    }
  }

  private static long highs(
      long a0, long a1, long a2, long a3, long b0, long b1, long b2, long b3) {
    return Math.multiplyHigh(a0, b0)
        + Math.multiplyHigh(a1, b1)
        + Math.multiplyHigh(a2, b2)
        + Math.multiplyHigh(a3, b3);
  }

  /**
   * Sets (re + i im) to (a + i b)(c + i d) / 2^(56 drop) in one pass, with the error of two calls
   * of {@link #add} in each part. The shorter operand has fewer than {@link #FUSED} limbs.
   */
  static void complex(
      long[] re,
      long[] im,
      long[] a,
      long[] b,
      int fromX,
      int nx,
      long[] c,
      long[] d,
      int fromY,
      int ny,
      int drop) {
    long carryRe = 0;
    long carryIm = 0;
    for (int k = Math.max(0, drop - 1), end = drop + re.length; k < end; k++) {
      long highRe = 0;
      long lowRe = 0;
      long highIm = 0;
      long lowIm = 0;
      int last = fromX + Math.min(k, nx - 1);
      int mirror = fromX + fromY + k;
      for (int i = fromX + Math.max(0, k - ny + 1); i <= last; i++) {
        long p = a[i];
        long q = b[i];
        long r = c[mirror - i];
        long s = d[mirror - i];
        highRe += high(p, r) - high(q, s);
        lowRe += p * r - q * s;
        highIm += high(p, s) + high(q, r);
        lowIm += p * s + q * r;
      }
      if (k >= drop) {
        long x = lowRe - (highRe << BITS) + carryRe;
        long y = lowIm - (highIm << BITS) + carryIm;
        re[k - drop] = low(x);
        im[k - drop] = low(y);
        carryRe = carry(x);
        carryIm = carry(y);
      }
      carryRe += highRe;
      carryIm += highIm;
    }
  }
}
