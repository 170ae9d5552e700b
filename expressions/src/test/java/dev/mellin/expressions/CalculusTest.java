package dev.mellin.expressions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mellin.expressions.calculus.Divergence;
import dev.mellin.value.Guarantee;
import dev.mellin.value.MellinException;
import dev.mellin.value.Value;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalculusTest {
  private static final Set<String> ERRORS = Set.of("limit", "undefined", "syntax", "unsupported");

  @ParameterizedTest
  @CsvFileSource(resources = "/calculus.txt", delimiterString = " => ", quoteCharacter = '\'')
  void givesTheClosedFormOrTheError(String formula, String expected) {
    if (expected.equals("diverges")) {
      assertThat(Formulas.failure(formula)).matches(Divergence::caused, "is a divergence");
    } else if (ERRORS.contains(expected)) {
      MellinException failure = Formulas.failure(formula);
      assertThat(failure.kind().name().toLowerCase(Locale.ROOT)).isEqualTo(expected);
      assertThat(Divergence.caused(failure)).isFalse();
    } else {
      Value reference = Formulas.value(expected, 40);
      Formulas.assertMatches(Formulas.value(formula, 30), reference.re(), reference.im());
    }
  }

  @Test
  void digitsAreNotCapped() {
    Value pi = Formulas.value("Pi", 160);
    for (String formula :
        new String[] {
          "Integrate[4/(1 + x^2), {x, 0, 1}]",
          "Sum[4 (-1)^n/(2 n + 1), {n, 0, Infinity}]",
          "Sqrt[Sum[6/n^2, {n, 1, Infinity}]]"
        }) {
      Formulas.assertMatches(Formulas.value(formula, 150), pi.re(), "0");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Integrate[x, {x, 0, 1}]",
        "1 + Sum[2^-n, {n, 0, Infinity}]",
        "Limit[Sin[x]/x, x -> 0]",
        "D[Zeta[s], s] /. s -> 2",
        "Floor[Integrate[x, {x, 0, 3}]]",
        "If[Sum[1/n^2, {n, 1, Infinity}] > 1, 2, 3]",
        "Max[5, Integrate[x, {x, 0, 3}]]",
        "Sum[k, {k, Integrate[x, {x, 0, 3}]}]",
        "Length[Modes[Weibull[1, 2]]]",
        "D[x Integrate[t, {t, 0, 1}], x] /. x -> 2"
      })
  void whatRestsOnSamplesIsOnlyEstimated(String formula) {
    assertThat(Formulas.value(formula, 20).guarantee()).isEqualTo(Guarantee.ESTIMATED);
  }

  @Test
  void aDerivativeByRulesIsProved() {
    Value value = Formulas.value("D[Gamma[x] Erf[x], {x, 3}] /. x -> 2", 20);
    assertThat(value.guarantee()).isEqualTo(Guarantee.PROVED);
  }

  @Test
  void anUnknownNameInABodyHasItsPlace() {
    assertThat(Formulas.failure("Integrate[x y, {x, 0, 1}]")).hasMessageStartingWith("column 13:");
    assertThat(Formulas.failure("Sum[r^-n, {n, 0, Infinity}]")).hasMessageStartingWith("column 5:");
  }
}
