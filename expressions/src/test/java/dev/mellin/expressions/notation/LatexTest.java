package dev.mellin.expressions.notation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mellin.expressions.syntax.Parser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          Sum[k, {k, 5}] => \\sum_{k = 1}^{5} k
          Sum[x, {x, xs}] => \\sum_{x \\in \\mathit{xs}} x
          ε + ϵ + φ + ϕ => \\varepsilon + \\epsilon + \\varphi + \\phi
          """)
  void writesWhatTheFormulaMeans(String formula, String latex) {
    assertThat(Latex.of(Parser.statements(formula).get(0))).isEqualTo(latex);
  }
}
