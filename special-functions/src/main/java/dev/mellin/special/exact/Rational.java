package dev.mellin.special.exact;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Limits;
import dev.mellin.value.MellinException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A fraction in lowest terms with a positive denominator. Immutable. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational HALF = of(1, 2);

  /** Numerator and denominator if both are below 2^31, so that their products fit; else 0 and 0. */
  private final long p;

  private final long q;

  /** Numerator and denominator otherwise. */
  private final @Nullable BigInteger bigP;

  private final @Nullable BigInteger bigQ;

  private Rational(BigInteger numerator, BigInteger denominator) {
    boolean small = numerator.bitLength() < 31 && denominator.bitLength() < 31;
    this.p = small ? numerator.intValue() : 0;
    this.q = small ? denominator.intValue() : 0;
    this.bigP = small ? null : numerator;
    this.bigQ = small ? null : denominator;
  }

  private Rational(long p, long q) {
    this.p = p;
    this.q = q;
    this.bigP = null;
    this.bigQ = null;
  }

  private static Rational reduced(long p, long q) {
    return p >= -(1 << 30) && p < 1 << 30 && q < 1 << 30
        ? new Rational(p, q)
        : new Rational(BigInteger.valueOf(p), BigInteger.valueOf(q));
  }

  public static Rational of(long n) {
    return reduced(n, 1);
  }

  public static Rational of(BigInteger n) {
    return new Rational(n, BigInteger.ONE);
  }

  public static Rational of(long p, long q) {
    if (q == 0 || p == Long.MIN_VALUE || q == Long.MIN_VALUE) {
      return of(BigInteger.valueOf(p), BigInteger.valueOf(q));
    }
    long common = q == 1 ? 1 : gcd(Math.abs(p), Math.abs(q)) * Long.signum(q);
    return common == 1 ? reduced(p, q) : reduced(p / common, q / common);
  }

  public static Rational of(BigInteger p, BigInteger q) {
    if (q.signum() == 0) {
      throw MellinException.undefined("division by zero");
    }
    BigInteger common = q.signum() < 0 ? gcd(p, q).negate() : gcd(p, q);
    return new Rational(p.divide(common), q.divide(common));
  }

  private static long gcd(long a, long b) {
    long x = a;
    long y = b;
    while (y != 0) {
      long rest = x % y;
      x = y;
      y = rest;
    }
    return x;
  }

  private static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.bitLength() < 63 && b.bitLength() < 63) {
      return BigInteger.valueOf(gcd(Math.abs(a.longValue()), Math.abs(b.longValue())));
    }
    Limits.checkInterrupt();
    return a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE) ? BigInteger.ONE : a.gcd(b);
  }

  /** Returns the least common multiple of two positive integers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.divide(gcd(a, b)).multiply(b);
  }

  public BigInteger numerator() {
    return bigP == null ? BigInteger.valueOf(p) : bigP;
  }

  public BigInteger denominator() {
    return bigQ == null ? BigInteger.valueOf(q) : bigQ;
  }

  public Rational add(Rational y) {
    if (signum() == 0 || y.signum() == 0) {
      return signum() == 0 ? y : this;
    }
    if (q != 0 && y.q != 0) {
      return q == 1 || y.q == 1
          ? reduced(p * y.q + y.p * q, q * y.q)
          : of(p * y.q + y.p * q, q * y.q);
    }
    // Only a factor of the denominators' gcd can cancel (Knuth, TAOCP 4.5.1).
    BigInteger common = gcd(denominator(), y.denominator());
    BigInteger cofactor = denominator().divide(common);
    BigInteger top =
        numerator().multiply(y.denominator().divide(common)).add(y.numerator().multiply(cofactor));
    BigInteger cancel = gcd(top, common);
    return top.signum() == 0
        ? ZERO
        : new Rational(top.divide(cancel), cofactor.multiply(y.denominator().divide(cancel)));
  }

  public Rational subtract(Rational y) {
    return add(y.negate());
  }

  public Rational multiply(Rational y) {
    if (signum() == 0 || y.signum() == 0) {
      return ZERO;
    }
    if (isOne() || y.isOne()) {
      return isOne() ? y : this;
    }
    if (q != 0 && y.q != 0) {
      return q * y.q == 1 || y.p == -y.q ? reduced(p * y.p, q * y.q) : of(p * y.p, q * y.q);
    }
    BigInteger first = gcd(numerator(), y.denominator());
    BigInteger second = gcd(y.numerator(), denominator());
    return new Rational(
        numerator().divide(first).multiply(y.numerator().divide(second)),
        denominator().divide(second).multiply(y.denominator().divide(first)));
  }

  public Rational divide(Rational y) {
    return multiply(y.inverse());
  }

  public Rational inverse() {
    if (signum() == 0) {
      throw MellinException.undefined("division by zero");
    }
    if (q != 0) {
      return reduced(p < 0 ? -q : q, Math.abs(p));
    }
    return new Rational(signum() < 0 ? denominator().negate() : denominator(), numerator().abs());
  }

  /** Returns this to a power n ≥ 0. */
  public Rational pow(int n) {
    return new Rational(numerator().pow(n), denominator().pow(n));
  }

  public Rational negate() {
    if (q != 0) {
      return p == 0 ? this : reduced(-p, q);
    }
    return new Rational(numerator().negate(), denominator());
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public int signum() {
    return bigP == null ? Long.signum(p) : bigP.signum();
  }

  /** Returns whether numerator and denominator are below 2^30. */
  boolean isSmall() {
    return q != 0;
  }

  public boolean isOne() {
    return p == 1 && q == 1;
  }

  public boolean isInteger() {
    return q == 1 || (q == 0 && denominator().equals(BigInteger.ONE));
  }

  public BigInteger floor() {
    if (q != 0) {
      return BigInteger.valueOf(Math.floorDiv(p, q));
    }
    return numerator().subtract(numerator().mod(denominator())).divide(denominator());
  }

  /** Returns this minus its floor. */
  public Rational fraction() {
    return isInteger() ? ZERO : new Rational(numerator().mod(denominator()), denominator());
  }

  /** Returns the nearest integer; a tie goes to the even one. */
  public BigInteger round() {
    BigInteger floor = floor();
    int side = fraction().compareTo(HALF);
    return side > 0 || (side == 0 && floor.testBit(0)) ? floor.add(BigInteger.ONE) : floor;
  }

  /** Returns the length of the longer of numerator and denominator. */
  public int bitLength() {
    if (q != 0) {
      return 64 - Long.numberOfLeadingZeros((p < 0 ? ~p : p) | q);
    }
    return Math.max(numerator().bitLength(), denominator().bitLength());
  }

  public Ball ball(int prec) {
    if (q != 0 && Long.bitCount(q) > 1) {
      return Ball.of(p).divide(q, prec);
    }
    if (q != 0) {
      return Ball.of(p).scale(-Long.numberOfTrailingZeros(q));
    }
    return Ball.ratio(numerator(), denominator(), prec);
  }

  /** Returns the value to a relative 2^-50, for plans and bounds. */
  public double toDouble() {
    return q != 0 ? (double) p / (double) q : ball(64).toComplex().re();
  }

  @Override
  public int compareTo(Rational y) {
    if (q != 0 && y.q != 0) {
      return Long.compare(p * y.q, y.p * q);
    }
    return numerator().multiply(y.denominator()).compareTo(y.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational y
        && p == y.p
        && q == y.q
        && (q != 0 || (numerator().equals(y.numerator()) && denominator().equals(y.denominator())));
  }

  @Override
  public int hashCode() {
    return q != 0
        ? (int) (1_000_003 * p + q)
        : 1_000_003 * numerator().hashCode() + denominator().hashCode();
  }

  @Override
  public String toString() {
    return isInteger() ? numerator().toString() : numerator() + "/" + denominator();
  }
}
