package org.example.lifetimes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mellin.distributions.data.DataSet;
import dev.mellin.distributions.inference.Fit;
import org.junit.jupiter.api.Test;

/** The expected values are from mpmath. */
class LifetimesTest {
  @Test
  void hasTheSecondMoment() {
    assertEquals("5.74279214569994393070720413056e-1", Lifetimes.secondMoment().re());
  }

  @Test
  void drawsHaveTheMean() {
    // The standard error is 0.0044.
    assertEquals(0.61858, Lifetimes.draws(10_000).average().orElseThrow(), 0.015);
  }

  @Test
  void fitsAShippedDataSet() {
    Fit fit = Fit.of("Weibull", DataSet.named("aarset").sample());
    assertEquals(-241.0018186, fit.logLikelihood(), 1e-6);
  }
}
