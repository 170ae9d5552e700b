package dev.mellin.distributions.inference;

import static dev.mellin.distributions.inference.LikelihoodTest.decimals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mellin.distributions.inference.Simulation.Estimator;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static Simulation.Result run(
      String model, String truth, Estimator estimator, int n, int replications) {
    return Simulation.of(model, decimals(truth), estimator).run(n, replications, 1, () -> {});
  }

  /** The estimate n/Σx has the bias λ/(n - 1), and the square error λ²(n + 2)/((n - 1)(n - 2)). */
  @Test
  void theExponentialRateHasItsExactBiasAndError() {
    Simulation.Result result = run("Exponential", "3", Estimator.SEARCH, 10, 10_000);
    double rmse = 3 * Math.sqrt(12.0 / 72);
    assertThat(result.failed()).isZero();
    assertThat(result.accuracies().get(0).bias().doubleValue())
        .isCloseTo(3.0 / 9, within(4 * rmse / 100));
    assertThat(result.accuracies().get(0).rmse().doubleValue())
        .isCloseTo(rmse, withinPercentage(5));
  }

  @Test
  void exchangeableTermsAreComparedWithTheirOwnTruth() {
    assertThat(run("AW", "1,5,1,0.5", Estimator.LOCAL, 1000, 8).accuracies())
        .hasSize(4)
        .allSatisfy(
            a ->
                assertThat(a.mean().doubleValue())
                    .isCloseTo(a.truth().doubleValue(), withinPercentage(10)));
  }

  @Test
  void failedFitsAreCounted() {
    assertThat(run("KwEW", "1,1,2,2,2", Estimator.LOCAL, 10, 20).failed()).isBetween(1, 20);
  }

  @Test
  void valuesOutsideTheModelAreRefused() {
    assertThatThrownBy(() -> run("TEW", "1,1,2,1.5", Estimator.LOCAL, 10, 1))
        .hasMessageContaining("alpha of TEW must be from -1 to 1");
    assertThatThrownBy(() -> run("GW", "1,-2,1", Estimator.LOCAL, 10, 1))
        .hasMessageContaining("xi of GW");
    assertThatThrownBy(() -> run("EW", "1,1", Estimator.LOCAL, 10, 1))
        .hasMessageContaining("lambda, beta, k");
  }

  @Test
  void drawsBeyondDoublesAreRefusedWithTheCause() {
    Simulation study =
        Simulation.of(
            "W", List.of(BigDecimal.ONE, new BigDecimal("0.002")), Simulation.Estimator.LOCAL);
    assertThatThrownBy(() -> study.run(20, 3, 1, () -> {}))
        .hasMessageContaining("outside the range of doubles");
  }
}
