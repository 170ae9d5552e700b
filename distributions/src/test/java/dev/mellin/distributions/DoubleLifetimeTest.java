package dev.mellin.distributions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Doubles against the same laws in balls. */
class DoubleLifetimeTest {
  private static final double[] TAILS = {1e-300, 1e-100, 1e-17, 1e-3, 0.3};

  private static double[] parameters(String family, Random random) {
    double[] p =
        random
            .doubles(Lifetime.families().get(family).size())
            .map(u -> Math.exp(4 * u - 2))
            .toArray();
    if (family.startsWith("T")) {
      p[p.length - 1] = new double[] {-1, 1, 2 * random.nextDouble() - 1}[random.nextInt(3)];
    }
    return p;
  }

  /** The error is within 1e-13, or where that is more, what 20 ulps in x or a shape would cause. */
  private static void assertAccurate(double value, Property exact, double condition, String what) {
    double expected = exact.evaluate(20).toDouble();
    if (Math.abs(expected) > 1e-305 && Math.abs(expected) < 1e305) {
      assertThat(Math.abs(value / expected - 1))
          .as(what)
          .isLessThan(Math.max(1e-13, 20 * Math.ulp(1.0) * condition));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"TEW", "MOEW", "KwEW", "TAW", "BrXEW", "GammaDistribution"})
  void bothTailsKeepTheirDigits(String family) {
    Random random = new Random(4);
    for (int i = 0; i < 12; i++) {
      double[] p = parameters(family, random);
      Lifetime exact = Lifetime.of(family, Arrays.stream(p).mapToObj(BigDecimal::new).toArray());
      DoubleLifetime d = DoubleLifetime.of(family, p);
      for (double tail : TAILS) {
        for (boolean upper : new boolean[] {false, true}) {
          double x =
              upper ? d.inverseSurvivalProbability(tail) : d.inverseCumulativeProbability(tail);
          String what = family + Arrays.toString(p) + " at " + x;
          BigDecimal probability =
              upper ? BigDecimal.ONE.subtract(new BigDecimal(tail)) : new BigDecimal(tail);
          if (x < 1e-305) {
            assertThat(exact.quantile(probability).evaluate(5).toDouble())
                .as(what)
                .isLessThan(1e-304);
            continue;
          }
          BigDecimal at = new BigDecimal(x);
          double elasticity = x * exact.density(at).evaluate(5).toDouble() / tail;
          double condition = Double.isFinite(elasticity) ? elasticity : 0;
          assertAccurate(x, exact.quantile(probability), 0, "quantile of " + what);
          assertAccurate(
              d.cumulativeProbability(x), exact.cdf(at), upper ? 0 : condition, "cdf of " + what);
          assertAccurate(
              d.survivalProbability(x),
              exact.survival(at),
              upper ? condition : 0,
              "survival of " + what);
          assertAccurate(d.density(x), exact.density(at), condition, "density of " + what);
        }
      }
    }
  }

  @Test
  void theLogDensityOutlastsUnderflow() {
    // Far out, f = 2 h e^(-2H); near 0, f = αγ h H^(α-1).
    DoubleLifetime tew = DoubleLifetime.of("TEW", 1, 1, 2, 1);
    assertThat(tew.logDensity(1000)).isCloseTo(Math.log(4002) - 2_002_000, withinPercentage(1e-12));
    assertThat(tew.hazard(1e6)).isCloseTo(4_000_002, withinPercentage(1e-12));
    assertThat(tew.logDensity(1e200)).isNegative().isInfinite();
    assertThat(tew.cumulativeProbability(1e200)).isEqualTo(1);
    assertThat(DoubleLifetime.of("KwEW", 0, 1, 90, 0.01, 2).logDensity(1e-20))
        .isCloseTo(Math.log(1.8 * 100), withinPercentage(1e-10));
  }

  /** The values are from mpmath. */
  @ParameterizedTest
  @CsvSource({
    "1e6, 999000, 0.00024213213250636925, 0.84134478642569635",
    "1e6, 1006000, 6.4884436605957983e-12, 1.0597397352843813e-9",
    "1e-10, 0.25, 3.1152031320335751e-10, 1.044282634449978e-10"
  })
  void anExtremeGammaShapeCostsNoDigits(double shape, double x, double density, double survival) {
    DoubleLifetime d = DoubleLifetime.of("GammaDistribution", shape, 1);
    assertThat(d.density(x)).isCloseTo(density, withinPercentage(1e-11));
    assertThat(d.survivalProbability(x)).isCloseTo(survival, withinPercentage(1e-11));
  }

  @Test
  void edgesFollowTheInterface() {
    DoubleLifetime d = DoubleLifetime.of("Weibull", 1, 0.5);
    assertThat(
            new double[] {
              d.density(-1),
              d.density(0),
              d.survivalProbability(0),
              d.inverseCumulativeProbability(0),
              d.inverseCumulativeProbability(1),
              d.getMean(),
              d.getVariance()
            })
        .containsExactly(0, Double.POSITIVE_INFINITY, 1, 0, Double.POSITIVE_INFINITY, 2, 20);
    assertThat(d.probability(10_000, 40_000)).isCloseTo(Math.exp(-100), withinPercentage(1e-11));
    assertThatThrownBy(() -> d.inverseCumulativeProbability(2))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void samplesFollowTheCdf() {
    int n = 20_000;
    double[] xs =
        DoubleLifetime.of("MOEW", 0.5, 2, 3, 4)
            .createSampler(RandomSource.XO_SHI_RO_256_PP.create(1L))
            .samples(n)
            .sorted()
            .toArray();
    double distance = 0;
    for (int i = 0; i < n; i++) {
      double s = Math.exp(-0.5 * xs[i] - 2 * Math.pow(xs[i], 3));
      distance = Math.max(distance, Math.abs((1 - s) / (1 + 3 * s) - (i + 0.5) / n));
    }
    // Kolmogorov's 1% point.
    assertThat(distance * Math.sqrt(n)).isLessThan(1.63);
  }
}
