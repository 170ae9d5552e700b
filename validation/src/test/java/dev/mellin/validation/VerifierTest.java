package dev.mellin.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mellin.value.MellinException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
  private static Finding check(String formula, String... ranges) {
    return Verifier.standard().check(Claim.of(formula, ranges));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      textBlock =
          """
          holds :: Sin[x]^2 + Cos[x]^2 - 1 == 0 :: x=-10..10
          holds :: Gamma[z] Gamma[1 - z] == Pi/Sin[Pi z] :: z=-2-I..2+I
          holds :: Gamma[n] == (n - 1)! :: n=int:-2..9
          holds :: Sum[x^n/n!, {n, 0, Infinity}] == Exp[x] :: x=0..3
          holds :: Integrate[t^(s - 1) Exp[-t], {t, 0, Infinity}] == Gamma[s] :: s=0..3
          holds :: Integrate[Sin[n t], {t, -1, 1}] == 0 :: n=int:1..3
          holds :: y = x^2; D[y, x] == 2 x :: x=-1..1
          holds :: Sin[x]/x < 1 && {x, 2 x} == x {1, 2} :: x=(0..1]
          holds :: 1 - Erf[x] == Erfc[x] :: x=20..30
          fails :: Gamma[x + 1] == x Gamma[x] (1 + 10^-22) :: x=0.1..5
          fails :: Integrate[t^x, {t, 0, 1}] == (1 + 10^-22)/(x + 1) :: x=0.1..5
          fails :: Sqrt[(x - 0.001)^2] == x - 0.001 :: x=0..1
          fails :: Sqrt[(x - 0.001)^2] == x - 0.001 :: x=(0..1)
          fails :: Sqrt[(x - 0.999)^2] y == (0.999 - x) y :: x=(0..1) y=1..2
          fails :: If[0.30001 < x < 0.30002, 0, x] == x :: x=0..1
          fails :: x + Exp[-10^12 (x - 0.7137)^2] == x :: x=0..1
          fails :: Sin[10000 Pi x] == 0 :: x=0..1
          fails :: 1 - Erf[x] == 0 :: x=20..30
          fails :: (a^2 - b^2)/(a - b) == a + b :: a=0.1..0.9 b=0.15..0.95
          fails :: (1 - Exp[-a x])/a == Integrate[Exp[-a t], {t, 0, x}] :: a=-1..2 x=1..2
          fails :: Floor[x] + Floor[-x] == -1 :: x=2.5..3.5
          fails :: KroneckerDelta[m n, 17 19] == 0 :: m=int:1..20 n=int:1..20
          fails :: KroneckerDelta[n, 77] x == 0 :: n=int:1..100 x=1..2
          fails :: Log[z^2] == 2 Log[z] :: z=-1+I..1+2I
          fails :: Sum[x^n, {n, 0, Infinity}] == 1/(1 - x) :: x=-1..0.5
          diverges :: Sum[n! (-x)^n, {n, 0, Infinity}] == Exp[1/x] Gamma[0, 1/x]/x :: x=10^-6..10^-5
          diverges :: Integrate[t^a, {t, 0, 1}] == 1/(a + 1) :: a=-3..-1.5
          diverges :: Sum[1/n, {n, 1, Infinity}] == Sum[1/n, {n, 1, Infinity}] :: x=1
          ill-formed :: If[x > 5, y, x] == x :: x=0..1
          ill-formed :: {x, x} == {x, x, x} :: x=0..1
          ill-formed :: MeijerG[{2, 0, 0, 2}, {}, {0}, x] == x :: x=1..2
          ill-formed :: Sin[x == x :: x=0..1
          ill-formed :: x + 1 :: x=0..1
          ill-formed :: Sin[x] = x :: x=0..1
          undecided :: Gamma[-n] == Gamma[-n] :: n=int:0..3
          undecided :: If[x < 1, x, Limit[Sin[1/t], t -> 0]] == x :: x=0..2
          """)
  void reachesTheVerdict(String verdict, String formula, String ranges) {
    assertThat(check(formula, ranges.split(" ")).verdict()).hasToString(verdict);
  }

  @Test
  void aCounterexampleIsSimpleAndHasBothValues() {
    Counterexample found =
        check("Gamma[x + 1] == 2 x Gamma[x]", "x=0.1..5").counterexample().orElseThrow();
    assertThat(found.at()).isEqualTo(Map.of("x", "1"));
    assertThat(List.of(found.left(), found.right(), found.ratio()))
        .map(value -> value.orElseThrow().toDouble())
        .containsExactly(1.0, 2.0, 0.5);
  }

  @Test
  void anAssertionPassesOnlyWhatHolds() {
    Verifier verifier = Verifier.standard().withDigits(3).withRepairs();
    verifier.assertHolds(Claim.of("Gamma[x + 1] == x Gamma[x]", "x=0.1..5"));
    assertThatThrownBy(() -> verifier.assertHolds(Claim.of("(n + 1)! == n n!", "n=int:1..6")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(
            "(n + 1)! == n n!\nfails at n = 1", "ratio  2.00e0", "repair (n + 1)! == (n + 1) n!");
    assertThatThrownBy(() -> verifier.assertHolds(Claim.of("Gamma[0] == Gamma[0]")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("undecided");
  }

  @Test
  void settingsAreCheckedAndMayBeEndless() {
    Verifier standard = Verifier.standard();
    assertThatThrownBy(() -> standard.withDigits(0)).isInstanceOf(MellinException.class);
    assertThatThrownBy(() -> standard.withPoints(0)).isInstanceOf(MellinException.class);
    assertThatThrownBy(() -> standard.withTimeout(Duration.ZERO))
        .isInstanceOf(MellinException.class);
    Verifier patient = standard.withTimeout(ChronoUnit.FOREVER.getDuration()).withRepairs();
    assertThat(patient.check(Claim.of("x == -x", "x=1..2")).repairs()).contains("x == x");
  }

  @Test
  void theDigitsSetHowCloseIsCloseEnough() {
    Claim claim = Claim.of("Exp[x] == Exp[x] (1 + 10^-40)", "x=0..1");
    assertThat(Verifier.standard().check(claim).summary())
        .matches("holds at \\d+ points to 30 digits");
    assertThat(Verifier.standard().withDigits(50).check(claim).verdict()).isEqualTo(Verdict.FAILS);
  }

  @Test
  void aConditionNarrowsTheDomain() {
    Claim claim = Claim.of("Abs[a - b] == a - b", "a=0..1", "b=0..1");
    assertThat(Verifier.standard().check(claim.when("a >= b")).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(Verifier.standard().check(claim.when("a > 2")).verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void pointsWithoutValuesAreNotCounted() {
    Finding finding = check("Gamma[n] == (n - 1)!", "n=int:-2..4");
    assertThat(finding.points()).isEqualTo(4);
    assertThat(finding.skipped()).isEqualTo(3);
  }

  @Test
  void anUnboundNameHasItsPlace() {
    assertThat(check("x^2 == x y", "x=0..1").message()).startsWith("column 10: y is unbound");
  }

  @Test
  void aPointThatRunsOutOfTimeIsNoAgreement() {
    String slow = "Sum[Sum[1/(j^3 n^2 + Floor[Sqrt[n]]), {j, 1, Infinity}], {n, 1, Infinity}]";
    Verifier hasty = Verifier.standard().withTimeout(Duration.ofMillis(300));
    assertThat(hasty.check(Claim.of(slow + " == " + slow)).verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void anInterruptionIsNoVerdict() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> check("x == x", "x=0..1"))
          .isInstanceOf(MellinException.class)
          .hasMessageContaining("interrupted");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }
}
