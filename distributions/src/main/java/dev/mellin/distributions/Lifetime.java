package dev.mellin.distributions;

import static dev.mellin.special.input.Inputs.scalar;
import static dev.mellin.special.input.Inputs.scalars;

import dev.mellin.distributions.law.Family;
import dev.mellin.distributions.law.Generator;
import dev.mellin.distributions.law.Law;
import dev.mellin.distributions.property.Moments;
import dev.mellin.distributions.property.Pointwise;
import dev.mellin.distributions.property.Reliability;
import dev.mellin.distributions.property.Shape;
import dev.mellin.distributions.property.Spread;
import dev.mellin.distributions.representation.Query;
import dev.mellin.special.Exact;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A distribution on x &gt; 0: a baseline under any generators. Immutable.
 *
 * <pre>{@code
 * Lifetime d = Lifetime.tew(1, "1.1", "1.5", "-0.5");
 * Value mean = d.moment(1).by("MeijerG").evaluate(50);
 * }</pre>
 *
 * <p>Parameters and arguments are exact: any of the numbers that {@link Exact#of} takes, so a
 * decimal is a string and not a double. They are real, but for the t of a generating function.
 * Parameters are positive unless a range is given; one of the two coefficients of H may be 0.
 *
 * <p>A parameter or an argument out of range, or a quantity that is infinite, throws a {@link
 * MellinException} that gives the condition. The functions of x take any real x, and at 0 are their
 * limits from above.
 *
 * <p>Below, f is the density, F the cdf and S = 1 - F; H = λx + βx^k and G = 1 - e^-H.
 */
public final class Lifetime {
  private final Law law;

  private Lifetime(Law law) {
    this.law = law;
  }

  /** Returns the names that {@link #of} takes, each with the names of its parameters. */
  public static Map<String, List<String>> families() {
    Map<String, List<String>> families = new LinkedHashMap<>();
    Family.all().forEach(family -> families.put(family.name(), family.names()));
    return Collections.unmodifiableMap(families);
  }

  /** Returns a member of a named family or sub-model, such as {@code of("Rayleigh", 2)}. */
  public static Lifetime of(String family, Object... parameters) {
    return new Lifetime(Family.named(family).member(scalars(List.of(parameters))));
  }

  /** Returns the transmuted exponential-Weibull law, F = (1 + α) G - α G², with |α| ≤ 1. */
  public static Lifetime tew(Object λ, Object β, Object k, Object α) {
    return of("TEW", λ, β, k, α);
  }

  /** Returns the Marshall–Olkin exponential-Weibull law, F = G / (G + α (1 - G)). */
  public static Lifetime moew(Object λ, Object β, Object k, Object α) {
    return of("MOEW", λ, β, k, α);
  }

  /** Returns the Kumaraswamy exponential-Weibull law, F = 1 - (1 - G^α)^γ. */
  public static Lifetime kwew(Object λ, Object β, Object k, Object α, Object γ) {
    return of("KwEW", λ, β, k, α, γ);
  }

  /**
   * Returns the transmuted additive Weibull law, F = (1 + λ) G - λ G², with H = αx^θ + γx^β and |λ|
   * ≤ 1.
   */
  public static Lifetime taw(Object α, Object θ, Object γ, Object β, Object λ) {
    return of("TAW", α, θ, γ, β, λ);
  }

  /**
   * Returns the Burr X exponentiated Weibull law, F = (1 - exp(-(V/(1 - V))²))^θ, with V = (1 -
   * exp(-x^β))^α.
   */
  public static Lifetime brxew(Object θ, Object α, Object β) {
    return of("BrXEW", θ, α, β);
  }

  /** Returns the law with S = exp(-βx^k). */
  public static Lifetime weibull(Object β, Object k) {
    return of("Weibull", β, k);
  }

  /**
   * Returns this under Transmuted, MarshallOlkin, Exponentiated, Kumaraswamy, BurrX or
   * BetaGenerated, given by that name.
   */
  public Lifetime under(String generator, Object... parameters) {
    return under(Generator.named(generator), parameters);
  }

  private Lifetime under(Generator generator, Object... parameters) {
    return new Lifetime(law.under(generator, scalars(List.of(parameters)).toArray(Scalar[]::new)));
  }

  /** Returns the law with cdf (1 + a) F - a F², for |a| ≤ 1. */
  public Lifetime transmuted(Object a) {
    return under(Generator.TRANSMUTED, a);
  }

  /** Returns the law with cdf F / (F + a S). */
  public Lifetime marshallOlkin(Object a) {
    return under(Generator.MARSHALL_OLKIN, a);
  }

  /** Returns the law with cdf F^a. */
  public Lifetime exponentiated(Object a) {
    return under(Generator.EXPONENTIATED, a);
  }

  /** Returns the law with cdf 1 - (1 - F^a)^b. */
  public Lifetime kumaraswamy(Object a, Object b) {
    return under(Generator.KUMARASWAMY, a, b);
  }

  /** Returns the law with cdf (1 - exp(-(F/S)²))^θ. */
  public Lifetime burrX(Object θ) {
    return under(Generator.BURR_X, θ);
  }

  /** Returns the law with cdf I(F; a, b), the regularised incomplete beta function. */
  public Lifetime beta(Object a, Object b) {
    return under(Generator.BETA, a, b);
  }

  /** Returns the law of the i-th smallest of n independent copies, for 1 ≤ i ≤ n. */
  public Lifetime orderStatistic(int n, int i) {
    return new Lifetime(law.order(Scalar.of(n), Scalar.of(i)));
  }

  /**
   * Returns this in double precision, with each parameter rounded to the nearest double.
   *
   * @throws MellinException if a parameter is outside the range of normal doubles
   */
  public DoubleLifetime inDoubles() {
    return new DoubleLifetime(law);
  }

  /** Returns f(x). */
  public Property density(Object x) {
    return at(Pointwise.DENSITY, x);
  }

  /** Returns F(x). */
  public Property cdf(Object x) {
    return at(Pointwise.CDF, x);
  }

  /** Returns S(x) = 1 - F(x). */
  public Property survival(Object x) {
    return at(Pointwise.SURVIVAL, x);
  }

  /** Returns f(x) / S(x). */
  public Property hazard(Object x) {
    return at(Pointwise.HAZARD, x);
  }

  /** Returns -log S(x). */
  public Property cumulativeHazard(Object x) {
    return at(Pointwise.CUMULATIVE_HAZARD, x);
  }

  /** Returns f(x) / F(x), for x &gt; 0. */
  public Property reversedHazard(Object x) {
    return at(Pointwise.REVERSED_HAZARD, x);
  }

  private Property at(Pointwise function, Object x) {
    return new Property(function.at(law, scalar(x)));
  }

  /** Returns the x with F(x) = p, for 0 ≤ p &lt; 1. */
  public Property quantile(Object p) {
    return new Property(Query.of(Query.Quantity.QUANTILE, law, scalar(p)));
  }

  /** Returns the quantile at 1/2. */
  public Property median() {
    return quantile(Scalar.HALF);
  }

  /**
   * Returns the local maxima of the density in order; 0 is one if the density starts by falling.
   * They are sought at once, on a grid, so it is not proved that none is missed.
   */
  public List<Property> modes() {
    return new Shape(law).modes().stream().map(Property::new).toList();
  }

  /** Returns the local extrema of the hazard in order, sought as the {@link #modes} are. */
  public List<Property> hazardTurningPoints() {
    return new Shape(law).hazardTurningPoints().stream().map(Property::new).toList();
  }

  /** Returns constant, increasing, decreasing, bathtub or unimodal, or else the phases in order. */
  public String hazardShape() {
    return new Shape(law).hazardShape();
  }

  /** Returns E X^r. Where F starts like x^p, it needs r &gt; -p. */
  public Property moment(Object r) {
    return new Property(Query.of(Query.Quantity.MOMENT, law, scalar(r)));
  }

  /** Returns E X. */
  public Property mean() {
    return moment(Scalar.ONE);
  }

  /** Returns σ² = E (X - mean)². */
  public Property variance() {
    return new Property(moments().variance());
  }

  /** Returns E (X - mean)³ / σ³. */
  public Property skewness() {
    return new Property(moments().skewness());
  }

  /** Returns E (X - mean)⁴ / σ⁴, which is 3 for a normal law. */
  public Property kurtosis() {
    return new Property(moments().kurtosis());
  }

  /** Returns E (X - mean)^n, for 0 ≤ n ≤ 100. */
  public Property centralMoment(int n) {
    return new Property(moments().central(Scalar.of(n)));
  }

  /** Returns E[X (X - 1) … (X - n + 1)], for 0 ≤ n ≤ 100. */
  public Property factorialMoment(int n) {
    return new Property(moments().factorial(Scalar.of(n)));
  }

  /** Returns the n-th derivative at 0 of log E e^(tX), for 0 ≤ n ≤ 100. */
  public Property cumulant(int n) {
    return new Property(moments().cumulant(Scalar.of(n)));
  }

  /** Returns E[X^s F(X)^r], for r &gt; -1. */
  public Property probabilityWeightedMoment(Object s, Object r) {
    return new Property(moments().probabilityWeighted(scalar(s), scalar(r)));
  }

  private Moments moments() {
    return new Moments(law, null);
  }

  /** Returns E e^(tX), for a real or complex t with E e^(X Re t) finite. */
  public Property momentGeneratingFunction(Object t) {
    return new Property(Query.of(Query.Quantity.GENERATING_FUNCTION, law, scalar(t)));
  }

  /** Returns E e^(itX). */
  public Property characteristicFunction(Object t) {
    return momentGeneratingFunction(scalar(t).multiply(Scalar.I));
  }

  /** Returns E[X^r; X ≤ x], for an r that {@link #moment} takes. */
  public Property incompleteMoment(Object r, Object x) {
    return new Property(new Query(Query.Quantity.INCOMPLETE_MOMENT, law, scalar(r), scalar(x)));
  }

  /** Returns (Q3 - 2 Q2 + Q1) / (Q3 - Q1), in quartiles. */
  public Property bowleySkewness() {
    return new Property(new Spread(law).bowley());
  }

  /** Returns (E7 - E5 + E3 - E1) / (E6 - E2), in octiles. */
  public Property moorsKurtosis() {
    return new Property(new Spread(law).moors());
  }

  /** Returns E |X - mean|. */
  public Property meanDeviation() {
    return new Property(new Spread(law).meanDeviation());
  }

  /** Returns E |X - median|. */
  public Property meanDeviationAboutMedian() {
    return new Property(new Spread(law).medianDeviation());
  }

  /** Returns the share of the mean that the lowest fraction p holds, for 0 ≤ p ≤ 1. */
  public Property lorenz(Object p) {
    return new Property(new Spread(law).lorenz(scalar(p)));
  }

  /** Returns the Lorenz curve over p, and at 0 its limit 0. */
  public Property bonferroni(Object p) {
    return new Property(new Spread(law).bonferroni(scalar(p)));
  }

  /** Returns E[X - x | X &gt; x], for x ≥ 0. */
  public Property meanResidualLife(Object x) {
    return residualMoment(Scalar.ONE, x);
  }

  /** Returns E[(X - x)^r | X &gt; x], for r ≥ 0 and x ≥ 0. */
  public Property residualMoment(Object r, Object x) {
    return new Property(new Reliability(law).residualMoment(scalar(r), scalar(x)));
  }

  /** Returns E[(x - X)^r | X ≤ x], for r ≥ 0 and x &gt; 0. */
  public Property reversedResidualMoment(Object r, Object x) {
    return new Property(new Reliability(law).reversedResidualMoment(scalar(r), scalar(x)));
  }

  /** Returns -E log f(X), in nats. */
  public Property entropy() {
    return new Property(new Reliability(law).entropy());
  }

  /** Returns P(Y &lt; X), for this strength X and an independent stress Y. */
  public Property reliabilityUnder(Lifetime stress) {
    return new Property(new Reliability(law).exceeds(stress.law));
  }

  /** Returns the baseline under its generators, for people; long numbers are shortened. */
  @Override
  public String toString() {
    return law.toString();
  }
}
