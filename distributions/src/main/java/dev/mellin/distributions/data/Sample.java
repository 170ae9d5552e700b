package dev.mellin.distributions.data;

import dev.mellin.value.MellinException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lifetimes, of which some may be censored on the right. Immutable: arrays are copied on the way in
 * and out.
 */
public final class Sample {
  private final double[] failures;
  private final double[] censored;

  private Sample(double[] failures, double[] censored) {
    this.failures = sorted(failures);
    this.censored = sorted(censored);
  }

  /**
   * Returns a complete sample.
   *
   * @throws MellinException if there is no time, or one is not a positive normal double
   */
  public static Sample of(double... failures) {
    return censored(failures, new double[0]);
  }

  /**
   * Returns the sample with these failures, and units that were last seen alive at other times.
   *
   * @throws MellinException if there is no failure, or a time is not a positive normal double
   */
  public static Sample censored(double[] failures, double[] censored) {
    if (failures.length == 0) {
      throw MellinException.undefined("the sample has no failure time");
    }
    return new Sample(failures, censored);
  }

  private static double[] sorted(double[] times) {
    for (double time : times) {
      if (!(time >= Double.MIN_NORMAL && time <= Double.MAX_VALUE)) {
        throw MellinException.undefined("a lifetime must be positive and finite, but is " + time);
      }
    }
    double[] copy = times.clone();
    Arrays.sort(copy);
    return copy;
  }

  /** Returns the failure times in rising order. */
  public double[] failures() {
    return failures.clone();
  }

  /** Returns the censoring times in rising order. */
  public double[] censoringTimes() {
    return censored.clone();
  }

  /** Returns the number of units, censored or not. */
  public int size() {
    return failures.length + censored.length;
  }

  /** Returns the number of censored units. */
  public int censoredCount() {
    return censored.length;
  }

  /** Returns the largest time of either kind. */
  public double largest() {
    return Math.max(
        failures[failures.length - 1], censored.length == 0 ? 0 : censored[censored.length - 1]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sample that
        && Arrays.equals(failures, that.failures)
        && Arrays.equals(censored, that.censored);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(failures) + Arrays.hashCode(censored);
  }

  /** Returns the Kaplan–Meier cdf just after each failure; without censoring it is j/n. */
  public double[] empiricalCdf() {
    double[] cdf = new double[failures.length];
    double survival = 1;
    int gone = 0;
    for (int j = 0; j < cdf.length; j++) {
      while (gone < censored.length && censored[gone] < failures[j]) {
        gone++;
      }
      survival *= 1 - 1.0 / (size() - j - gone);
      cdf[j] = 1 - survival;
    }
    return cdf;
  }

  /**
   * Returns the empirical density on equal bins from 0 to the largest time.
   *
   * @throws MellinException if there is not at least one bin
   */
  public double[] histogram(int bins) {
    if (bins < 1) {
      throw MellinException.undefined("a histogram needs at least 1 bin, but got " + bins);
    }
    double width = largest() / bins;
    double[] cdf = empiricalCdf();
    double[] heights = new double[bins];
    for (int j = 0; j < cdf.length; j++) {
      heights[Math.min(bins - 1, (int) (failures[j] / width))] +=
          (cdf[j] - (j == 0 ? 0 : cdf[j - 1])) / width;
    }
    return heights;
  }

  /** Returns the area under the empirical survival curve up to each failure, over the last area. */
  public double[] scaledTimeOnTest() {
    double[] cdf = empiricalCdf();
    double[] area = new double[cdf.length];
    area[0] = failures[0];
    for (int j = 1; j < area.length; j++) {
      area[j] = area[j - 1] + (1 - cdf[j - 1]) * (failures[j] - failures[j - 1]);
    }
    double total = area[area.length - 1];
    return Arrays.stream(area).map(part -> part / total).toArray();
  }
}
