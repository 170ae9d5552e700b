package dev.mellin.distributions.law;

import static dev.mellin.distributions.law.Parameter.nonNegative;
import static dev.mellin.distributions.law.Parameter.positive;

import dev.mellin.distributions.arithmetic.Positive;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.functions.GammaFunctions;
import java.util.List;

/** The laws that generators start from. */
@SuppressWarnings("ImmutableEnumChecker") // a signature is immutable
public enum Baseline implements Source {
  /** S = exp(-β x^k). */
  WEIBULL("Weibull", positive("β"), positive("k")),
  /** S = exp(-λ x - β x^k). */
  EXPONENTIAL_WEIBULL("EW", nonNegative("λ"), nonNegative("β"), positive("k")),
  /** S = exp(-α x^θ - γ x^β). */
  ADDITIVE_WEIBULL("AW", nonNegative("α"), positive("θ"), nonNegative("γ"), positive("β")),
  /** F = P(ξ, x/φ). */
  GAMMA("GammaDistribution", positive("ξ"), positive("φ"));

  private final Signature signature;

  Baseline(String title, Parameter... parameters) {
    signature = Signature.of(title, parameters);
  }

  public Signature signature() {
    return signature;
  }

  @Override
  public int arity() {
    return signature.parameters().size();
  }

  @Override
  public <T> Point<T> at(List<T> p, Positive<T> x) {
    return switch (this) {
      case WEIBULL -> {
        Positive<T> term = x.pow(p.get(1)).times(p.get(0));
        yield Point.ofHazard(term, term.times(p.get(1)));
      }
      case EXPONENTIAL_WEIBULL -> {
        Positive<T> linear = x.times(p.get(0));
        Positive<T> term = x.pow(p.get(2)).times(p.get(1));
        yield Point.ofHazard(linear.plus(term), linear.plus(term.times(p.get(2))));
      }
      case ADDITIVE_WEIBULL -> {
        Positive<T> first = x.pow(p.get(1)).times(p.get(0));
        Positive<T> second = x.pow(p.get(3)).times(p.get(2));
        yield Point.ofHazard(
            first.plus(second), first.times(p.get(1)).plus(second.times(p.get(3))));
      }
      case GAMMA -> IncompleteRatios.gamma(p.get(0), x.over(Positive.of(x.arithmetic(), p.get(1))));
    };
  }

  /** Returns -log S as a collected sum of powers, or no terms if it is not one. */
  List<PowerTerm> hazardTerms(List<Scalar> p) {
    return PowerTerm.collect(
        switch (this) {
          case WEIBULL -> List.of(new PowerTerm(p.get(0), p.get(1)));
          case EXPONENTIAL_WEIBULL ->
              List.of(new PowerTerm(p.get(0), Scalar.ONE), new PowerTerm(p.get(1), p.get(2)));
          case ADDITIVE_WEIBULL ->
              List.of(new PowerTerm(p.get(0), p.get(1)), new PowerTerm(p.get(2), p.get(3)));
          case GAMMA -> List.of();
        });
  }

  PowerTerm nearZero(List<Scalar> p) {
    if (this == GAMMA) {
      return new PowerTerm(
          p.get(1).pow(p.get(0)).multiply(GammaFunctions.factorial(p.get(0))).inverse(), p.get(0));
    }
    return hazardTerms(p).get(0);
  }

  UpperTail upperTail(List<Scalar> p) {
    if (this == GAMMA) {
      return new UpperTail(p.get(1).inverse(), p.get(0).add(-1));
    }
    List<PowerTerm> terms = hazardTerms(p);
    PowerTerm last = terms.get(terms.size() - 1);
    int side = last.power().add(-1).signum();
    if (side != 0) {
      return side > 0 ? UpperTail.LIGHT : new UpperTail(Scalar.ZERO, null);
    }
    return new UpperTail(last.coefficient(), terms.size() == 1 ? Scalar.ZERO : null);
  }
}
