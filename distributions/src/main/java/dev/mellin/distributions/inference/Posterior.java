package dev.mellin.distributions.inference;

import dev.mellin.distributions.likelihood.Likelihood;
import dev.mellin.distributions.likelihood.Summit;
import dev.mellin.distributions.markov.Metropolis;
import dev.mellin.distributions.model.Coordinate;
import dev.mellin.distributions.model.Model;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The posterior of a model's identified parameters, from several Metropolis–Hastings chains. Read
 * the {@link #warnings} before the marginals. Immutable.
 *
 * @param settings how it was sampled
 * @param marginals one for each identified parameter, in printed order
 */
public record Posterior(Settings settings, List<Marginal> marginals) {
  /**
   * How to sample. Immutable.
   *
   * @param prior the law of the parameters before the data
   * @param chains at least 2
   * @param draws the kept draws of each chain, at least 100, which follow half as many of warm-up
   * @param seed fixes every draw
   */
  public record Settings(Prior prior, int chains, int draws, long seed) {
    /**
     * Checks the counts.
     *
     * @throws MellinException if they are too small, or make more than 4,000,000 draws in all
     */
    public Settings {
      if (chains < 2 || draws < 100 || (long) chains * draws > 4_000_000) {
        throw MellinException.undefined(
            "the sampler needs at least 2 chains of 100 draws, and keeps at most 4000000 in all");
      }
    }
  }

  /** Copies the list. */
  public Posterior {
    marginals = List.copyOf(marginals);
  }

  /**
   * Samples from starts scattered about the fit's local maxima in turn. The result does not depend
   * on the number of threads.
   *
   * @param level the share of the draws that each interval holds
   * @throws MellinException if the level is outside (0, 1), or the prior rules out the data
   */
  public static Posterior of(Fit fit, Settings settings, double level) {
    Wald.checked(level);
    Likelihood likelihood = fit.likelihood();
    List<Summit> summits =
        fit.search().maxima().isEmpty() ? List.of(fit.summit()) : fit.search().maxima();
    long[] seeds = new SplittableRandom(settings.seed).longs(settings.chains).toArray();
    List<double[][]> chains =
        IntStream.range(0, settings.chains)
            .parallel()
            .mapToObj(
                c ->
                    chain(
                        likelihood,
                        settings,
                        summits.get(c % summits.size()),
                        new SplittableRandom(seeds[c])))
            .toList();
    List<Marginal> marginals = new ArrayList<>();
    for (Coordinate own : likelihood.model().coordinates()) {
      int i = marginals.size();
      double[][] links = chains.stream().map(chain -> chain[i]).toArray(double[][]::new);
      marginals.add(Marginal.of(own.name(), own.domain(), links, level));
    }
    return new Posterior(settings, marginals);
  }

  /** Returns the draws of each parameter's link. */
  private static double[][] chain(
      Likelihood likelihood, Settings settings, Summit summit, SplittableRandom random) {
    Model model = likelihood.model();
    Metropolis sampler =
        new Metropolis(
            θ -> logDensity(likelihood, settings.prior, θ),
            start(likelihood, settings.prior, summit, random),
            random);
    sampler.warmUp(settings.draws / 2);
    double[][] links = new double[model.dimension()][settings.draws];
    for (int t = 0; t < settings.draws; t++) {
      double[] θ = sampler.next();
      for (int i = 0; i < θ.length; i++) {
        links[i][t] = model.link(i, θ, likelihood.logReference())[0];
      }
    }
    return links;
  }

  /** Steps off any boundary. Where the prior rules the summit out, moves towards the origin too. */
  private static double[] start(
      Likelihood likelihood, Prior prior, Summit summit, SplittableRandom random) {
    for (int attempt = 0; attempt < 100; attempt++) {
      double share = Math.min(1, (100 - attempt) / 80.0);
      double[] θ =
          Arrays.stream(summit.θ())
              .map(
                  x ->
                      share * (Double.isInfinite(x) ? Math.copySign(4, x) : x)
                          + 0.3 * random.nextGaussian())
              .toArray();
      if (logDensity(likelihood, prior, θ)
          > summit.value() - 1e3 * (1 + Math.abs(summit.value()))) {
        return θ;
      }
    }
    throw MellinException.limit(
        "no chain can start: the prior gives next to no weight to values that fit these data; change the prior or the unit");
  }

  /** The map from coordinates to links is triangular, so its Jacobian is a product of slopes. */
  private static double logDensity(Likelihood likelihood, Prior prior, double[] θ) {
    Model model = likelihood.model();
    double sum = 0;
    for (int i = 0; i < θ.length; i++) {
      double[] link = model.link(i, θ, likelihood.logReference());
      sum +=
          prior.logDensity(model.coordinates().get(i).domain(), link[0])
              + Math.log(Math.abs(link[1 + i]));
    }
    return Double.isFinite(sum) ? sum + likelihood.value(θ) : Double.NEGATIVE_INFINITY;
  }

  /** Returns a warning if the chains have not mixed, and otherwise nothing. */
  public List<String> warnings() {
    List<String> slow = marginals.stream().filter(m -> !m.hasMixed()).map(Marginal::name).toList();
    return slow.isEmpty()
        ? List.of()
        : List.of(
            "The chains have not mixed for %s (R-hat above 1.01, or under 400 effective draws): do not rely on these summaries. More draws or a firmer prior may help."
                .formatted(String.join(", ", slow)));
  }
}
