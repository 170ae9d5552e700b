package dev.mellin.expressions;

import static dev.mellin.expressions.Formulas.plain;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What formulas mean. Each expected value can be worked out by hand. */
class LanguageTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          -2^2 => -4
          2^-1 => 0.5
          2^3^2 => 512
          2^-1^2 => 0.5
          2^-1 3 => 1.5
          2^2 3 => 12
          6/2 3 => 9
          6/2(1+2) => 9
          8/2/2 => 2
          8/-2 4 => -16
          1-2-3 => -4
          2 -1 => 1
          1 - -1 => 2
          2*+3 => 6
          3! => 6
          -3! => -6
          2^3! => 64
          3!^2 => 36
          2 3! => 12
          5!! => 15
          (3!)! => 720
          3! ! => 720
          x = 3; 2x^2 => 18
          x = 3; x(x+1)(x+2) => 60
          Sqrt@4 3 => 6
          2 + 2 // Sqrt => 2
          1/.5 => 2
          Subtract[1, 3] + Divide[1, 4] + Plus[] + Times[] => -0.75
          """)
  void precedenceIsWolframs(String text, String expected) {
    assertThat(plain(text)).isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          0.1 + 0.2 == 0.3 => True
          1.5*^-3 => 0.0015
          2*^3 => 2000
          1e-3 => 0.001
          1.5E3 => 1500
          1. + .5 => 1.5
          1.25`30*^2 => 125
          e = 5; 2e => 10
          0e999999999999 => 0
          −2 × 3 ÷ 4 => -1.5
          2·3 ≥ 6 ≠ 7 => True
          2π/Pi => 2
          180°/\\[Pi] => 1
          \\[Alpha] = 2; α \\[Alpha] => 4
          \\[CapitalOmega] = 2; \\[Omega] = 3; \\[Sigma] = 5; Ω ω σ => 30
          𝑥 = 2; 𝛼 = 3; x α 𝜋/Pi => 6
          （１＋２）３ => 9
          \u200E2\u00A0−\u200B1\u200D => 1
          a = 2; b = 3; a\u2062b + a\\[InvisibleTimes]b => 12
          Log[\uF74D] + \uF74E^2 => 0
          1 ⩽ 2 ∧ (1 > 2 ∨ 1⁄2 < 1) => True
          Mean[Weibull[1, 1], Method -> “GammaFunction”] => 1
          µ = 2; \\[Mu] => 2
          1 (* a (* nested *) comment *) + 2 => 3
          7; => 7
          """)
  void numbersAndCharactersAreReadAsPasted(String text, String expected) {
    assertThat(plain(text)).isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          a = b = 2; a b => 4
          {a, {b, c}} = {1, {2, 3}}; a + b c => 7
          a = 1; b = a; c := a; a = 2; {b, c} => {1, 2}
          f[x_, y_] := x - y; f[5, 3] => 2
          x = 10; f[x_] := x; {f[1], x} => {1, 10}
          f[x_] := 1; f[y_] := 2; f[0] => 2
          f[x_] := 1; f[x_, _] := 2; {f[0], f[0, 0]} => {1, 2}
          f[0] = 1; f[n_] := n f[n - 1]; f[5] => 120
          f[n_] := n f[n - 1]; f[0] = 1; f[5] => 120
          f[m_, n_] := 1; f[0, n_] := 2; {f[0, 1], f[1, 0]} => {2, 1}
          f[0] = 0; f[1] = 1; f[n_] := f[n] = f[n - 1] + f[n - 2]; f[90] => 2880067194370816120
          f[0] = 1; f[x_] := 2; f[Pi] => 2
          x = 1; g[y_] := x; f[x_] := g[0]; f[5] => 1
          make[a_] := (h[x_] := a x); make[3]; h[2] => 6
          f[N_] := N + 1; f[1] => 2
          D = 3; D => 3
          """)
  void definitions(String text, String expected) {
    assertThat(plain(text)).isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          {1, 2} + 10 => {11, 12}
          {1, 2} {3, 4} => {3, 8}
          2^{1, {2, 3}} => {2, {4, 8}}
          Sqrt[{4, 9}] => {2, 3}
          Range[3] => {1, 2, 3}
          Range[0] => {}
          Range[1, 0, -1/2] => {1, 0.5, 0}
          Range[Pi] => {1, 2, 3}
          Range[0, Pi, Pi/2]/Pi => {0, 0.5, 1}
          Table[i^2, {i, 3}] => {1, 4, 9}
          Table[i, {i, 0, 1, 0.4}] => {0, 0.4, 0.8}
          Table[10 i + j, {i, 2}, {j, i}] => {{11}, {21, 22}}
          Table[2 i, {i, {5, 7}}] => {10, 14}
          {Table[7, 2], Table[8, {1}]} => {{7, 7}, {8}}
          i = 9; {Table[i, {i, 2}], i} => {{1, 2}, 9}
          f[x_] := x k; Table[f[2], {k, 2}] => {2, 4}
          f[n_] := Sum[n, {n, 1, n}]; f[4] => 10
          Sum[k, {k, 1, 100}] => 5050
          Sum[i j, {i, 3}, {j, i}] => 25
          Sum[{k, 1}, {k, 3}] => {6, 3}
          {Sum[k, {k, 5, 1}], Product[k, {k, 5, 1}]} => {0, 1}
          Product[1 + 1/k, {k, 9}] => 10
          Join[{1}, {}, {2, 3}] => {1, 2, 3}
          m = {{1, 2}, {3, 4}}; {m[[2, 1]], m[[-1]][[2]], Part[m, 1, 1]} => {3, 4, 1}
          {5, 6, 7}[[{3, 1}]] => {7, 5}
          v = {2, 1}; v[[v[[1]]]] => 1
          Length[{1, {2, 3}}] => 2
          Total[{{1, 2}, {3, 4}}] => {4, 6}
          {Min[3, {2, Pi}], Max[3, {4, Pi}]} => {2, 4}
          """)
  void lists(String text, String expected) {
    assertThat(plain(text)).isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          {1 < 2 < 3, 1 < 3 < 2, 1 < 2 <= 2, 2 > 2, 2 >= 2} => {True, False, True, False, True}
          {1 != 2, 1 != 2 != 1, I == I, I == Pi, {1, 2} == {1, 2}} => {True, False, True, False, True}
          E^Pi > Pi^E => True
          1 + Exp[-200] > 1 => True
          Sqrt[8] == 2 Sqrt[2] => True
          {Log10[1000] == 3, Log[2/3, 9/4] == -2, Log2[9] > 3} => {True, True, True}
          !1 > 2 && 1 > 2 || 2 > 1 => True
          1 > 2 && 1/0 > 0 => False
          If[1 < 2, 3, 1/0] => 3
          If[1 > 2, a = 1]; 5 => 5
          Which[1 > 2, 1, Pi > 3, 2, True, 1/0] => 2
          """)
  void conditions(String text, String expected) {
    assertThat(plain(text)).isEqualTo(expected);
  }

  @Test
  void nonBreakingSpacesAreSpaces() {
    assertThat(plain("1" + (char) 0xA0 + "+" + (char) 0x202F + "2")).isEqualTo("3");
  }

  @Test
  void aLineBreakEndsADefinitionButNotAnOpenExpression() {
    assertThat(plain("a = 2\r\nb = (a\n+ 1)\na +\nb")).isEqualTo("5");
  }

  @Test
  void nSetsTheDigitsAndRoundsNothing() {
    assertThat(plain("N[2/3, 5]")).isEqualTo("0.66667");
    assertThat(plain("N[2/3, 2] 3 - 2")).isEqualTo("0");
    assertThat(plain("2/3 // N")).isEqualTo("0." + "6".repeat(29) + "7");
  }

  @Test
  void aResultCanBeReadBack() {
    Result result = Formula.parse("{1/8 - 250 I, {True}}").evaluate(10);
    assertThat(plain(result + " == {1/8 - 250 I, {True}}")).isEqualTo("True");
  }

  @Test
  void aReductionLeavesAnInnerIndexAlone() {
    Reduction reduced = Reduction.of("Table[k + Sum[k, {k, 1, 4}], {k, 2}]", Reduction.Goal.NAMED);
    assertThat(plain(reduced.result().wolfram())).isEqualTo("{11, 12}");
  }
}
