package dev.mellin.distributions.published;

import dev.mellin.distributions.inference.Criteria;
import dev.mellin.distributions.inference.Fit;
import dev.mellin.distributions.likelihood.Ascent;
import dev.mellin.distributions.likelihood.Distances;
import dev.mellin.distributions.likelihood.Likelihood;
import dev.mellin.distributions.likelihood.Summit;
import dev.mellin.distributions.model.Catalogue;
import dev.mellin.distributions.model.Model;
import dev.mellin.distributions.published.PublishedRow.Reading;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One reading of a published row, recomputed.
 *
 * @param logLikelihood at the row's estimates
 * @param best the log-likelihood of a fresh fit to the same sample
 * @param isNormalised whether A* and W* are Chen and Balakrishnan's, which fit the print better
 */
public record Recheck(
    double logLikelihood,
    double best,
    Standing standing,
    boolean isNormalised,
    List<Statistic> statistics) {
  /** A climb that gains less than this started at its summit. */
  private static final double NEGLIGIBLE = 1e-3;

  /** What the row's estimates are. */
  public enum Standing {
    HIGHEST_MAXIMUM,
    LOWER_MAXIMUM,
    NO_MAXIMUM
  }

  /**
   * A printed statistic beside its true value.
   *
   * @param allowance the most that a unit in the last place of it and of each estimate can explain
   */
  public record Statistic(String name, BigDecimal printed, double computed, double allowance) {
    public boolean reproduces() {
      return Math.abs(computed - printed.doubleValue()) <= allowance;
    }
  }

  /** Recomputes a reading of the row, given the fit of its model to its sample. */
  public static Recheck of(PublishedRow row, Reading reading, Fit fit) {
    Model model = Catalogue.named(row.model());
    Likelihood likelihood = Likelihood.of(model, reading.sample());
    double[] θ = model.locate(reading.estimates(), likelihood.logReference());
    double value = likelihood.value(θ);
    double best = fit.logLikelihood();
    Summit summit = Ascent.from(likelihood, θ);
    Standing standing = Standing.NO_MAXIMUM;
    if (summit.kind() == Summit.Kind.MAXIMUM
        && (summit.value() - value < NEGLIGIBLE || isRounding(likelihood, summit, reading))) {
      standing =
          summit.value() > best - NEGLIGIBLE ? Standing.HIGHEST_MAXIMUM : Standing.LOWER_MAXIMUM;
    }
    List<Statistic> direct = statistics(row, reading, likelihood, false);
    List<Statistic> normalised = statistics(row, reading, likelihood, true);
    boolean isNormalised = distance(normalised) < distance(direct);
    return new Recheck(value, best, standing, isNormalised, isNormalised ? normalised : direct);
  }

  /** Returns whether every printed statistic reproduces; there may be none. */
  public boolean reproduces() {
    return statistics.stream().allMatch(Statistic::reproduces);
  }

  /** Returns whether the statistics reproduce, and belong to the highest maximum. */
  public boolean holds() {
    return reproduces() && standing == Standing.HIGHEST_MAXIMUM;
  }

  private static double distance(List<Statistic> statistics) {
    return statistics.stream()
        .mapToDouble(s -> Math.abs(s.computed / s.printed.doubleValue() - 1))
        .sum();
  }

  /** Whether each estimate is the summit's to within a unit in its last place, or 1%. */
  private static boolean isRounding(Likelihood likelihood, Summit summit, Reading reading) {
    Model model = likelihood.model();
    return model.redundancy() == null
        && IntStream.range(0, model.dimension())
            .allMatch(
                i -> {
                  BigDecimal printed = reading.estimates().get(i);
                  double link = model.link(i, summit.θ(), likelihood.logReference())[0];
                  double gap =
                      model.coordinates().get(i).domain().value(link).doubleValue()
                          - printed.doubleValue();
                  return Math.abs(gap)
                      <= Math.max(
                          printed.ulp().doubleValue(), 0.01 * Math.abs(printed.doubleValue()));
                });
  }

  private static List<Statistic> statistics(
      PublishedRow row, Reading reading, Likelihood likelihood, boolean normalised) {
    Map<String, Double> computed = compute(likelihood, reading, reading.estimates(), normalised);
    Map<String, Double> slack = new HashMap<>();
    for (int i = 0; i < reading.estimates().size(); i++) {
      BigDecimal printed = reading.estimates().get(i);
      List<BigDecimal> nudged = new ArrayList<>(reading.estimates());
      // A tenth of a unit gives the slope; a whole one could leave the range.
      BigDecimal tenth = printed.ulp().movePointLeft(1);
      nudged.set(i, printed.signum() > 0 ? printed.subtract(tenth) : printed.add(tenth));
      compute(likelihood, reading, nudged, normalised)
          .forEach(
              (name, other) ->
                  slack.merge(
                      name,
                      10 * Math.abs(other - computed.getOrDefault(name, other)),
                      Double::sum));
    }
    List<Statistic> statistics = new ArrayList<>();
    row.statistics()
        .forEach(
            (name, printed) -> {
              // Estimates of one digit must not excuse everything.
              double most = 0.05 * Math.abs(printed.doubleValue());
              double allowance =
                  printed.ulp().doubleValue() + Math.min(most, slack.getOrDefault(name, 0.0));
              statistics.add(
                  new Statistic(name, printed, computed.getOrDefault(name, Double.NaN), allowance));
            });
    return List.copyOf(statistics);
  }

  private static Map<String, Double> compute(
      Likelihood likelihood, Reading reading, List<BigDecimal> estimates, boolean normalised) {
    double[] θ = likelihood.model().locate(estimates, likelihood.logReference());
    double value = likelihood.value(θ);
    Criteria criteria = new Criteria(value, estimates.size(), reading.sample().size());
    Distances distances = Distances.of(likelihood.member(θ), reading.sample().failures());
    Distances.Pair pair = normalised ? distances.normalised() : distances.direct();
    return Map.of(
        "A",
        pair.a(),
        "W",
        pair.w(),
        "loglik",
        value,
        "negloglik",
        -value,
        "AIC",
        criteria.aic(),
        "BIC",
        criteria.bic());
  }
}
