package dev.mellin.expressions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mellin.value.MellinException;
import dev.mellin.value.MellinException.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A refusal has the right kind, and names the place and the cause. */
class MessagesTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '~',
      textBlock =
          """
          1 + => SYNTAX => 4 => expected an expression
          α + * 2 => SYNTAX => 5 => found '*'
          \\[Alpha] + * 2 => SYNTAX => 12 => found '*'
          Sin[(1] => SYNTAX => 7 => expected ')' to close the '(' at column 5
          1) => SYNTAX => 2 => closes no bracket
          1 (* 2 => SYNTAX => 3 => never closed
          1,5 => SYNTAX => 2 => a decimal is written 1.5
          1.2.3 => SYNTAX => 4 => one decimal point
          1 000 => SYNTAX => 3 => a space between numbers
          2E-3 => SYNTAX => 2 => exponent or Euler's number
          2**3 => SYNTAX => 2 => written with ^
          2⁵ => SYNTAX => 2 => a power is written
          x₁ => SYNTAX => 2 => plain digits
          \\frac{1}{2} => SYNTAX => 1 => LaTeX
          Gam\u00ADma[2] => SYNTAX => 4 => invisible character U+00AD
          Γ(2) => SYNTAX => 1 => did you mean Gamma[...]?
          In[3]:= 1 + 1 => SYNTAX => 1 => label
          NIntegrate[x, {x, 0, 1}, WorkingPrecision -> 50] => UNSUPPORTED => 26 => leave out the option
          IntegerQ[3^100 (Sin[1]^2 + Cos[1]^2)] => LIMIT => 1 => cannot be told from 0
          2² => SYNTAX => 2 => U+00B2
          \\[Alfa] => SYNTAX => 1 => unknown named character
          Gamma(1/3) => SYNTAX => 1 => square brackets, as in Gamma[...]
          Beta(1, 2) => SYNTAX => 7 => square brackets, as in Beta[...]
          f(x) = 1 => SYNTAX => 2 => f[x_] := x
          f[x] := x => SYNTAX => 3 => needs an underscore
          1 + Gama[2] => SYNTAX => 5 => did you mean Gamma[...]?
          meijerg[1] => SYNTAX => 1 => did you mean MeijerG[...]?
          ln(2) => SYNTAX => 1 => did you mean Log[...]?
          rate = 1; raet => SYNTAX => 11 => did you mean rate?
          λ = 1; x = 1; λx => SYNTAX => 15 => did you mean λ*x?
          x + 1 => SYNTAX => 1 => define it first
          E = 3 => SYNTAX => 1 => E is built in
          Sum[I, {I, 3}] => SYNTAX => 8 => I is built in
          a = 1; a[2] => SYNTAX => 8 => a is not a function
          Sin[1, 2] => SYNTAX => 1 => expected Sin[z], but got 2 arguments
          Beta[1] => SYNTAX => 1 => expected Beta[a, b] or Beta[z, a, b]
          If[True] => SYNTAX => 1 => expected If[condition, then] or
          f[x_] := x; f[1, 2] => SYNTAX => 13 => f is defined for 1 argument, but got 2
          MeijerG[{1}, {{0}, {}}, 2] => SYNTAX => 1 => a list of two lists in argument 1
          FoxWrightPsi[{}, {1, 2}, 3] => SYNTAX => 1 => a pair {value, scale} in argument 2
          {1, 2} + {1, 2, 3} => SYNTAX => 8 => lengths 2 and 3
          {a, b} = {1} => SYNTAX => 1 => a list of length 2
          Sum[k, k] => SYNTAX => 8 => expected an iterator
          If[1, 2, 3] => SYNTAX => 4 => expected a condition
          N[1, 0] => SYNTAX => 6 => positive whole number
          1 + 1/0 => UNDEFINED => 6 => division by zero
          {1, 2}[[3]] => UNDEFINED => 7 => no such part
          f[0] = 1; f[1] => UNDEFINED => 11 => no definition of f fits
          I < 1 + I => UNDEFINED => 3 => real
          Range[1, 2, 0] => UNDEFINED => 1 => step
          1 + Sum[1/k, {k, 1, Infinity}] => UNDEFINED => 5 => diverges
          Table[k, {k, 1, Infinity}] => UNSUPPORTED => 1 => an infinite Table
          Integrate[x, x] => UNSUPPORTED => 14 => needs its range
          D[x^2, x] => SYNTAX => 8 => which has none
          Series[1, 2] => UNSUPPORTED => 1 => Series is not supported
          f /@ {1} => UNSUPPORTED => 3 => /@
          f[n_Integer] := n => UNSUPPORTED => 4 => plain parameter
          f[x_] = x => UNSUPPORTED => 7 => defined with :=
          Sin[1]^2 + Cos[1]^2 == 1 => LIMIT => 21 => cannot be told from 0
          """)
  void namesThePlaceAndTheCause(String text, Kind kind, int column, String cause) {
    MellinException failure = Formulas.failure(text);
    assertThat(failure.getMessage()).startsWith("column " + column + ": ").contains(cause);
    assertThat(failure.kind()).isEqualTo(kind);
  }

  @Test
  void aFailureInsideADefinitionNamesIt() {
    assertThat(Formulas.failure("f[x_] := 1/x; f[0]"))
        .hasMessage("column 11, in the definition of f: division by zero");
  }

  @Test
  void twoExpressionsOnTwoLinesAreNotMultipliedOrDropped() {
    assertThat(Formulas.failure("1\n+ 2")).hasMessageStartingWith("line 2, column 1: a second");
  }

  @ParameterizedTest
  @CsvSource({"0/x", "x/x", "1/x - 1/x", "0 Log[x]"})
  void whatCancelsMustStillExist(String text) {
    assertThat(Formulas.failure("x = Sin[1]^2 + Cos[1]^2 - 1; " + text).kind())
        .isEqualTo(Kind.LIMIT);
  }

  @Test
  void aConditionalWithNoBranchHasNoValue() {
    assertThat(Formulas.failure("Which[1 > 2, 3]")).hasMessageContaining("no branch");
  }
}
