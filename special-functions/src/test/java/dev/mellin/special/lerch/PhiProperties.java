package dev.mellin.special.lerch;

import static dev.mellin.special.Samples.assertAgree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mellin.special.Samples;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.functions.LerchFunctions;
import dev.mellin.special.plan.Aim;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PhiProperties {
  private static Scalar generic(Random random, int size) {
    Scalar x = Scalar.of(Samples.number(random, size));
    return x.isNonPositiveInteger() ? x.add(Scalar.of(1, 3)) : x;
  }

  private static Ball byIntegral(Phi phi) {
    return Aim.reach(target -> PhiIntegral.plan(phi, target), 0, 80).ball();
  }

  @Property(seed = "17", tries = 60)
  void theIntegralOverlapsTheSeries(@ForAll long seed) {
    Random random = new Random(seed);
    Scalar z = Scalar.of(Samples.number(random, 1)).multiply(Scalar.of(3, 5));
    Phi phi = new Phi(generic(random, 5), z, generic(random, 6), generic(random, 4));
    assertAgree(
        byIntegral(phi),
        Aim.reach(target -> PhiSeries.plan(phi, target, 100_000), 0, 100).ball(),
        60);
  }

  @Property(seed = "18", tries = 60)
  void outsideTheDiscTheIntegralOverlapsTheEngine(@ForAll long seed) {
    Random random = new Random(seed);
    Scalar z = Scalar.of(Samples.number(random, 1 + random.nextInt(30)));
    Assume.that(z.toComplex().abs() > 1);
    Phi phi = new Phi(generic(random, 5), z, Scalar.of(1 + random.nextInt(3)), generic(random, 4));
    assertAgree(
        byIntegral(phi),
        LerchFunctions.goyalLaddhaPhi(phi.mu(), z, phi.s(), phi.a()).ball(120),
        60);
  }

  @Property(seed = "25", tries = 80)
  void theMappedSeriesOverlapsTheIntegral(@ForAll long seed) {
    Random random = new Random(seed);
    Scalar z = irrationalAtTimes(generic(random, 1 + random.nextInt(9)), random);
    Scalar mu = irrationalAtTimes(generic(random, 5), random);
    Phi phi = new Phi(mu, z, toTheRight(generic(random, 6)), toTheRight(generic(random, 4)));
    Aim.Problem mapped = target -> PhiMapped.plan(phi, target, 600);
    Assume.that(mapped.plan(Aim.target(0, 100)).isPossible());
    assertAgree(byIntegral(phi), Aim.reach(mapped, 0, 70).ball(), 54);
  }

  private static Scalar irrationalAtTimes(Scalar x, Random random) {
    return random.nextInt(3) == 0 ? x.multiply(Scalar.PI).divide(3) : x;
  }

  private static Scalar toTheRight(Scalar x) {
    return (x.toComplex().re() < 0 ? x.negate() : x).add(Scalar.of(1, 8));
  }

  @Property(seed = "26", tries = 60)
  void thePolylogarithmByZetaFunctionsOverlapsTheIntegral(@ForAll long seed) {
    Random random = new Random(seed);
    Scalar z = generic(random, 1 + random.nextInt(60));
    Phi phi = new Phi(Scalar.ONE, z, generic(random, 9), Scalar.ONE);
    Aim.Problem inversion = target -> PolyLogInversion.plan(phi, target);
    Assume.that(!z.equals(Scalar.ONE) && inversion.plan(Aim.target(0, 100)).isPossible());
    assertAgree(byIntegral(phi), Aim.reach(inversion, 0, 100).ball(), 60);
  }

  @Property(seed = "19", tries = 2000)
  void theBoundLiesAboveTheIntegrand(@ForAll long seed) {
    Random random = new Random(seed);
    Scalar z = generic(random, 1 + random.nextInt(9));
    Phi phi = new Phi(generic(random, 9), z, generic(random, 9), generic(random, 4));
    PhiIntegrand f =
        new PhiIntegrand(
            phi,
            random.nextInt(2) * random.nextInt(9),
            z.toComplex().im() > 0 || z.toComplex().re() < 0 && z.isReal() ? -1 : 1);
    Complex a = new Complex(Math.exp(2 * random.nextGaussian()), 0);
    Complex span =
        Complex.polar(a.re() * random.nextDouble(), 0.001 * f.side * random.nextDouble());
    double bound = f.bound(a, a.add(span));
    Assume.that(Double.isFinite(bound) && a.re() < 500);
    for (double t : new double[] {0, random.nextDouble(), 1}) {
      assertThat(f.at(Ball.of(a.add(span.multiply(t))), 60).logLower()).isLessThanOrEqualTo(bound);
    }
  }
}
