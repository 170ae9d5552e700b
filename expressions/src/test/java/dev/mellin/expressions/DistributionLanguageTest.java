package dev.mellin.expressions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Distributions in the language, and the examples of their manual. */
class DistributionLanguageTest {
  @Test
  void everyExampleInTheManualHasTheValueShown() throws IOException {
    String manual = Files.readString(Path.of("../docs/distributions.md"));
    Pattern example = Pattern.compile("(?m)^\\| .+ \\| `([^`]+)` \\| `([^`]+)` \\|$");
    assertThat(example.matcher(manual).results())
        .hasSizeGreaterThan(5)
        .allSatisfy(
            row ->
                assertThat(Formulas.plain(Formula.parse(row.group(1)).evaluate(15)))
                    .isEqualTo(row.group(2)));
  }

  @Test
  void aCompositionIsItsNamedFamily() {
    assertThat(Formulas.plain("PDF[BurrX[Exponentiated[Weibull[1, 1.2], 0.7], 1.5], 0.6]"))
        .startsWith("2.072349217116308945");
  }

  @Test
  void theChosenMethodIsNamed() {
    assertThat(Formulas.value("Moment[TEW[0.7, 1.3, 1.5, 0.4], 2, Method -> \"MeijerG\"]", 20))
        .satisfies(value -> assertThat(value.re()).isEqualTo("3.4307495777677874948e-1"))
        .satisfies(value -> assertThat(value.method()).startsWith("MeijerG"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Mean[3] | expected a distribution in argument 1
      TEW[1, 2] | TEW[λ, β, k, α]
      Rayleigh[1] | ask for a property
      Mean[Rayleigh[1], 2] | expected Method ->
      Mean[Rayleigh[1], Method -> "FoxH] | never closed
      1 -> 2 | the only rule
      Mean[OrderDistribution[{Rayleigh[1], 3}, 4]] | 1 <= i <= n
      CDF[Rayleigh[1], I] | must be real
      Quantile[Rayleigh[1], 2] | from 0 to 1
      """)
  void badInputNamesItsCause(String text, String cause) {
    assertThat(Formulas.failure(text)).hasMessageContaining(cause);
  }

  @Test
  void closeTurningPointsAreTwoNumbers() {
    // With u = x², they solve 0.824361 (1 + 2u) = e^u; the gap is from mpmath.
    Formulas.assertMatches(
        Formulas.value(
            "t = HazardTurningPoints[MarshallOlkinWeibull[1, 2, 1 - 0.824361]]; t[[2]] - t[[1]]",
            20),
        "0.001330177111148053390735392251",
        "0");
  }

  @Test
  void closeShapesKeepTheirOwnGammaFunctions() {
    Formulas.assertMatches(
        Formulas.value("CDF[BetaGenerated[Weibull[1, 1], 2, 2 + 10^-25], 1]", 35),
        "0.6935682870258898102766863684710201535766",
        "0");
  }

  @Test
  void aShapeCanBeCompared() {
    assertThat(Formulas.plain("HazardShape[Weibull[1, 2]] == \"increasing\"")).isEqualTo("True");
  }
}
