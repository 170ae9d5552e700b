package dev.mellin.expressions.builtin;

import dev.mellin.distributions.law.Family;
import dev.mellin.distributions.law.Generator;
import dev.mellin.distributions.law.Law;
import dev.mellin.distributions.property.CommonShock;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.exact.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The names that make distributions: families, generators and order statistics. */
final class Families {
  private Families() {}

  static List<Builtin> all() {
    List<Builtin> all = new ArrayList<>();
    for (Family family : Family.all()) {
      all.add(
          Builtin.of(
              family.name() + family.names(),
              in -> new Term.Distribution(family.member(numbersFrom(in, 0)))));
    }
    for (Generator generator : Generator.values()) {
      String names = String.join(", ", generator.signature().names());
      all.add(
          Builtin.of(
              generator.signature().title() + "[d, " + names + "]",
              in ->
                  new Term.Distribution(
                      law(in, 0).under(generator, numbersFrom(in, 1).toArray(Scalar[]::new)))));
    }
    all.add(Builtin.of("OrderDistribution[{d, n}, i]", Families::orderStatistic));
    all.add(
        Builtin.of(
            "BivariateKwEW[λ, β, k, α, γ1, γ2, γ3]",
            in -> new Term.Bivariate(CommonShock.of(numbersFrom(in, 0)))));
    return all;
  }

  static Law law(Arguments in, int index) {
    if (in.terms().get(index) instanceof Term.Distribution distribution) {
      return distribution.law();
    }
    throw in.misshapen(index, "a distribution", in.terms().get(index));
  }

  private static List<Scalar> numbersFrom(Arguments in, int first) {
    return IntStream.range(first, in.terms().size()).mapToObj(in::number).toList();
  }

  private static Term orderStatistic(Arguments in) {
    List<Term> sample = in.list(0);
    if (sample.size() == 2
        && sample.get(0) instanceof Term.Distribution parent
        && sample.get(1) instanceof Term.Numeric size) {
      return new Term.Distribution(parent.law().order(size.scalar(), in.number(1)));
    }
    throw in.misshapen(0, "a distribution and a sample size", in.terms().get(0));
  }
}
