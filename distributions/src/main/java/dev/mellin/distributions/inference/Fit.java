package dev.mellin.distributions.inference;

import dev.mellin.distributions.arithmetic.Jets;
import dev.mellin.distributions.data.Sample;
import dev.mellin.distributions.law.Point;
import dev.mellin.distributions.likelihood.Distances;
import dev.mellin.distributions.likelihood.Likelihood;
import dev.mellin.distributions.likelihood.Search;
import dev.mellin.distributions.likelihood.Summit;
import dev.mellin.distributions.model.Catalogue;
import dev.mellin.distributions.model.Coordinate;
import dev.mellin.distributions.model.Domain;
import dev.mellin.distributions.model.Member;
import dev.mellin.distributions.model.Model;
import dev.mellin.distributions.model.Redundancy;
import dev.mellin.value.MellinException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The maximum-likelihood fit of a model to a sample, in double precision. Immutable.
 *
 * <pre>{@code
 * Fit fit = Fit.of("TEW", DataSet.named("carbon-fibres").sample());
 * List<Estimate> estimates = fit.estimates(0.95);
 * }</pre>
 *
 * <p>It maximises ℓ = Σ log f(failure) + Σ log S(censoring time), and is the highest true local
 * maximum that a seeded search found. A spike of unbounded likelihood is never chosen, and a ridge
 * only where there is no maximum. Read the {@link #notes} before the estimates.
 *
 * <p>A time that is not positive and finite, or a level outside (0, 1), throws a {@link
 * MellinException}.
 */
public final class Fit {
  /** Where the estimates lie. Only at an interior maximum are there standard errors. */
  public enum Position {
    /** At a local maximum inside the ranges of the parameters. */
    INTERIOR,
    /** At a local maximum with a parameter on an end of its range. */
    BOUNDARY,
    /** Where the likelihood is flat, or still creeps up. */
    RIDGE
  }

  private final Sample sample;
  private final Likelihood likelihood;
  private final Search search;
  private final Summit summit;
  private final Member law;
  private final double @Nullable [][] covariance;

  private Fit(Sample sample, Likelihood likelihood, Search search, Summit summit) {
    this.sample = sample;
    this.likelihood = likelihood;
    this.search = search;
    this.summit = summit;
    this.law = likelihood.member(summit.θ());
    boolean regular = summit.kind() == Summit.Kind.MAXIMUM && !summit.isOnBoundary();
    this.covariance = regular ? likelihood.covariance(summit.θ()) : null;
  }

  /** Returns the models that the five papers fit. "Exponential" can be fitted too. */
  public static List<String> models() {
    return Catalogue.published().stream().map(Model::name).toList();
  }

  /**
   * Returns the proper spelling of a model's name, which may be given in any case.
   *
   * @throws MellinException with the known names, if there is no such model
   */
  public static String modelNamed(String name) {
    return Catalogue.named(name).name();
  }

  /** Calls {@link #of(String, Sample, long)} with the seed 1. */
  public static Fit of(String model, Sample sample) {
    return of(model, sample, 1);
  }

  /**
   * Fits one of the {@link #models}. The starts run in the caller's fork-join pool, or else in the
   * common one; the result does not depend on its threads.
   *
   * @throws MellinException if the model is unknown, the sample has fewer different failure times
   *     than the model has parameters, or no ascent ends at a usable point
   */
  public static Fit of(String model, Sample sample, long seed) {
    Model named = Catalogue.named(model);
    long distinct = Arrays.stream(sample.failures()).distinct().limit(named.dimension()).count();
    if (distinct < named.dimension()) {
      throw MellinException.undefined(
          "%s needs at least %s different failure times, but the sample has %s"
              .formatted(named.name(), named.dimension(), distinct));
    }
    Likelihood likelihood = Likelihood.of(named, sample);
    Search search = Search.of(likelihood, seed);
    Summit best = search.best();
    if (best == null) {
      throw MellinException.limit(
          "no local maximum of %s was found: every ascent %s"
              .formatted(
                  named.name(),
                  likelihood.isUnbounded()
                      ? "ran into the spike where the likelihood is unbounded, or out of range"
                      : "left the range of double precision"));
    }
    return new Fit(sample, likelihood, search, best);
  }

  /** Returns the name of the model. */
  public String model() {
    return likelihood.model().name();
  }

  /** Returns the sample that was fitted. */
  public Sample sample() {
    return sample;
  }

  /** Returns ℓ at the estimates. */
  public double logLikelihood() {
    return summit.value();
  }

  /** Returns the number of starts that the search made. */
  public int starts() {
    return search.starts();
  }

  /** Returns where the estimates lie. */
  public Position position() {
    if (summit.kind() == Summit.Kind.RIDGE) {
      return Position.RIDGE;
    }
    return summit.isOnBoundary() ? Position.BOUNDARY : Position.INTERIOR;
  }

  /** Returns the printed parameters in their order, with intervals of this confidence level. */
  public List<Estimate> estimates(double level) {
    Model model = likelihood.model();
    Redundancy redundancy = model.redundancy();
    List<Estimate> estimates = new ArrayList<>();
    for (int i = 0; i < model.dimension(); i++) {
      Coordinate own = model.coordinates().get(i);
      boolean entangled = redundancy != null && redundancy.entangled().contains(own.name());
      estimates.add(
          new Wald(entangled ? null : covariance, level)
              .estimate(
                  own.name(), own.domain(), model.link(i, summit.θ(), likelihood.logReference())));
    }
    if (redundancy != null) {
      estimates.add(redundancy.position(), new Estimate(redundancy.name(), BigDecimal.ONE, null));
    }
    return List.copyOf(estimates);
  }

  /** Returns the information criteria. */
  public Criteria criteria() {
    return new Criteria(summit.value(), likelihood.model().dimension(), sample.size());
  }

  /** Returns the distances from the sample, if that is complete. */
  public Optional<Goodness> goodness() {
    return sample.censoredCount() > 0
        ? Optional.empty()
        : Optional.of(Goodness.of(Distances.of(law, sample.failures())));
  }

  /** Returns sentences on boundaries, ridges, spikes, other maxima, and what is withheld. */
  public List<String> notes() {
    return Notes.of(likelihood, sample, search, summit);
  }

  /** Returns the fitted density at x > 0. */
  public double density(double x) {
    return Math.exp(law.at(checked(x)).densityOfLog().log() - Math.log(x));
  }

  /** Returns the fitted cdf at x > 0. */
  public double cdf(double x) {
    return law.at(checked(x)).lower().value();
  }

  /** Returns the fitted hazard at x > 0. */
  public double hazard(double x) {
    Point<Double> point = law.at(checked(x));
    return point.hazardOfLog().value() / x;
  }

  /** Returns the hazard at x, with an interval formed on its logarithm. */
  public Estimate hazard(double x, double level) {
    Point<double[]> point = law.withGradient(checked(x));
    double[] log =
        new Jets(summit.θ().length, false)
            .add(point.hazardOfLog().log(), new double[] {-Math.log(x)});
    return new Wald(covariance, level).estimate("hazard", Domain.POSITIVE, log);
  }

  /** Returns the survival function at x, with an interval formed on log(-log S). */
  public Estimate survival(double x, double level) {
    return new Wald(covariance, level)
        .survival(law.withGradient(checked(x)).cumulativeHazard().log());
  }

  private static double checked(double x) {
    if (!(x > 0 && Double.isFinite(x))) {
      throw MellinException.undefined("a time must be positive and finite, but is " + x);
    }
    return x;
  }

  Likelihood likelihood() {
    return likelihood;
  }

  Search search() {
    return search;
  }

  Summit summit() {
    return summit;
  }
}
