package dev.mellin.benchmarks;

import dev.mellin.distributions.DoubleLifetime;
import dev.mellin.distributions.data.DataSet;
import dev.mellin.distributions.data.Sample;
import dev.mellin.distributions.inference.Fit;
import dev.mellin.distributions.published.PublishedRow;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Times maximum likelihood in CPU time: beside a SciPy multi-start, and as the sample grows. */
public final class FitTimes {
  private static final List<String> MODELS =
      List.of("TEW", "MOEW", "KwEW", "TAW", "BrXEW", "EW", "AW", "Weibull", "Gamma");

  /** In hindsight, the fewest starts are those that miss with at most this probability. */
  private static final double MISS = 0.01;

  private record Case(String model, String data) {
    Sample sample() {
      return DataSet.named(data).sample();
    }
  }

  private FitTimes() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    // With no workers in the common pool, all starts run on the thread whose time is read.
    System.setProperty("java.util.concurrent.ForkJoinPool.common.parallelism", "0");
    List<Case> cases =
        MODELS.stream()
            .flatMap(
                model ->
                    PublishedRow.all().stream()
                        .filter(row -> row.model().equals(model))
                        .map(row -> new Case(model, row.data())))
            .distinct()
            .toList();
    for (int round = 0; round < 3; round++) {
      cases.forEach(one -> millis(one.model, one.sample()));
    }
    sideBySide(cases);
    growth();
  }

  private static void sideBySide(List<Case> cases) throws IOException, InterruptedException {
    String python = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");
    System.out.printf(
        "%-24s %16s %23s %23s%n", "", "Mellin", "SciPy, as many starts", "SciPy, fewest starts");
    System.out.printf(
        "%-24s %7s %8s %15s %7s %7s %7s %7s%n",
        "", "starts", "ms", "ms", "ratio", "starts", "ms", "ratio");
    double[] totals = new double[3];
    for (Case one : cases) {
      Sample sample = one.sample();
      Fit fit = Fit.of(one.model, sample);
      String values =
          Arrays.stream(sample.failures())
              .mapToObj(Double::toString)
              .collect(Collectors.joining(","));
      List<Double> peer =
          Programs.run(
                  "",
                  600,
                  python,
                  "-c",
                  Resources.text("fits.py"),
                  one.model,
                  Double.toString(fit.logLikelihood()),
                  values)
              .stream()
              .filter(line -> line.startsWith("="))
              .map(line -> Double.valueOf(line.substring(1)))
              .toList();
      double fewest = Math.max(1, Math.ceil(Math.log(MISS) / Math.log1p(-peer.get(1))));
      double[] ms = {millis(one.model, sample), fit.starts() * peer.get(0), fewest * peer.get(0)};
      System.out.printf(
          Locale.ROOT,
          "%-8s %-15s %7d %8.2f %15.1f %7.1f %7.0f %7.1f %7.1f%s%n",
          one.model,
          one.data,
          fit.starts(),
          ms[0],
          ms[1],
          ms[1] / ms[0],
          fewest,
          ms[2],
          ms[2] / ms[0],
          peer.get(2) > 1e-4 ? "  SciPy's maximum is lower" : "");
      Arrays.setAll(totals, i -> totals[i] + ms[i]);
    }
    System.out.printf(
        Locale.ROOT,
        "%-32s %8.2f %15.1f %7.1f %15.1f %7.1f%n",
        "all",
        totals[0],
        totals[1],
        totals[1] / totals[0],
        totals[2],
        totals[2] / totals[0]);
  }

  private static void growth() {
    DoubleLifetime law = DoubleLifetime.of("TEW", 0.5, 1, 3, 0.5);
    List<Sample> samples =
        List.of(10_000, 30_000, 100_000).stream()
            .map(
                n ->
                    Sample.of(
                        new SplittableRandom(n)
                            .doubles(n)
                            .map(law::inverseCumulativeProbability)
                            .toArray()))
            .toList();
    System.out.printf("%n%-8s %10s %10s %10s%n", "ms at n", "10,000", "30,000", "100,000");
    for (String model : MODELS) {
      System.out.printf("%-8s", model);
      samples.forEach(sample -> System.out.printf(Locale.ROOT, " %10.0f", millis(model, sample)));
      System.out.println();
    }
  }

  /** Takes a new seed for each call. */
  private static double millis(String model, Sample sample) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    int calls = 0;
    while (clock.getCurrentThreadCpuTime() - start < 150_000_000) {
      Fit.of(model, sample, ++calls);
    }
    return (clock.getCurrentThreadCpuTime() - start) / 1e6 / calls;
  }
}
