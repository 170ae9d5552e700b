package dev.mellin.distributions.law;

import static dev.mellin.distributions.law.Generator.BURR_X;
import static dev.mellin.distributions.law.Generator.EXPONENTIATED;
import static dev.mellin.distributions.law.Generator.KUMARASWAMY;
import static dev.mellin.distributions.law.Generator.MARSHALL_OLKIN;
import static dev.mellin.distributions.law.Generator.TRANSMUTED;

import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A named composition, with its parameters in the order of the literature.
 *
 * @param slots for each parameter of the composition, the name of one of ours or a fixed integer
 */
public record Family(String name, List<String> names, Composition composition, List<String> slots) {
  private static final Baseline W = Baseline.WEIBULL;
  private static final Baseline EW = Baseline.EXPONENTIAL_WEIBULL;
  private static final Baseline AW = Baseline.ADDITIVE_WEIBULL;

  private static final List<Family> ALL =
      List.of(
          of("TEW", "λ β k α", EW, "λ β k α", TRANSMUTED),
          of("MOEW", "λ β k α", EW, "λ β k α", MARSHALL_OLKIN),
          of("KwEW", "λ β k α γ", EW, "λ β k α γ", KUMARASWAMY),
          of("TAW", "α θ γ β λ", AW, "α θ γ β λ", TRANSMUTED),
          of("BrXEW", "θ α β", W, "1 β α θ", EXPONENTIATED, BURR_X),
          of("Weibull", "β k", W, "β k"),
          of("EW", "λ β k", EW, "λ β k"),
          of("AW", "α θ γ β", AW, "α θ γ β"),
          of("GammaDistribution", "ξ φ", Baseline.GAMMA, "ξ φ"),
          of("ExponentialDistribution", "λ", W, "λ 1"),
          of("Rayleigh", "β", W, "β 2"),
          of("LinearFailureRate", "λ β", EW, "λ β 2"),
          of("ExponentiatedExponential", "λ α", W, "λ 1 α", EXPONENTIATED),
          of("ExponentiatedRayleigh", "β α", W, "β 2 α", EXPONENTIATED),
          of("ExponentiatedWeibull", "β k α", W, "β k α", EXPONENTIATED),
          of("ExponentiatedLinearFailureRate", "λ β α", EW, "λ β 2 α", EXPONENTIATED),
          of("TransmutedExponential", "λ α", W, "λ 1 α", TRANSMUTED),
          of("TransmutedRayleigh", "β α", W, "β 2 α", TRANSMUTED),
          of("TransmutedWeibull", "β k α", W, "β k α", TRANSMUTED),
          of("TransmutedLinearFailureRate", "λ β α", EW, "λ β 2 α", TRANSMUTED),
          of("MarshallOlkinExponential", "λ α", W, "λ 1 α", MARSHALL_OLKIN),
          of("MarshallOlkinRayleigh", "β α", W, "β 2 α", MARSHALL_OLKIN),
          of("MarshallOlkinWeibull", "β k α", W, "β k α", MARSHALL_OLKIN),
          of("MarshallOlkinLinearFailureRate", "λ β α", EW, "λ β 2 α", MARSHALL_OLKIN),
          of("KumaraswamyExponential", "λ α γ", W, "λ 1 α γ", KUMARASWAMY),
          of("KumaraswamyRayleigh", "β α γ", W, "β 2 α γ", KUMARASWAMY),
          of("KumaraswamyWeibull", "β k α γ", W, "β k α γ", KUMARASWAMY),
          of("KumaraswamyLinearFailureRate", "λ β α γ", EW, "λ β 2 α γ", KUMARASWAMY),
          of("BurrXExponential", "θ", W, "1 1 θ", BURR_X),
          of("BurrXWeibull", "θ β", W, "1 β θ", BURR_X));

  private static Family of(
      String name, String names, Baseline baseline, String slots, Generator... generators) {
    return new Family(
        name,
        List.of(names.split(" ", -1)),
        new Composition(baseline, List.of(generators)),
        List.of(slots.split(" ", -1)));
  }

  /** Returns the five main families, the baselines, and the named sub-models. */
  public static List<Family> all() {
    return ALL;
  }

  /** Returns the family of that name, or refuses. */
  public static Family named(String name) {
    return ALL.stream()
        .filter(family -> family.name.equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                MellinException.syntax(
                    "unknown family "
                        + name
                        + "; the families are "
                        + ALL.stream().map(Family::name).toList()));
  }

  /** Returns our parameters, with the ranges of the slots that they fill. */
  private List<Parameter> parameters() {
    List<Parameter> inner = new ArrayList<>(composition.baseline().signature().parameters());
    composition.generators().forEach(generator -> inner.addAll(generator.signature().parameters()));
    return names.stream()
        .map(own -> new Parameter(own, inner.get(slots.indexOf(own)).range()))
        .toList();
  }

  /** Returns the member with these parameters, or refuses them. */
  public Law member(List<Scalar> values) {
    new Signature(name, parameters()).check(values);
    Scalar[] all =
        slots.stream()
            .map(
                slot ->
                    names.contains(slot)
                        ? values.get(names.indexOf(slot))
                        : Scalar.of(Integer.parseInt(slot)))
            .toArray(Scalar[]::new);
    int next = composition.baseline().arity();
    Law law = Law.of(composition.baseline(), Arrays.copyOf(all, next));
    for (Generator generator : composition.generators()) {
      int end = next + generator.arity();
      law = law.under(generator, Arrays.copyOfRange(all, next, end));
      next = end;
    }
    return law;
  }
}
