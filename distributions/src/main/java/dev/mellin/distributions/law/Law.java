package dev.mellin.distributions.law;

import dev.mellin.distributions.arithmetic.Positive;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A baseline under generators, innermost first, with exact and valid parameters. Immutable. */
public final class Law {
  private static final int MAX_LAYERS = 100;

  /** A generator with the values of its parameters. */
  public record Layer(Generator generator, List<Scalar> values) {}

  private final List<Scalar> baseValues;
  private final List<Layer> layers;
  private final Composition composition;
  private final List<Scalar> values;
  private final List<PowerTerm> hazardTerms;

  private Law(Baseline baseline, List<Scalar> baseValues, List<Layer> layers) {
    this.baseValues = List.copyOf(baseValues);
    this.layers = List.copyOf(layers);
    this.composition = new Composition(baseline, layers.stream().map(Layer::generator).toList());
    this.values =
        Stream.concat(baseValues.stream(), layers.stream().flatMap(l -> l.values.stream()))
            .toList();
    this.hazardTerms = baseline.hazardTerms(baseValues);
  }

  /** Returns a baseline alone. */
  public static Law of(Baseline baseline, Scalar... values) {
    baseline.signature().check(List.of(values));
    Law law = new Law(baseline, List.of(values), List.of());
    if (baseline != Baseline.GAMMA && law.hazardTerms.isEmpty()) {
      throw MellinException.undefined(
          "the two coefficients of the cumulative hazard cannot both be 0");
    }
    return law;
  }

  /** Returns this under one more generator. */
  public Law under(Generator generator, Scalar... values) {
    generator.signature().check(List.of(values));
    if (layers.size() == MAX_LAYERS) {
      throw MellinException.limit(
          "a distribution has more than the limit of " + MAX_LAYERS + " generators");
    }
    List<Layer> more = new ArrayList<>(layers);
    more.add(new Layer(generator, List.of(values)));
    return new Law(composition.baseline(), baseValues, more);
  }

  /** Returns the law of the i-th smallest of n independent copies. */
  public Law order(Scalar n, Scalar i) {
    if (!n.isInteger() || !i.isInteger() || i.signum() <= 0 || n.subtract(i).signum() < 0) {
      throw MellinException.undefined(
          "an order statistic needs integers 1 <= i <= n, but i = %s and n = %s".formatted(i, n));
    }
    if (i.equals(n)) {
      return under(Generator.EXPONENTIATED, n);
    }
    return under(
        i.equals(Scalar.ONE) ? Generator.KUMARASWAMY : Generator.BETA, i, n.subtract(i).add(1));
  }

  public Composition composition() {
    return composition;
  }

  /** Returns all parameters, in the order of {@link Composition}. */
  public List<Scalar> values() {
    return values;
  }

  public List<Scalar> baseValues() {
    return baseValues;
  }

  public List<Layer> layers() {
    return layers;
  }

  /**
   * Returns the baseline's -log S by rising powers: one or two terms, or none for the gamma law.
   */
  public List<PowerTerm> hazardTerms() {
    return hazardTerms;
  }

  /** Returns the same generators over the unit exponential: the law of the baseline's -log S(X). */
  public Law overExponential() {
    return new Law(Baseline.WEIBULL, List.of(Scalar.ONE, Scalar.ONE), layers);
  }

  /** Returns the leading term of F at 0. */
  public PowerTerm nearZero() {
    PowerTerm term = composition.baseline().nearZero(baseValues);
    for (Layer layer : layers) {
      term = layer.generator.nearZero(layer.values, term);
    }
    return term;
  }

  public UpperTail upperTail() {
    UpperTail tail = composition.baseline().upperTail(baseValues);
    for (Layer layer : layers) {
      tail = layer.generator.upperTail(layer.values, tail);
    }
    return tail;
  }

  /** Returns whether F is elementary, so that its balls are proved. */
  public boolean isElementary() {
    return composition.baseline() != Baseline.GAMMA
        && !composition.generators().contains(Generator.BETA);
  }

  /** Returns the law as a function of x in ball arithmetic. */
  public Function<Positive<Ball>, Point<Ball>> inBalls(int prec) {
    List<Ball> balls = values.stream().map(value -> value.ball(prec)).toList();
    return x -> composition.at(balls, x);
  }

  /** Returns a number that the name, this law and the arguments determine. */
  public Scalar property(String name, List<Scalar> arguments, IntFunction<Enclosure> evaluator) {
    String form =
        Stream.concat(
                Stream.of(composition.baseline().signature().title()),
                layers.stream().map(l -> l.generator.signature().title()))
            .collect(Collectors.joining(" "));
    return Scalar.function(
        name + " of " + form,
        Stream.concat(values.stream(), arguments.stream()).toList(),
        evaluator);
  }

  /** Returns the law in the formula language. */
  @Override
  public String toString() {
    String text = composition.baseline().signature().title() + baseValues;
    for (Layer layer : layers) {
      text =
          layer.generator.signature().title()
              + "["
              + text
              + ", "
              + layer.values.toString().substring(1);
    }
    return text;
  }
}
