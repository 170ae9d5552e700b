package dev.mellin.special.gamma;

import static dev.mellin.special.Samples.assertAgree;
import static dev.mellin.special.Samples.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigDecimalMath;
import dev.mellin.special.Samples;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Exponential;
import dev.mellin.special.exact.ComplexRational;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.AprationalMath;

class GammaProperties {
  private static ComplexRational regular(Random random, int size) {
    ComplexRational z = Samples.number(random, 1 + random.nextInt(size));
    Assume.that(!Scalar.of(z).isNonPositiveInteger());
    return z;
  }

  @Property(seed = "6", tries = 40)
  void gammaAgreesWithApfloat(@ForAll long seed) {
    Random random = new Random(seed);
    int prec = 40 + random.nextInt(200);
    ComplexRational z = regular(random, 60);
    Ball x = z.ball(prec + 30);
    Apcomplex theirs = Samples.apcomplex(z, prec / 3 + 40);
    Apcomplex gamma = ApcomplexMath.gamma(theirs);
    assertHolds(Gamma.gamma(x, prec), gamma, prec);
    assertHolds(new GammaProduct(prec).timesGamma(Scalar.of(z), 1).value(), gamma, prec);
    assertHolds(Polygamma.coefficient(1, Scalar.of(z), prec), ApcomplexMath.digamma(theirs), prec);
    if (!z.equals(ComplexRational.ONE) && !Scalar.of(z).equals(Scalar.of(2))) {
      assertHolds(Gamma.logGamma(x, prec), ApcomplexMath.logGamma(theirs), prec);
    }
  }

  @Property(seed = "7", tries = 40)
  void gammaAgreesWithBigMath(@ForAll long seed) {
    Random random = new Random(seed);
    Rational x = Samples.fraction(random, 30).abs();
    assertHolds(
        Gamma.gamma(x.ball(160), 130),
        BigDecimalMath.gamma(Samples.decimal(x, 70), new MathContext(70)),
        130);
  }

  @Property(seed = "8", tries = 15)
  void hurwitzZetaAgreesWithApfloat(@ForAll long seed) {
    Random random = new Random(seed);
    ComplexRational s = regular(random, 12);
    ComplexRational a = regular(random, 6);
    Assume.that(!s.equals(ComplexRational.ONE) && a.re().signum() > 0);
    Apcomplex theirs = ApcomplexMath.zeta(Samples.apcomplex(s, 70), Samples.apcomplex(a, 70));
    assertHolds(HurwitzZeta.zeta(s.ball(150), a.ball(150), 100), theirs, 90);
  }

  @Property(seed = "9", tries = 600)
  void twoPrecisionsOverlap(@ForAll long seed) {
    Random random = new Random(seed);
    ComplexRational z = regular(random, random.nextBoolean() ? 8 : 3000);
    int low = 30 + random.nextInt(200);
    int high = low + random.nextInt(random.nextInt(20) == 0 ? 4000 : 400);
    int k = 1 + random.nextInt(5);
    Ball gamma = Gamma.gamma(z.ball(high + 40), high);
    assertAgree(Gamma.gamma(z.ball(low + 40), low), gamma, low - 20);
    assertAgree(Exponential.exp(Gamma.logGamma(z.ball(low + 40), low + 20), low), gamma, low - 20);
    assertAgree(Gamma.reciprocal(z.ball(low + 40), low).multiply(gamma, low), Ball.ONE, low - 20);
    assertAgree(
        Polygamma.coefficient(k, Scalar.of(z), low + 40),
        Polygamma.coefficient(k, z.ball(low + 150), low + 100),
        0);
  }

  @Property(seed = "10", tries = 1000)
  void doublesAreWithinTheAllowanceOfTheBounds(@ForAll long seed) {
    Random random = new Random(seed);
    double size = Math.pow(10, 12 * Math.pow(random.nextDouble(), 3) - 1);
    Complex w =
        new Complex(size * random.nextGaussian(), size * Math.pow(random.nextGaussian(), 3));
    Ball psi = Polygamma.coefficient(1, Ball.of(w), 80);
    double allowed = 0x1p-47 * w.abs() * (psi.toComplex().abs() + 4) + 1e-7;
    double log = Gamma.logGamma(Ball.of(w), 80).re().toComplex().re();
    assertThat(Math.abs(DoubleGamma.logAbs(w.re(), w.im()) - log)).isLessThan(allowed);
    double slopeError = DoubleGamma.digamma(w).subtract(psi.toComplex()).abs();
    assertThat(slopeError * (w.re() > 0 ? w.abs() : Math.abs(w.im()))).isLessThan(allowed);
  }

  @Example
  void bernoulliNumbersAgreeWithApfloatInBothMethods() {
    for (int k : new int[] {1, 2, 6, 64, 65, 128, 129, 200}) {
      assertThat(Scalar.of(Bernoulli.exact(k)))
          .isEqualTo(Samples.exact(AprationalMath.bernoulli(2L * k)));
    }
  }

  @Example
  void theSeriesForFractionsOverlapsStirlings() {
    Rational third = Rational.of(1, 3);
    assertAgree(Gamma.ofFraction(third, 3000), Gamma.gamma(third.ball(3030), 3000), 2980);
  }

  @Example
  void theTaylorTablesOverlapStirlings() {
    Random random = new Random(23);
    for (int prec : new int[] {40, 240, 680, 1500}) {
      while (GammaTaylor.at(prec + 8) == null) {
        Gamma.gamma(Ball.of(0.75), prec);
      }
      for (int i = 0; i < 60; i++) {
        Scalar x =
            Scalar.of(Samples.fraction(random, 12))
                .add(Scalar.of(1, 1L << random.nextInt(60)).multiply(Scalar.of(1, 3)));
        // A ball that is not known to be real takes Stirling's series.
        Ball stirling =
            Gamma.gamma(
                x.ball(prec + 120).add(Ball.around(-prec - 120, false), prec + 120), prec + 40);
        assertAgree(Gamma.gamma(x.ball(prec + 90), prec), stirling, prec - 12);
        assertAgree(new GammaProduct(prec).timesGamma(x, 1).value(), stirling, prec - 72);
      }
    }
  }

  @Example
  void theTablesAboutOtherCentresOverlapStirlings() {
    Random random = new Random(30);
    for (int prec : new int[] {400, 690, 1500}) {
      for (int sixteenths = -8; sixteenths <= 8; sixteenths += prec < 1000 ? 1 : 8) {
        Ball centre = Ball.of(3 + sixteenths / 16.0 - Math.signum(sixteenths) / 1024);
        for (int call = 0; call < 300; call++) {
          Gamma.gamma(centre, prec);
        }
        for (int offset : new int[] {-2999, random.nextInt(5999) - 2999, 2999}) {
          Ball x = Scalar.of(6000L * (48 + sixteenths) + offset, 96_000).ball(prec + 120);
          Ball offAxis = x.add(Ball.around(-prec - 120, false), prec + 120);
          assertAgree(Gamma.gamma(x, prec), Gamma.gamma(offAxis, prec + 40), prec - 12);
        }
      }
    }
  }

  @Example
  void polygammaFromTheTablesOverlapsItsAsymptoticSeries() {
    Random random = new Random(27);
    for (int prec : new int[] {40, 200, 600}) {
      while (GammaTaylor.at(prec + 50) == null) {
        Gamma.gamma(Ball.of(0.75), prec + 42);
      }
      for (int i = 0; i < 60; i++) {
        int k = 1 + random.nextInt(GammaTaylor.MAX_ORDER);
        Scalar x =
            Scalar.of(random.nextInt(61) - 30, 2).add(Scalar.of(1, 3L << random.nextInt(30)));
        Ball offAxis = x.ball(prec + 150).add(Ball.around(-prec - 150, false), prec + 150);
        Ball asymptotic = Polygamma.coefficient(k, offAxis, prec + 40);
        assertAgree(Polygamma.coefficient(k, x, prec), asymptotic, prec - 12);
      }
    }
  }

  @Example
  void zetaAtIntegersOverlapsEulerMaclaurin() {
    Ball[] zetas = ZetaIntegers.upTo(60, 400);
    for (int k = 2; k < 60; k++) {
      assertAgree(zetas[k], HurwitzZeta.zeta(Ball.of(k), Ball.ONE, 450), 390);
    }
  }

  @Example
  void theReciprocalIsZeroAtThePoles() {
    assertThat(Gamma.reciprocal(Ball.of(-3), 64).isZero()).isTrue();
    assertThat(Gamma.reciprocal(Ball.of(-300), 64).isZero()).isTrue();
    assertThat(Gamma.gamma(Ball.of(-3), 64).isFinite()).isFalse();
    assertHolds(Gamma.factorial(20, 64), new Apfloat("2432902008176640000"), 64);
  }
}
