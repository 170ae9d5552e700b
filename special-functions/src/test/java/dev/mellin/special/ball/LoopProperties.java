package dev.mellin.special.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The loops that bound their own errors, against exact integers. */
class LoopProperties {
  private static final int EXACT = 1 << 20;

  private static BigInteger signed(Random random, int bits) {
    BigInteger n =
        random.nextInt(5) == 0
            ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE)
            : new BigInteger(bits, random);
    return random.nextBoolean() ? n : n.negate();
  }

  @Property(seed = "20", tries = 150)
  void longProductsHoldTheExactOne(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger x = signed(random, 1 + random.nextInt(30_000));
    BigInteger y = signed(random, 1 + random.nextInt(30_000));
    assertThat(Ball.of(x).multiply(Ball.of(y), EXACT).floor(0)).isEqualTo(x.multiply(y));
    int prec = 10 + random.nextInt(30_000);
    Ball rounded = Ball.of(x).multiply(Ball.of(y), prec);
    assertThat(rounded.overlaps(Ball.of(x.multiply(y)))).isTrue();
    assertThat(rounded.accuracy()).isGreaterThan(prec - 5);
  }

  @Property(seed = "23", tries = 3000)
  void aQuotientHoldsThatOfAnyTwoPointsOfItsBalls(@ForAll long seed) {
    Random random = new Random(seed);
    int prec = 16 + random.nextInt(random.nextInt(8) == 0 ? 2500 : 300);
    Ball quotient = gaussian(random, 1 + random.nextInt(prec)).scale(random.nextInt(400) - 200L);
    Ball y = gaussian(random, 1 + random.nextInt(2 * prec)).scale(random.nextInt(400) - 200L);
    Ball x = quotient.multiply(y, EXACT);
    Ball sharp = x.divide(y, prec);
    assertThat(sharp.overlaps(quotient)).isTrue();
    assertThat(sharp.accuracy()).isGreaterThan(prec - 5);
    int known = 8 + random.nextInt(prec);
    Ball wide = blurred(x, known + random.nextInt(99)).divide(blurred(y, known), prec);
    assertThat(wide.overlaps(quotient)).isTrue();
    assertThat(wide.accuracy()).isGreaterThan(Math.min(prec, known) - 10);
  }

  private static Ball gaussian(Random random, int bits) {
    BigInteger im = random.nextBoolean() ? BigInteger.ZERO : signed(random, bits);
    return Ball.of(signed(random, bits).setBit(0), im);
  }

  /** Returns a ball that has x on its rim. */
  private static Ball blurred(Ball x, int bits) {
    long moved = x.magnitude() - bits;
    return x.add(Ball.ONE.scale(moved), EXACT).add(Ball.around(moved, x.isReal()), EXACT);
  }

  @Property(seed = "21", tries = 1500)
  void aPolynomialHoldsTheExactValue(@ForAll long seed) {
    Random random = new Random(seed);
    int prec = 20 + random.nextInt(random.nextInt(8) == 0 ? 1500 : 400);
    int scale = random.nextInt(random.nextBoolean() ? 4 : 90);
    int bits = 1 + random.nextInt(prec + 50);
    Ball drawn = gaussian(random, bits).rotate(random.nextInt(4));
    Ball point =
        random.nextInt(9) == 0
            ? Ball.ONE.rotate(random.nextInt(4)).scale(-scale)
            : drawn.scale(-drawn.magnitude() - scale - (random.nextBoolean() ? 0 : bits));
    Ball[] coefficients = new Ball[1 + random.nextInt(30)];
    int terms = 1 + random.nextInt(coefficients.length);
    Ball whole = Ball.ZERO;
    Ball first = Ball.ZERO;
    int growth = scale + 1 - random.nextInt(1 + prec / 10);
    for (int k = coefficients.length - 1; k >= 0; k--) {
      int length = 1 + random.nextInt(prec);
      coefficients[k] = Ball.of(signed(random, length)).scale((long) k * growth - length);
      whole = whole.multiply(point, EXACT).add(coefficients[k], EXACT);
      first = k < terms ? first.multiply(point, EXACT).add(coefficients[k], EXACT) : first;
    }
    Polynomial polynomial =
        new Polynomial(coefficients, Double.NEGATIVE_INFINITY, scale, prec + random.nextInt(200));
    Ball series = polynomial.series(point, prec);
    assertThat(series.overlaps(whole)).isTrue();
    assertThat(series.radiusMagnitude()).isLessThan(4 - prec);
    Ball sharp = polynomial.evaluate(point, terms, -EXACT, prec);
    assertThat(sharp.overlaps(first)).isTrue();
    assertThat(sharp.radiusMagnitude()).isLessThan(4 - prec);
    Ball wide = polynomial.series(blurred(point, 24 + random.nextInt(prec)), prec);
    assertThat(wide.isFinite() && wide.overlaps(whole)).isTrue();
  }

  @Example
  void aPolynomialKnowsNothingOutsideItsDisc() {
    Polynomial polynomial = new Polynomial(new Ball[] {Ball.ONE, Ball.ONE}, -99, 3, 64);
    assertThat(polynomial.series(Ball.of(0.13), 64).isFinite()).isFalse();
  }

  @Property(seed = "22", tries = 1000)
  void eachRegisterOperationKeepsItsPrecision(@ForAll long seed) {
    Random random = new Random(seed);
    int length = 1 + random.nextInt(3);
    boolean complex = random.nextBoolean();
    Register[] registers = {new Register(length, complex, 900), new Register(length, complex, 900)};
    long[] majorants = {1, 1};
    int prec = 20 + random.nextInt(200);
    for (int step = 0; step < 60; step++) {
      prec += random.nextInt(10);
      registers[0].raisePrecision(prec);
      registers[1].raisePrecision(prec);
      int i = random.nextInt(2);
      PowerSeries exact = PowerSeries.of(length, registers[i]::get);
      int kind = random.nextInt(6);
      if (kind < 2) {
        int shift = random.nextInt(length);
        exact = exact.add(PowerSeries.of(length, registers[1 - i]::get).shift(shift), EXACT);
        majorants[i] = Math.max(majorants[0], majorants[1]) + 1;
        registers[i].add(registers[1 - i], shift);
      } else if (kind < 5) {
        int bits = 1 + random.nextInt(53);
        long re = signed(random, bits).longValue() | 1;
        long im = complex ? signed(random, bits).longValue() : 0;
        long slope = kind == 2 ? 0 : signed(random, bits).longValue();
        exact = exact.multiplyLinear(Ball.of(re, im), Ball.of(slope), EXACT);
        majorants[i] += Ball.of(Math.abs(re) + Math.abs(im) + Math.abs(slope)).magnitude();
        registers[i].multiply(re, im, slope);
      } else {
        Ball factor = gaussian(random, 1 + random.nextInt(1500)).scale(-random.nextInt(1500));
        factor = complex ? factor : factor.re();
        exact = exact.multiply(factor, EXACT);
        majorants[i] += factor.magnitude();
        registers[i].multiply(factor);
      }
      for (int k = 0; k < length; k++) {
        Ball error = registers[i].get(k).subtract(exact.get(k), EXACT);
        assertThat(error.isZero() || error.magnitude() < majorants[i] - prec).isTrue();
      }
    }
  }
}
