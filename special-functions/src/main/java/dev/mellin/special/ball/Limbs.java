package dev.mellin.special.ball;

import java.math.BigInteger;

/**
 * Loops on integers written in base 2^56, lowest limb first, with balanced limbs: each lies between
 * -2^55 and 2^55. So the top limb gives sign and size, negation has no carries, and dropping low
 * limbs rounds to nearest. The spare bits let sums of products wait for one carry pass.
 */
final class Limbs {
  static final int BITS = 56;
  static final double BASE = 0x1p56;

  private static final long HALF = 1L << (BITS - 1);

  private Limbs() {}

  /** Returns the multiple of 2^56 nearest to t, over 2^56. */
  static long carry(long t) {
    return (t + HALF) >> BITS;
  }

  /** Returns what is left of t after its carry. */
  static long low(long t) {
    return t << (64 - BITS) >> (64 - BITS);
  }

  /** Returns the floor of x y / 2^56, for |x| and |y| below 2^59. */
  static long high(long x, long y) {
    return Math.multiplyHigh(x << 4, y << 4);
  }

  /** Returns how many limbs hold n. */
  static int length(BigInteger n) {
    return (n.bitLength() + 1) / BITS + 1;
  }

  /** Returns the limbs of n, of which there must be enough. */
  static long[] of(BigInteger n, int length) {
    byte[] bytes = n.toByteArray();
    long[] limbs = new long[length];
    long sign = bytes[0] < 0 ? 0xff : 0;
    long carry = 0;
    for (int k = 0; k < length; k++) {
      long t = 0;
      for (int i = bytes.length - 7 * k - 7; i < bytes.length - 7 * k; i++) {
        t = t << 8 | (i < 0 ? sign : bytes[i] & 0xff);
      }
      limbs[k] = low(t + carry);
      carry = carry(t + carry);
    }
    return limbs;
  }

  static BigInteger toBigInteger(long[] x, int from, int n) {
    if (n <= 1) {
      return BigInteger.valueOf(n == 0 ? 0 : x[from]);
    }
    byte[] bytes = new byte[7 * n + 1];
    long t = 0;
    for (int k = 0, i = 7 * n; k < n; k++) {
      t += x[from + k];
      for (int j = 0; j < 7; j++, t >>= 8) {
        bytes[i--] = (byte) t;
      }
    }
    bytes[0] = (byte) t;
    return new BigInteger(bytes);
  }

  /** Adds sign × x × 2^(56 shift) to the first limbs of {@code out}, for shift ≥ 0. */
  static void addShifted(long[] out, int length, long[] x, int shift, int sign) {
    long carry = 0;
    for (int k = shift; k < length; k++) {
      long t = out[k] + (k - shift < x.length ? sign * x[k - shift] : 0) + carry;
      out[k] = low(t);
      carry = carry(t);
    }
  }

  /** Carries, so that all limbs are balanced; the top one must have room. */
  static void balance(long[] x, int length) {
    long carry = 0;
    for (int k = 0; k < length; k++) {
      long t = x[k] + carry;
      x[k] = low(t);
      carry = carry(t);
    }
  }

  /** Returns x 2^(56 shiftX) + sign × y 2^(56 shiftY), without the limbs below 1. */
  static long[] sum(
      int length,
      long[] x,
      int fromX,
      int nx,
      int shiftX,
      long[] y,
      int fromY,
      int ny,
      int shiftY,
      int sign) {
    long[] out = new long[length];
    long carry = 0;
    for (int k = 0; k < length; k++) {
      int i = k - shiftX;
      int j = k - shiftY;
      long t =
          carry
              + (i >= 0 && i < nx ? x[fromX + i] : 0)
              + (j >= 0 && j < ny ? sign * y[fromY + j] : 0);
      out[k] = low(t);
      carry = carry(t);
    }
    return out;
  }

  /** Returns the n + 1 limbs of x m, for |m| ≤ 2^55. */
  static long[] times(long[] x, int from, int n, long m) {
    long[] out = new long[n + 1];
    long carry = 0;
    for (int k = 0; k < n; k++) {
      long high = high(x[from + k], m);
      long t = x[from + k] * m - (high << BITS) + carry;
      out[k] = low(t);
      carry = carry(t) + high;
    }
    out[n] = carry;
    return out;
  }

  /** Returns x 2^(56 lift) / q to within 2, for 0 &lt; |q| ≤ 2^55. The lift may be negative. */
  static long[] quotient(long[] x, int from, int n, int lift, long q) {
    long[] out = new long[n + lift + 1];
    double inverse = 1.0 / (double) q;
    long rest = 0;
    for (int k = n + lift - 1; k >= 0; k--) {
      // A double finds the digit to within a few units, and the remainder then fits a long.
      long limb = k >= lift ? x[from + k - lift] : 0;
      long digit = (long) (((double) rest * BASE + (double) limb) * inverse);
      rest = (rest << BITS) + limb - digit * q;
      long more = (long) ((double) rest * inverse);
      rest -= more * q;
      out[k] = digit + more;
    }
    balance(out, out.length);
    return out;
  }
}
