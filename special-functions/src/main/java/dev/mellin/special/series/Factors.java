package dev.mellin.special.series;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.ball.Register;
import dev.mellin.special.exact.ComplexRational;
import dev.mellin.special.exact.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The factors n + α + η on one side of a term ratio, each times the integer that clears a rational
 * α, for n &lt; 2^24. Short ones are gathered in machine integers.
 */
final class Factors {
  /** The steps of a sum stay below this. */
  static final long MAX_STEPS = 1 << 24;

  private static final int SHORT_BITS = 28;

  private final long[] slopes;
  private final long[] starts;
  private final long[] heights;
  private final List<Linear> others = new ArrayList<>(0);
  private final int length;
  private int count;

  /** The constant factor: a Gaussian integer that a register takes at once, or else a ball. */
  private long constantRe = 1;

  private long constantIm;
  private @Nullable Ball constant;
  private boolean complex;
  private BigInteger scale = BigInteger.ONE;

  /** Takes the factors, the number of powers of η that are kept, and the precision of the rest. */
  Factors(List<Offset> offsets, int length, int prec) {
    this.length = length;
    slopes = new long[offsets.size()];
    starts = new long[offsets.size()];
    heights = new long[offsets.size()];
    for (Offset offset : offsets) {
      ComplexRational exact = offset.value.asComplexRational();
      if (exact != null && isShort(exact)) {
        BigInteger denominator = exact.denominator();
        slopes[count] = denominator.longValue();
        starts[count] = cleared(exact.re(), slopes[count]);
        heights[count++] = cleared(exact.im(), denominator.longValue());
        scale = scale.multiply(denominator);
      } else {
        Linear linear = Linear.of(offset, prec);
        others.add(linear);
        scale = scale.multiply(linear.scale());
      }
      complex |= !offset.value.isReal();
    }
  }

  private static long cleared(Rational x, long denominator) {
    return x.numerator().longValue() * (denominator / x.denominator().longValue());
  }

  private static boolean isShort(ComplexRational x) {
    return x.re().bitLength() + (x.isReal() ? 0 : x.im().bitLength()) <= SHORT_BITS;
  }

  /** Counts the factors that are not short. */
  static int countLong(List<Offset> offsets) {
    int count = 0;
    for (Offset offset : offsets) {
      ComplexRational exact = offset.value.asComplexRational();
      count += exact != null && isShort(exact) ? 0 : 1;
    }
    return count;
  }

  /** Returns the product of the integers that clear the factors. */
  BigInteger scale() {
    return scale;
  }

  /** Puts a constant before the factors. */
  void setConstant(Ball value) {
    long re = value.re().asLimb();
    long im = value.im().asLimb();
    boolean whole = (re != 0 || value.re().isZero()) && (im != 0 || value.isReal());
    if (whole && Math.abs(re) + Math.abs(im) <= Register.MAX_FACTOR) {
      constantRe = re;
      constantIm = im;
    } else {
      constant = value;
    }
    complex |= !value.isReal();
  }

  boolean isComplex() {
    return complex;
  }

  /**
   * Multiplies by the constant and by the factors at n, without those that are η itself. Returns
   * false if a factor is not known to {@code prec} bits. Only short factors may carry an η.
   */
  boolean multiply(Register x, long n, int prec) {
    if (constant != null) {
      x.multiply(constant);
    }
    if (length == 1 && !complex) {
      multiplyReal(x, n);
    } else {
      multiplyLinear(x, n);
    }
    for (int j = 0; j < others.size(); j++) {
      Ball factor = others.get(j).at(n, Limits.MAX_PRECISION);
      if (factor.accuracy() < prec) {
        return false;
      }
      x.multiply(factor);
    }
    return true;
  }

  private void multiplyReal(Register x, long n) {
    long run = constantRe;
    for (int j = 0; j < count; j++) {
      long factor = slopes[j] * n + starts[j];
      if (!fits(Math.abs(run), Math.abs(factor))) {
        x.multiply(run);
        run = factor;
      } else if (factor != 0) {
        run *= factor;
      }
    }
    if (run != 1) {
      x.multiply(run);
    }
  }

  /** Gathers factors for as long as their product is re + i im + slope η. */
  private void multiplyLinear(Register x, long n) {
    long re = constantRe;
    long im = constantIm;
    long slope = 0;
    for (int j = 0; j < count; j++) {
      long a = slopes[j] * n + starts[j];
      long b = heights[j];
      long c = length == 1 ? 0 : slopes[j];
      if (a == 0 && b == 0) {
        continue;
      }
      boolean linear = length == 1 || (im == 0 && (slope == 0 || (length == 2 && b == 0)));
      long size = Math.abs(re) + Math.abs(im) + Math.abs(slope);
      if (linear && fits(size, Math.abs(a) + Math.abs(b) + c)) {
        slope = slope * a + re * c;
        long product = re * a - im * b;
        im = re * b + im * a;
        re = product;
      } else {
        x.multiply(re, im, slope);
        re = a;
        im = b;
        slope = c;
      }
    }
    x.multiply(re, im, slope);
  }

  private static boolean fits(long x, long y) {
    return (Math.multiplyHigh(x, y) | (x * y & -Register.MAX_FACTOR)) == 0;
  }
}
