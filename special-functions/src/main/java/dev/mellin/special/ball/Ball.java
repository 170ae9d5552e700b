package dev.mellin.special.ball;

import dev.mellin.value.MellinException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The disc with centre (re + i im) B^exponent and radius r B^exponent, B = 2^56. Immutable.
 *
 * <p>A ball also knows when its value is exactly real or exactly imaginary, and is then the part of
 * the disc on that axis. So one type serves for real and complex numbers, and a negative real
 * number is not mistaken for one that straddles a branch cut.
 *
 * <p>The centre's parts are {@link Limbs}, or null for 0. The radius r is a double that counts
 * units of the lowest limb. It is 0, infinite, or between 1 and 2^80: lower limbs are noise, and
 * are never computed.
 */
public final class Ball {
  /** The natural logarithm of 2. */
  public static final double LN2 = Math.log(2);

  private static final int REAL = 1;
  private static final int IMAGINARY = 2;
  private static final int PLANE = REAL | IMAGINARY;
  private static final int BITS = Limbs.BITS;
  private static final int NOISE_BITS = 20;
  private static final long MAX_LIMB_EXPONENT = Limits.MAX_EXPONENT / BITS;
  private static final long[] NO_LIMBS = {};

  /** Covers the rounding of the few double operations that make up one radius. */
  private static final double UP = 1 + 0x1p-46;

  /** Dropping balanced limbs from both parts moves the centre by less than this. */
  private static final double TRUNCATION = 0.71;

  public static final Ball ZERO = new Ball(null, null, 0, 0, 0, 0, 0);
  public static final Ball ONE = of(1);
  public static final Ball I = ONE.timesI();

  /** The whole plane: the result of an operation whose operands were too wide. */
  public static final Ball UNKNOWN = new Ball(null, null, 0, 0, 0, Double.POSITIVE_INFINITY, PLANE);

  private final long @Nullable [] re;
  private final long @Nullable [] im;

  /** The limbs in use are those from {@code from} on, {@code length} of them; the top is not 0. */
  private final int from;

  private final int length;
  private final long exponent;
  private final double radius;
  private final int parts;

  /** |centre| in units of the top limb, to a relative 2^-50. */
  private final double size;

  private Ball(
      long @Nullable [] re,
      long @Nullable [] im,
      int from,
      int length,
      long exponent,
      double radius,
      int parts) {
    this.re = re;
    this.im = im;
    this.from = from;
    this.length = length;
    this.exponent = exponent;
    this.radius = radius;
    this.parts = parts;
    double x = leading(re, from, length);
    double y = leading(im, from, length);
    this.size = im == null ? Math.abs(x) : Math.sqrt(x * x + y * y);
  }

  private static double leading(long @Nullable [] x, int from, int length) {
    if (x == null || length == 0) {
      return 0;
    }
    int top = from + length - 1;
    return length == 1 ? (double) x[top] : (double) x[top] + (double) x[top - 1] / Limbs.BASE;
  }

  public static Ball of(long n) {
    long low = Limbs.low(n);
    if (low == n) {
      return n == 0 ? ZERO : new Ball(new long[] {n}, null, 0, 1, 0, 0, REAL);
    }
    return make(new long[] {low, (n >> BITS) + (low < 0 ? 1 : 0)}, null, 0, 2, 0, 0, REAL);
  }

  public static Ball of(BigInteger n) {
    return n.bitLength() < 64 ? of(n.longValue()) : of(n, BigInteger.ZERO);
  }

  /** Returns the Gaussian integer re + i im, exactly. */
  public static Ball of(BigInteger re, BigInteger im) {
    int length = Math.max(Limbs.length(re), Limbs.length(im));
    return make(
        re.signum() == 0 ? null : Limbs.of(re, length),
        im.signum() == 0 ? null : Limbs.of(im, length),
        0,
        length,
        0,
        0,
        (re.signum() == 0 ? 0 : REAL) | (im.signum() == 0 ? 0 : IMAGINARY));
  }

  /** Returns the Gaussian integer re + i im, whose parts are below 2^55. */
  static Ball of(long re, long im) {
    return im == 0
        ? of(re)
        : new Ball(
            re == 0 ? null : new long[] {re},
            new long[] {im},
            0,
            1,
            0,
            0,
            re == 0 ? IMAGINARY : PLANE);
  }

  /** Returns the exact value of a double. */
  public static Ball of(double x) {
    if (x == 0 || !Double.isFinite(x)) {
      return x == 0 ? ZERO : UNKNOWN;
    }
    long raw = Double.doubleToRawLongBits(x);
    int biased = (int) (raw >> 52) & 0x7ff;
    long mantissa = (raw & ((1L << 52) - 1)) | (biased == 0 ? 0 : 1L << 52);
    return of(x < 0 ? -mantissa : mantissa).scale(Math.max(biased, 1) - 1075L);
  }

  /** Returns the exact value of a complex double. */
  public static Ball of(Complex z) {
    return of(z.re()).add(of(z.im()).timesI(), 2200);
  }

  /** Returns (re + i im ± ulps) 2^-scale, which is real if {@code real} says so. */
  public static Ball ofFixed(BigInteger re, BigInteger im, long scale, double ulps, boolean real) {
    Ball error = make(null, null, 0, 0, 0, ulps, real ? REAL : PLANE);
    return of(re, im).add(error, Integer.MAX_VALUE / 2).scale(-scale);
  }

  /** Takes over limbs that are balanced, and an error in units of the lowest. */
  static Ball ofLimbs(long[] re, long @Nullable [] im, int length, long exponent, double error) {
    return make(re, im, 0, length, exponent, error, im == null ? REAL : PLANE);
  }

  /** Returns p / q, which is exact if q is a power of two and p is short. */
  public static Ball ratio(BigInteger p, BigInteger q, int prec) {
    if (q.signum() > 0 && q.bitCount() == 1) {
      return of(p).scale(1L - q.bitLength()).round(prec);
    }
    return of(p).divide(of(q), prec);
  }

  /** Drops limbs that are 0 or noise, and checks the range. */
  static Ball make(
      long @Nullable [] re,
      long @Nullable [] im,
      int from,
      int length,
      long exponent,
      double error,
      int parts) {
    int n = length;
    while (n > 0 && isZeroAt(re, im, from + n - 1)) {
      n--;
    }
    int drop = 0;
    double radius = 0;
    if (error == 0) {
      if (n == 0) {
        return ZERO;
      }
      while (isZeroAt(re, im, from + drop)) {
        drop++;
      }
    } else if (error < 0x1p80) {
      radius = Math.max(1, error * UP);
    } else if (error < Double.POSITIVE_INFINITY) {
      drop = (Math.getExponent(error) - NOISE_BITS) / BITS;
      radius = (error * power(-drop) + TRUNCATION) * UP;
    } else {
      return UNKNOWN;
    }
    if (Math.abs(exponent) > MAX_LIMB_EXPONENT) {
      return outOfRange(exponent, parts);
    }
    return drop >= n
        ? new Ball(null, null, 0, 0, exponent + drop, radius, parts)
        : new Ball(re, im, from + drop, n - drop, exponent + drop, radius, parts);
  }

  private static boolean isZeroAt(long @Nullable [] re, long @Nullable [] im, int k) {
    return (re == null || re[k] == 0) && (im == null || im[k] == 0);
  }

  /** An underflow is held by a ball around 0, so that it can still be added to something. */
  private static Ball outOfRange(long exponent, int parts) {
    if (exponent > 0) {
      throw Limits.exponentOutOfRange();
    }
    return new Ball(null, null, 0, 0, -MAX_LIMB_EXPONENT / 2, 1, parts);
  }

  /** Returns B^k, or an upper bound if that is out of range. */
  static double power(long k) {
    return k > 18
        ? Double.POSITIVE_INFINITY
        : Double.longBitsToDouble((Math.max(k, -15) * BITS + 1023) << 52);
  }

  /** Returns the floor of bits / 56, without the branch of {@link Math#floorDiv}. */
  static int limbsIn(int bits) {
    return (int) ((bits + BITS * (1L << 26)) / BITS) - (1 << 26);
  }

  /** Returns how many limbs lie below the top one. */
  private int below() {
    return Math.max(0, length - 1);
  }

  public Ball add(Ball y, int prec) {
    return sum(y, 1, prec);
  }

  public Ball add(long n, int prec) {
    return sum(of(n), 1, prec);
  }

  public Ball subtract(Ball y, int prec) {
    return sum(y, -1, prec);
  }

  private Ball sum(Ball y, int sign, int prec) {
    if (y.parts == 0) {
      return round(prec);
    }
    if (parts == 0) {
      return (sign < 0 ? y.negate() : y).round(prec);
    }
    long unit = Math.max(Math.min(exponent, y.exponent), Math.max(lowest(prec), y.lowest(prec)));
    int n = (int) Math.max(0, Math.max(exponent + length, y.exponent + y.length) - unit + 1);
    double error = errorAt(unit) + y.errorAt(unit);
    int shiftX = (int) Math.max(-length, exponent - unit);
    int shiftY = (int) Math.max(-y.length, y.exponent - unit);
    return make(
        sum(n, re, shiftX, y, y.re, shiftY, sign),
        sum(n, im, shiftX, y, y.im, shiftY, sign),
        0,
        n,
        unit,
        error,
        parts | y.parts);
  }

  private long @Nullable [] sum(
      int n,
      long @Nullable [] own,
      int shift,
      Ball y,
      long @Nullable [] other,
      int shiftY,
      int sign) {
    if (own == null && other == null) {
      return null;
    }
    return Limbs.sum(
        n,
        own == null ? NO_LIMBS : own,
        from,
        own == null ? 0 : length,
        shift,
        other == null ? NO_LIMBS : other,
        y.from,
        other == null ? 0 : y.length,
        shiftY,
        sign);
  }

  /** Returns the exponent of the lowest limb that matters beside this ball, at a precision. */
  private long lowest(int prec) {
    long wanted = exponent + length - 1 + limbsIn(Math.getExponent(size) - prec - 3);
    return radius == 0 ? wanted : Math.max(wanted, exponent);
  }

  /** Returns the radius in units of B^unit, once the centre is cut to such units. */
  private double errorAt(long unit) {
    if (unit <= exponent) {
      // An inexact ball is never given lower limbs.
      return radius;
    }
    return radius * power(exponent - unit) + TRUNCATION;
  }

  public Ball multiply(long n, int prec) {
    if (n == 0 || Limbs.low(n) != n || length == 0) {
      return multiply(of(n), prec);
    }
    return (n == 1 ? this : timesLimb(n, 0)).round(prec);
  }

  private Ball timesLimb(long m, long shift) {
    return make(
        re == null ? null : Limbs.times(re, from, length, m),
        im == null ? null : Limbs.times(im, from, length, m),
        0,
        length + 1,
        exponent + shift,
        radius * Math.abs((double) m),
        parts);
  }

  public Ball multiply(Ball y, int prec) {
    Limits.checkInterrupt();
    if (radius + y.radius == Double.POSITIVE_INFINITY) {
      return UNKNOWN;
    }
    if (parts == 0 || y.parts == 0) {
      return ZERO;
    }
    long limb = y.asLimb();
    if (limb != 0) {
      return (limb == 1 ? this : timesLimb(limb, 0)).round(prec);
    }
    // |xy - ab| <= |a| s + |b| r + r s, for x within r of a and y within s of b.
    double first = size * y.radius;
    double second = y.size * radius;
    int shorter = Math.min(length, y.length);
    int guard = 35 - Integer.numberOfLeadingZeros(shorter);
    int drop = length + y.length - 2 + limbsIn(Math.getExponent(size * y.size) - prec - guard);
    drop = Math.max(Math.max(0, drop), Math.max(noise(first), y.noise(second)));
    double error = radius * y.radius * power(-drop);
    error += first == 0 ? 0 : first * power(length - 1 - drop);
    error += second == 0 ? 0 : second * power(y.length - 1 - drop);
    int product = parts == PLANE || y.parts == PLANE ? PLANE : parts == y.parts ? REAL : IMAGINARY;
    if (drop > 0) {
      error += (product == PLANE ? 3 : 1) * (1.4 * shorter + 1);
    }
    int n = shorter == 0 ? 0 : Math.max(0, length + y.length - drop + (product == PLANE ? 1 : 0));
    if (re != null && im != null && y.re != null && y.im != null && shorter < LimbProducts.FUSED) {
      long[] real = new long[n];
      long[] imaginary = new long[n];
      LimbProducts.complex(
          real, imaginary, re, im, from, length, y.re, y.im, y.from, y.length, drop);
      return make(real, imaginary, 0, n, exponent + y.exponent + drop, error, product);
    }
    long[] a = addProduct(addProduct(null, n, re, y, y.re, drop, 1), n, im, y, y.im, drop, -1);
    long[] b = addProduct(addProduct(null, n, re, y, y.im, drop, 1), n, im, y, y.re, drop, 1);
    return make(a, b, 0, n, exponent + y.exponent + drop, error, product);
  }

  /** Returns how many limbs of a product are noise, given an error in units of this top limb. */
  private int noise(double error) {
    return error == 0 ? 0 : length - 1 + limbsIn(Math.getExponent(error) - NOISE_BITS);
  }

  private long @Nullable [] addProduct(
      long @Nullable [] sum,
      int n,
      long @Nullable [] own,
      Ball y,
      long @Nullable [] other,
      int drop,
      int sign) {
    if (own == null || other == null) {
      return sum;
    }
    long[] out = sum == null ? new long[n] : sum;
    LimbProducts.add(out, n, own, from, length, other, y.from, y.length, drop, sign);
    return out;
  }

  public Ball square(int prec) {
    return multiply(this, prec);
  }

  public Ball divide(long n, int prec) {
    return n == 0 || Limbs.low(n) != n ? divide(of(n), prec) : overLimb(n, 0, prec);
  }

  private Ball overLimb(long q, long shift, int prec) {
    Limits.checkInterrupt();
    if (parts == 0 || !isFinite()) {
      return this;
    }
    double divisor = Math.abs((double) q);
    int lift = 1 - length - limbsIn(Math.getExponent(size / divisor) - prec - 4);
    if (radius != 0) {
      lift = Math.min(lift, -limbsIn(Math.getExponent(radius / divisor) - NOISE_BITS));
    }
    lift = Math.max(lift, -length);
    return make(
        re == null ? null : Limbs.quotient(re, from, length, lift, q),
        im == null ? null : Limbs.quotient(im, from, length, lift, q),
        0,
        length + lift + 1,
        exponent - lift - shift,
        (radius == 0 ? 0 : radius / divisor * power(lift)) + 3,
        parts);
  }

  public Ball divide(Ball y, int prec) {
    if (y.length == 1 && y.radius == 0 && y.im == null && y.re != null) {
      return overLimb(y.re[y.from], y.exponent, prec);
    }
    if (y.mayBeZero() || !isFinite()) {
      return UNKNOWN;
    }
    return Division.of(this, y, prec);
  }

  public Ball inverse(int prec) {
    return ONE.divide(this, prec);
  }

  /** Returns this to an integer power, by squaring. */
  public Ball pow(long n, int prec) {
    if (n < 0) {
      return pow(-n, prec + 4).inverse(prec);
    }
    int length = 64 - Long.numberOfLeadingZeros(n);
    Ball result = n == 0 ? ONE : this;
    for (int bit = length - 2; bit >= 0; bit--) {
      result = result.square(prec + length);
      if ((n >> bit & 1) != 0) {
        result = result.multiply(this, prec + length);
      }
    }
    return result.round(prec);
  }

  public Ball negate() {
    return turned(re, -1, im, -1, parts);
  }

  public Ball conjugate() {
    return im == null ? this : turned(re, 1, im, -1, parts);
  }

  public Ball timesI() {
    return turned(im, -1, re, 1, parts == REAL || parts == IMAGINARY ? parts ^ PLANE : parts);
  }

  private Ball turned(long @Nullable [] x, int signX, long @Nullable [] y, int signY, int kind) {
    return new Ball(signed(x, signX), signed(y, signY), 0, length, exponent, radius, kind);
  }

  private long @Nullable [] signed(long @Nullable [] x, int sign) {
    if (x == null || (sign > 0 && from == 0)) {
      return x;
    }
    long[] copy = new long[length];
    for (int k = 0; k < length; k++) {
      copy[k] = sign * x[from + k];
    }
    return copy;
  }

  /** Returns this times i^n. */
  public Ball rotate(int n) {
    Ball turned = (n & 1) == 0 ? this : timesI();
    return (n & 2) == 0 ? turned : turned.negate();
  }

  /** Returns this times 2^n. */
  public Ball scale(long n) {
    if (parts == 0 || n == 0 || !isFinite()) {
      return this;
    }
    int bits = Math.floorMod(n, BITS);
    long limbs = Math.floorDiv(n, BITS);
    return bits == 0
        ? make(re, im, from, length, exponent + limbs, radius, parts)
        : timesLimb(1L << bits, limbs);
  }

  public Ball round(int prec) {
    int drop = length - 1 + limbsIn(Math.getExponent(size) - prec - 1);
    if (drop <= 0) {
      return this;
    }
    return make(
        re,
        im,
        from + drop,
        length - drop,
        exponent + drop,
        radius * power(-drop) + TRUNCATION,
        parts);
  }

  /** Returns the real part. It also serves to record that a value is known to be real. */
  public Ball re() {
    return parts == REAL ? this : part(re, REAL);
  }

  public Ball im() {
    return part(im, IMAGINARY);
  }

  private Ball part(long @Nullable [] x, int which) {
    return (parts & which) == 0 ? ZERO : make(x, null, from, length, exponent, radius, REAL);
  }

  /** Returns the centre, as an exact number. */
  public Ball mid() {
    int kind = (re == null ? 0 : REAL) | (im == null ? 0 : IMAGINARY);
    return radius == 0 ? this : make(re, im, from, length, exponent, 0, kind);
  }

  /** Returns the ball around 0 of radius 2^k, on the real axis if {@code real}. */
  public static Ball around(long k, boolean real) {
    return around(k, 1, real);
  }

  private static Ball around(long k, double factor, boolean real) {
    long twos = Math.max(k, -Limits.MAX_EXPONENT / 2) - 8;
    double radius = factor * 256 * (double) (1L << Math.floorMod(twos, BITS));
    return make(null, null, 0, 0, Math.floorDiv(twos, BITS), radius, real ? REAL : PLANE);
  }

  /** Returns the ball around 0 of radius e^logRadius, on the real axis if {@code real}. */
  public static Ball error(double logRadius, boolean real) {
    if (logRadius == Double.NEGATIVE_INFINITY) {
      return ZERO;
    }
    double log2 = above(logRadius / LN2);
    if (!(log2 < Limits.MAX_EXPONENT)) {
      return UNKNOWN;
    }
    // 2^f <= 1 + f on [0, 1].
    double whole = Math.floor(log2);
    return around((long) whole, 1 + (log2 - whole), real);
  }

  /** Adds an error of modulus at most e^logError, which is real if {@code real}. */
  public Ball widen(double logError, boolean real, int prec) {
    return add(error(logError, real), prec);
  }

  public boolean isFinite() {
    return radius < Double.POSITIVE_INFINITY;
  }

  public boolean isExact() {
    return radius == 0;
  }

  /** Returns whether the value is exactly 0. */
  public boolean isZero() {
    return parts == 0;
  }

  /** Returns whether the value is known to be real. */
  public boolean isReal() {
    return (parts & IMAGINARY) == 0;
  }

  /** Returns false only if 0 is certainly outside. */
  public boolean mayBeZero() {
    return !(leastModulus() > 0);
  }

  /** Returns 1 or -1 if the real part certainly has that sign, and otherwise 0. */
  public int certainSign() {
    Ball x = re();
    return x.mayBeZero() ? 0 : (int) Math.signum(leading(x.re, x.from, x.length));
  }

  /** Returns false only if the balls are certainly disjoint. */
  public boolean overlaps(Ball y) {
    return subtract(y, BITS * (Math.max(length, y.length) + 2)).mayBeZero();
  }

  /** This and the next bound the modulus, in units of the top limb. */
  double leastModulus() {
    return size * (1 - 0x1p-48) - radius * power(-below()) * UP;
  }

  private double greatestModulus() {
    return (size + radius * power(-below())) * UP;
  }

  /** Returns an upper bound on the modulus times 2^n. */
  double modulusTimes(int n) {
    long twos = (exponent + below()) * BITS + n;
    return greatestModulus()
        * Double.longBitsToDouble((Math.max(-900, Math.min(900, twos)) + 1023) << 52);
  }

  private double logUnit() {
    return (double) (exponent + below()) * (BITS * LN2);
  }

  /** Returns an upper bound on the logarithm of the modulus. */
  public double logUpper() {
    return above(Math.log(greatestModulus()) + logUnit());
  }

  /** Returns a lower bound on the logarithm of the modulus. */
  public double logLower() {
    return -above(-Math.log(Math.max(0, leastModulus())) - logUnit());
  }

  /** Returns an upper bound on the logarithm of the radius. */
  public double logRadius() {
    return above(Math.log(radius) + (double) exponent * (BITS * LN2));
  }

  /** Returns a k for which the radius is below 2^k. */
  public long radiusMagnitude() {
    if (radius == 0 || !isFinite()) {
      return radius == 0 ? -2 * Limits.MAX_EXPONENT : 2 * Limits.MAX_EXPONENT;
    }
    return exponent * BITS + Math.getExponent(radius) + 1;
  }

  /** Returns a lower bound on -log2 of the modulus, good to 0.09; the ball must not be 0. */
  public double smallness() {
    // log2(1 + f) <= f + 0.0861 on [0, 1], and the bits of a double hold the exponent plus f.
    double log = (double) Double.doubleToRawLongBits(greatestModulus()) * 0x1p-52 - 1023;
    return -(log + 0.0861 + (double) (exponent + below()) * BITS);
  }

  /** Moves a logarithm up by more than the rounding errors made in computing it. */
  public static double above(double log) {
    return Double.isInfinite(log) ? log : log + Math.abs(log) * 0x1p-48 + 0x1p-40;
  }

  /** Returns a k for which the modulus is below 2^k; the least is within 1 of it. */
  public long magnitude() {
    if (parts == 0 || !isFinite()) {
      return parts == 0 ? -2 * Limits.MAX_EXPONENT : 2 * Limits.MAX_EXPONENT;
    }
    return (exponent + below()) * BITS + Math.getExponent(greatestModulus()) + 1;
  }

  /** Returns a lower bound on how many leading bits are right; at most 0 if the ball holds 0. */
  public int accuracy() {
    if (radius == 0) {
      return Integer.MAX_VALUE / 2;
    }
    return below() * BITS + Math.max(-2, Math.getExponent(size)) - Math.getExponent(radius) - 2;
  }

  /** Returns the centre in doubles, to a relative 2^-50 of its modulus if that is in range. */
  public Complex toComplex() {
    long limbs = Math.max(-30, Math.min(36, exponent + below()));
    double first = power(limbs / 2);
    double second = power(limbs - limbs / 2);
    return new Complex(
        leading(re, from, length) * first * second, leading(im, from, length) * first * second);
  }

  /** Returns the floor of 2^scale times the real part of the centre. */
  public BigInteger floor(long scale) {
    if (re == null) {
      return BigInteger.ZERO;
    }
    long shift = exponent * BITS + scale;
    if (shift + (long) length * BITS > 4L * Limits.MAX_PRECISION) {
      throw MellinException.limit("an integer part passes the limit of 2^22 bits");
    }
    return Limbs.toBigInteger(re, from, length).shiftLeft((int) Math.max(shift, -(1 << 30)));
  }

  /** Returns the integer nearest to the real part of the centre. */
  public BigInteger nearestInteger() {
    return floor(1).add(BigInteger.ONE).shiftRight(1);
  }

  /** Returns the value if it is an integer of one limb, and otherwise 0. */
  public long asLimb() {
    return radius == 0 && length == 1 && exponent == 0 && im == null && re != null ? re[from] : 0;
  }

  /** This and the next seven let the loops of this package read a ball. */
  long @Nullable [] limbs(boolean imaginary) {
    return imaginary ? im : re;
  }

  double size() {
    return size;
  }

  double radius() {
    return radius;
  }

  int parts() {
    return parts;
  }

  long[] realLimbs() {
    return re == null ? new long[from + length] : re;
  }

  int from() {
    return from;
  }

  int length() {
    return length;
  }

  long exponent() {
    return exponent;
  }

  /** Returns the radius in units of B^unit, plus the error of cutting the centre there. */
  double radiusAt(long unit) {
    return (radius == 0 ? 0 : radius * power(exponent - unit)) + TRUNCATION;
  }

  @Override
  public String toString() {
    return "("
        + floor(-exponent * BITS)
        + " + "
        + im().floor(-exponent * BITS)
        + " i ± "
        + radius
        + ") 2^"
        + exponent * BITS;
  }
}
