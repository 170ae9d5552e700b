package dev.mellin.distributions.law;

import static dev.mellin.distributions.law.Parameter.positive;

import dev.mellin.distributions.arithmetic.Arithmetic;
import dev.mellin.distributions.arithmetic.Positive;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.functions.GammaFunctions;
import dev.mellin.value.MellinException;
import java.util.Arrays;
import java.util.List;

/** The maps from one cdf F to another. Each is written without subtraction, so both tails hold. */
@SuppressWarnings("ImmutableEnumChecker") // a signature is immutable
public enum Generator implements Transform {
  /** (1 + a) F - a F². */
  TRANSMUTED("Transmuted", new Parameter("a", Parameter.Range.UNIT)),
  /** F / (F + a S). */
  MARSHALL_OLKIN("MarshallOlkin", positive("a")),
  /** F^a. */
  EXPONENTIATED("Exponentiated", positive("a")),
  /** 1 - (1 - F^a)^b. */
  KUMARASWAMY("Kumaraswamy", positive("a"), positive("b")),
  /** (1 - exp(-(F/S)²))^θ. */
  BURR_X("BurrX", positive("θ")),
  /** I(F; a, b). */
  BETA("BetaGenerated", positive("a"), positive("b"));

  private final Signature signature;

  Generator(String title, Parameter... parameters) {
    signature = Signature.of(title, parameters);
  }

  /** Returns the generator with that title, or refuses. */
  public static Generator named(String title) {
    return Arrays.stream(values())
        .filter(generator -> generator.signature.title().equals(title))
        .findFirst()
        .orElseThrow(
            () ->
                MellinException.syntax(
                    "unknown generator "
                        + title
                        + "; the generators are "
                        + Arrays.stream(values())
                            .map(generator -> generator.signature.title())
                            .toList()));
  }

  public Signature signature() {
    return signature;
  }

  @Override
  public int arity() {
    return signature.parameters().size();
  }

  @Override
  public <T> Positive<T> densityOfLog(List<T> p, Point<T> g) {
    Arithmetic<T> in = g.arithmetic();
    T a = p.get(0);
    return switch (this) {
      case TRANSMUTED ->
          g.densityOfLog()
              .times(
                  g.upper()
                      .times(in.add(in.of(1), a))
                      .plus(g.lower().times(in.subtract(in.of(1), a))));
      case MARSHALL_OLKIN -> {
        Positive<T> total = g.lower().plus(g.upper().times(a));
        yield g.densityOfLog().times(a).over(total.times(total));
      }
      case BETA -> IncompleteRatios.betaDensity(g, a, p.get(1)).times(g.slope());
      default -> apply(p, g).densityOfLog();
    };
  }

  @Override
  public <T> Point<T> apply(List<T> p, Point<T> g) {
    Arithmetic<T> in = g.arithmetic();
    T a = p.get(0);
    return switch (this) {
      case TRANSMUTED -> {
        Positive<T> early = g.upper().times(in.add(in.of(1), a));
        Positive<T> late = g.lower().times(in.subtract(in.of(1), a));
        Positive<T> lower = g.lower().plus(early);
        Positive<T> upper = g.upper().plus(late);
        yield Point.of(
            g.lower().times(lower),
            g.upper().times(upper),
            g.slope().times(early.plus(late).over(lower.times(upper))));
      }
      case MARSHALL_OLKIN -> {
        Positive<T> tilted = g.upper().times(a);
        Positive<T> total = g.lower().plus(tilted);
        yield Point.of(g.lower().over(total), tilted.over(total), g.slope());
      }
      case EXPONENTIATED -> g.power(a);
      case KUMARASWAMY -> g.power(a).survivalPower(p.get(1));
      case BURR_X -> {
        Positive<T> odds = g.lower().over(g.upper());
        Positive<T> square = odds.times(odds);
        yield Point.ofHazard(square, square.times(g.slope()).times(in.of(2))).power(a);
      }
      case BETA -> IncompleteRatios.beta(g, a, p.get(1));
    };
  }

  /** Returns the leading term at 0 of the new cdf, given that of F. */
  PowerTerm nearZero(List<Scalar> p, PowerTerm f) {
    Scalar a = p.get(0);
    return switch (this) {
      case TRANSMUTED -> a.add(1).isZero() ? f.pow(Scalar.of(2)) : f.times(a.add(1));
      case MARSHALL_OLKIN -> f.times(a.inverse());
      case EXPONENTIATED -> f.pow(a);
      case KUMARASWAMY -> f.pow(a).times(p.get(1));
      case BURR_X -> f.pow(a.multiply(2));
      case BETA -> f.pow(a).times(GammaFunctions.beta(a, p.get(1)).multiply(a).inverse());
    };
  }

  UpperTail upperTail(List<Scalar> p, UpperTail tail) {
    return switch (this) {
      case TRANSMUTED -> p.get(0).equals(Scalar.ONE) ? tail.pow(Scalar.of(2)) : tail;
      case MARSHALL_OLKIN, EXPONENTIATED -> tail;
      case KUMARASWAMY, BETA -> tail.pow(p.get(1));
      case BURR_X -> UpperTail.LIGHT;
    };
  }
}
