package dev.mellin.distributions.inference;

import dev.mellin.distributions.data.Sample;
import dev.mellin.distributions.likelihood.Ascent;
import dev.mellin.distributions.likelihood.Likelihood;
import dev.mellin.distributions.likelihood.Search;
import dev.mellin.distributions.likelihood.Summit;
import dev.mellin.distributions.model.Catalogue;
import dev.mellin.distributions.model.Coordinate;
import dev.mellin.distributions.model.Member;
import dev.mellin.distributions.model.Model;
import dev.mellin.value.MellinException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The bias and the root mean square error of maximum likelihood, on samples from a known law.
 * Immutable.
 */
public final class Simulation {
  private static final MathContext DIGITS = MathContext.DECIMAL128;

  private final Model model;
  private final List<BigDecimal> truth;
  private final Member law;
  private final double[] trueCoordinates;
  private final Estimator estimator;

  /** Which local maximum counts as the estimate. */
  public enum Estimator {
    /** The highest that a full search finds, as in {@link Fit}. */
    SEARCH,
    /** The one reached by climbing from the true values. */
    LOCAL
  }

  /**
   * The errors in one parameter, over the fits that did not fail. Immutable.
   *
   * @param name the parameter as its paper prints it
   * @param truth its true value
   * @param mean that of the estimates
   * @param bias the mean less the true value
   * @param rmse the root of the mean square distance from the true value
   */
  public record Accuracy(
      String name, BigDecimal truth, BigDecimal mean, BigDecimal bias, BigDecimal rmse) {}

  /**
   * The study at one sample size. Immutable.
   *
   * @param n the sample size
   * @param replications the number of samples
   * @param failed the samples with no true local maximum, which are left out of the accuracies
   * @param onBoundary the fits on a boundary, which are kept
   * @param accuracies one for each parameter, or none if every fit failed
   */
  public record Result(
      int n, int replications, int failed, int onBoundary, List<Accuracy> accuracies) {
    /** Copies the list. */
    public Result {
      accuracies = List.copyOf(accuracies);
    }
  }

  private record Outcome(List<BigDecimal> values, boolean onBoundary) {}

  private Simulation(Model model, List<BigDecimal> truth, Estimator estimator) {
    this.model = model;
    this.truth = List.copyOf(truth);
    this.estimator = estimator;
    double logReference = model.logReferenceOf(truth);
    this.trueCoordinates = model.locate(truth, logReference);
    this.law = new Member(model, trueCoordinates, logReference);
  }

  /**
   * Returns the study of one of {@link Fit#models}.
   *
   * @param truth the true values of the parameters, in printed order
   * @throws MellinException if the model is unknown or not identified, or the values do not fit it
   */
  public static Simulation of(String model, List<BigDecimal> truth, Estimator estimator) {
    Model named = Catalogue.named(model);
    if (named.redundancy() != null) {
      throw MellinException.undefined(
          "the parameters of %s are not identified, so they have no bias".formatted(named.name()));
    }
    return new Simulation(named, truth, estimator);
  }

  /**
   * Checks the sizes of a run without making it.
   *
   * @throws MellinException unless n is from 2, or the number of parameters, to 10,000,000, and the
   *     replications from 1 to 1,000,000
   */
  public void check(int n, int replications) {
    if (n < Math.max(2, model.dimension())
        || n > 10_000_000
        || replications < 1
        || replications > 1_000_000) {
      throw MellinException.undefined(
          "%s needs a sample size from %s to 10000000, and from 1 to 1000000 replications"
              .formatted(model.name(), Math.max(2, model.dimension())));
    }
  }

  /**
   * Runs the replications in parallel. Each has its own seed, so threads do not matter.
   *
   * @param progress is called before each replication, from any thread
   * @throws MellinException as {@link #check} does, or if a draw is outside the range of doubles
   */
  public Result run(int n, int replications, long seed, Runnable progress) {
    check(n, replications);
    long[] seeds =
        new SplittableRandom(new SplittableRandom(seed).nextLong() + n)
            .longs(replications)
            .toArray();
    List<Outcome> outcomes =
        Arrays.stream(seeds)
            .parallel()
            .mapToObj(own -> replicate(n, own, progress))
            .flatMap(Optional::stream)
            .toList();
    List<Accuracy> accuracies = new ArrayList<>();
    // Estimates list the lesser of two exchangeable shapes first, and so must the truth.
    double[] places =
        model.ordered(IntStream.range(0, truth.size()).asDoubleStream().toArray(), trueCoordinates);
    for (int i = 0; i < truth.size() && !outcomes.isEmpty(); i++) {
      int place = (int) places[i];
      accuracies.add(
          accuracy(i, outcomes.stream().map(outcome -> outcome.values.get(place)).toList()));
    }
    int onBoundary = (int) outcomes.stream().filter(Outcome::onBoundary).count();
    return new Result(n, replications, replications - outcomes.size(), onBoundary, accuracies);
  }

  private Optional<Outcome> replicate(int n, long seed, Runnable progress) {
    progress.run();
    SplittableRandom random = new SplittableRandom(seed);
    double[] times = random.doubles(n, Double.MIN_NORMAL, 1).map(law::inverseSurvival).toArray();
    if (!Arrays.stream(times)
        .allMatch(time -> time >= Double.MIN_NORMAL && Double.isFinite(time))) {
      throw MellinException.limit("these true values give lifetimes outside the range of doubles");
    }
    Sample sample = Sample.of(times);
    Likelihood likelihood = Likelihood.of(model, sample);
    Summit summit =
        estimator == Estimator.SEARCH
            ? Search.of(likelihood, seed).best()
            : Ascent.from(likelihood, model.locate(truth, likelihood.logReference()));
    if (summit == null || summit.kind() != Summit.Kind.MAXIMUM) {
      return Optional.empty();
    }
    List<BigDecimal> values = new ArrayList<>();
    for (Coordinate own : model.coordinates()) {
      values.add(
          own.domain().value(model.link(values.size(), summit.θ(), likelihood.logReference())[0]));
    }
    return Optional.of(new Outcome(values, summit.isOnBoundary()));
  }

  private Accuracy accuracy(int i, List<BigDecimal> estimates) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal squares = BigDecimal.ZERO;
    for (BigDecimal estimate : estimates) {
      sum = sum.add(estimate, DIGITS);
      squares = squares.add(estimate.subtract(truth.get(i), DIGITS).pow(2), DIGITS);
    }
    BigDecimal count = BigDecimal.valueOf(estimates.size());
    BigDecimal mean = sum.divide(count, DIGITS);
    return new Accuracy(
        model.coordinates().get(i).name(),
        truth.get(i),
        mean,
        mean.subtract(truth.get(i), DIGITS),
        squares.divide(count, DIGITS).sqrt(MathContext.DECIMAL64));
  }
}
