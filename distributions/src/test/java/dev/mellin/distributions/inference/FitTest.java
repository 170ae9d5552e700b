package dev.mellin.distributions.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mellin.distributions.data.DataSet;
import dev.mellin.distributions.data.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest {
  private static final Sample FIBRES = DataSet.named("carbon-fibres").sample();
  private static final Sample AARSET = DataSet.named("aarset").sample();

  private static double[] values(Fit fit) {
    return fit.estimates(0.95).stream().mapToDouble(e -> e.value().doubleValue()).toArray();
  }

  private static double[] errors(Fit fit) {
    return fit.estimates(0.95).stream()
        .mapToDouble(e -> e.uncertainty().standardError().doubleValue())
        .toArray();
  }

  private static double[] weibull(int n, double shape, long seed) {
    return new SplittableRandom(seed)
        .doubles(n)
        .map(u -> Math.pow(-Math.log(u), 1 / shape))
        .toArray();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "maxima.tsv", delimiter = '\t')
  void reachesTheKnownMaxima(
      String data, String model, double best, String position, String estimates, String bound) {
    Fit fit = Fit.of(model, DataSet.named(data).sample());
    assertThat(fit.position().name().toLowerCase(Locale.ROOT)).isEqualTo(position);
    assertThat(String.join(" ", fit.notes()).contains("unbounded"))
        .isEqualTo(bound.equals("unbounded"));
    if (position.equals("ridge")) {
      assertThat(fit.logLikelihood()).isGreaterThan(best);
      return;
    }
    assertThat(fit.logLikelihood()).isCloseTo(best, within(1e-6));
    if (!List.of("TExG-W", "WLog-W").contains(model)) {
      double[] expected =
          Arrays.stream(estimates.split(",")).mapToDouble(Double::parseDouble).toArray();
      double[] found = values(fit);
      for (int i = 0; i < expected.length; i++) {
        assertThat(found[i]).isCloseTo(expected[i], within(1e-4 * Math.abs(expected[i])));
      }
    }
  }

  @Test
  void tewOnTheFibresIsThePrintedRowWithItsStandardErrors() {
    Fit fit = Fit.of("TEW", FIBRES);
    assertThat(values(fit))
        .containsExactly(new double[] {0.012974, 0.005819, 4.111803, 0.672444}, within(1e-6));
    double[] printed = {0.0137694, 0.00397957, 0.506705, 0.371294};
    for (int i = 0; i < printed.length; i++) {
      assertThat(errors(fit)[i]).isCloseTo(printed[i], withinPercentage(0.01));
    }
    Goodness goodness = fit.goodness().orElseThrow();
    assertThat(goodness.direct().a()).isCloseTo(0.33372, within(1e-5));
    assertThat(goodness.direct().w()).isCloseTo(0.05325, within(1e-5));
    assertThat(goodness.normalised().a()).isCloseTo(0.33500, within(1e-5));
    assertThat(goodness.normalised().w()).isCloseTo(0.05308, within(1e-5));
  }

  @Test
  void aCensoredExponentialHasItsClosedForms() {
    Fit fit =
        Fit.of("Exponential", Sample.censored(new double[] {1, 2, 2, 7}, new double[] {3, 5}));
    double spread = Math.exp(1.959963984540054 / 2);
    assertThat(values(fit)[0]).isCloseTo(0.2, within(1e-12));
    assertThat(errors(fit)[0]).isCloseTo(0.1, within(1e-12));
    assertThat(fit.logLikelihood()).isCloseTo(4 * Math.log(0.2) - 4, within(1e-12));
    assertThat(fit.hazard(3, 0.95).uncertainty().upper().doubleValue())
        .isCloseTo(0.2 * spread, within(1e-11));
    Estimate.Uncertainty survival = fit.survival(3, 0.95).uncertainty();
    assertThat(survival.standardError().doubleValue())
        .isCloseTo(0.3 * Math.exp(-0.6), within(1e-12));
    assertThat(survival.lower().doubleValue()).isCloseTo(Math.exp(-0.6 * spread), within(1e-11));
    assertThat(fit.survival(1e12, 0.95).value()).isZero();
    assertThat(fit.goodness()).isEmpty();
  }

  @Test
  void criteriaFollowTheirDefinitions() {
    Criteria c = new Criteria(-10, 3, 20);
    assertThat(new double[] {c.aic(), c.aicc(), c.bic(), c.caic(), c.hqic()})
        .containsExactly(new double[] {26, 27.5, 28.987197, 31.987197, 26.583132}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-6, 3600, 1e250})
  void theUnitDoesNotMatter(double unit) {
    Fit fit =
        Fit.of("AW", Sample.of(Arrays.stream(AARSET.failures()).map(x -> x * unit).toArray()));
    assertThat(fit.logLikelihood() + 50 * Math.log(unit)).isCloseTo(-206.0962767782, within(1e-8));
    assertThat(values(fit)[3]).isCloseTo(82.33500052, within(1e-5));
    assertThat(fit.estimates(0.95).get(2).value()).isPositive();
    assertThat(fit.notes()).anyMatch(note -> note.contains("beyond the range of doubles"));
  }

  /** The Weibull score equation is Σ x^k log x / Σ x^k - 1/k = mean of log x over the failures. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 1.7, 5000})
  void aLargeCensoredSampleSolvesTheScoreEquation(double shape) {
    double[] all = weibull(20_000, shape, 5);
    double[] failures = Arrays.stream(all).filter(x -> x < 1).toArray();
    double[] censored = Arrays.stream(all).filter(x -> x >= 1).map(x -> 1).toArray();
    double k = values(Fit.of("Weibull", Sample.censored(failures, censored)))[0];
    double weighted =
        Arrays.stream(failures).map(x -> Math.pow(x, k) * Math.log(x)).sum()
            / (censored.length + Arrays.stream(failures).map(x -> Math.pow(x, k)).sum());
    assertThat(k * (weighted - Arrays.stream(failures).map(Math::log).sum() / failures.length))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aCensoredLargestTimeClosesTheSpike() {
    Fit fit = Fit.of("EW", Sample.censored(FIBRES.failures(), new double[] {6}));
    assertThat(fit.notes()).noneMatch(note -> note.contains("unbounded"));
  }

  @Test
  void invalidStandardErrorsAreWithheldWithTheReason() {
    Fit boundary = Fit.of("MOEW", FIBRES);
    assertThat(boundary.estimates(0.95)).allMatch(e -> e.uncertainty() == null);
    assertThat(boundary.notes()).anyMatch(note -> note.contains("boundary lambda = 0"));
    Fit redundant = Fit.of("WLog-W", FIBRES);
    assertThat(redundant.estimates(0.95)).hasSize(3).allMatch(e -> e.uncertainty() == null);
    assertThat(redundant.notes()).anyMatch(note -> note.contains("not identified"));
    assertThat(redundant.criteria().k()).isEqualTo(2);
  }

  @Test
  void aLikelihoodRatioNeedsOneSample() {
    List<Fit> fits = List.of(Fit.of("Exponential", FIBRES), Fit.of("Weibull", AARSET));
    assertThatThrownBy(() -> LikelihoodRatio.among(fits)).hasMessageContaining("same sample");
  }

  @Test
  void likelihoodRatiosUseTheRightReference() {
    List<LikelihoodRatio> tests =
        LikelihoodRatio.among(
            List.of(
                Fit.of("Weibull", FIBRES),
                Fit.of("EW", FIBRES),
                Fit.of("AW", FIBRES),
                Fit.of("Gamma", FIBRES)));
    assertThat(tests)
        .extracting(t -> t.smaller() + "<" + t.larger())
        .containsExactly("Weibull<EW", "Weibull<AW", "EW<AW");
    assertThat(tests.get(0).statistic())
        .isCloseTo(2 * (86.06758608674 - 85.52182052534), within(1e-8));
    // Half of chi-squared(1) above 1.09153 is the normal tail above its root.
    assertThat(tests.get(0).pValue()).isCloseTo(0.14807, within(1e-5));
    assertThat(tests.get(1).pValue()).isNaN();
  }

  @Test
  void tooLittleDataIsRefused() {
    assertThatThrownBy(() -> Fit.of("Weibull", Sample.of(2, 2, 2)))
        .hasMessageContaining("at least 2 different");
    assertThatThrownBy(() -> Sample.of(1, 0)).hasMessageContaining("positive");
  }

  @Test
  void theEmpiricalCurvesAllowForCensoring() {
    Sample sample = Sample.censored(new double[] {1, 3, 4}, new double[] {2});
    assertThat(sample.empiricalCdf()).containsExactly(new double[] {0.25, 0.625, 1}, within(1e-15));
    assertThat(sample.scaledTimeOnTest())
        .containsExactly(new double[] {1 / 2.875, 2.5 / 2.875, 1}, within(1e-15));
    assertThat(sample.histogram(2)).containsExactly(new double[] {0.125, 0.375}, within(1e-15));
  }
}
