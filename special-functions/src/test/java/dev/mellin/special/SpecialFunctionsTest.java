package dev.mellin.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import ch.obermuhlner.math.big.BigFloat;
import ch.obermuhlner.math.big.BigRational;
import dev.mellin.value.Guarantee;
import dev.mellin.value.MellinException;
import dev.mellin.value.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;
import org.apfloat.Aprational;
import org.junit.jupiter.api.Test;

class SpecialFunctionsTest {
  private static final List<Object> NONE = List.of();
  private static final MathContext WIDE = new MathContext(80);

  private static void assertRoundsFrom(Value value, BigDecimal truth) {
    assertThat(value.toBigDecimal())
        .isEqualByComparingTo(truth.round(new MathContext(value.digits(), RoundingMode.HALF_EVEN)));
    assertThat(value.toBigDecimal().subtract(truth).abs())
        .isLessThanOrEqualTo(new BigDecimal(value.radius()));
    assertThat(value.guarantee()).isEqualTo(Guarantee.PROVED);
  }

  @Test
  void everyFunctionReducesToAnElementaryOne() {
    BigDecimal exp = BigDecimalMath.exp(new BigDecimal("-2.5"), WIDE);
    BigDecimal log = BigDecimalMath.log(BigDecimal.valueOf(2), WIDE);
    List<List<Object>> unit = List.of(List.of(1, 1));
    assertRoundsFrom(SpecialFunctions.meijerG(NONE, NONE, List.of(0), NONE, "5/2", 50), exp);
    assertRoundsFrom(
        SpecialFunctions.foxH(
            List.of(),
            List.of(),
            List.of(List.of(0, "1/2")),
            List.of(),
            Exact.of("2.5").sqrt(),
            50),
        exp.add(exp));
    assertRoundsFrom(SpecialFunctions.foxWrightPsi(unit, unit, "-2.5", 50), exp);
    assertRoundsFrom(
        SpecialFunctions.foxWrightPsiStar(
            List.of(List.of(7, Exact.PI)), List.of(List.of(7, Exact.PI)), "-2.5", 50),
        exp);
    assertRoundsFrom(
        SpecialFunctions.mittagLefflerE(2, 1, -4, 50),
        BigDecimalMath.cos(BigDecimal.valueOf(2), WIDE));
    assertRoundsFrom(SpecialFunctions.hypergeometricPFQ(List.of(1, 1), List.of(2), -1, 50), log);
    assertRoundsFrom(SpecialFunctions.goyalLaddhaPhi(2, -1, 2, 1, 50), log);
    assertRoundsFrom(SpecialFunctions.lerchPhi("1/2", 1, 1, 50), log.add(log));
    assertRoundsFrom(SpecialFunctions.polyLog(1, "0.5", 50), log);
    assertRoundsFrom(SpecialFunctions.gamma("1/2", 50), BigDecimalMath.pi(WIDE).sqrt(WIDE));
  }

  @Test
  void everyNumberTypeIsReadExactly() {
    for (Object number :
        List.of(
            "0.1",
            "1/10",
            " 1e-1 ",
            "+.10",
            "1*^−1",
            "1\u00a0/\u202f10",
            BigFloat.context(5).valueOf("0.1"),
            new BigDecimal("0.1"),
            new Apfloat("0.1"),
            new Aprational("1/10"),
            new Apcomplex("(0.1,0)"),
            BigRational.valueOf(1, 10),
            BigComplex.valueOf(new BigDecimal("0.1")))) {
      Value value = Exact.of(number).multiply(10).subtract(1).evaluate(40);
      assertThat(value.re() + " " + value.radius()).as("%s", number).isEqualTo("0 0");
    }
    assertThat(Exact.of("2-3/4*I").evaluate(3)).hasToString("2.00e0 - 7.5e-1*I");
    assertThat(Exact.of("I/2").evaluate(2)).hasToString("0 + 5.0e-1*I");
    assertThat(Exact.of(new Apfloat("0.1", 5, 2)).evaluate(2)).hasToString("5.0e-1");
  }

  @Test
  void whatIsNoExactNumberIsRefusedWithTheCause() {
    assertThatThrownBy(() -> Exact.of(0.1)).hasMessageContaining("pass the string \"0.1\"");
    assertThatThrownBy(() -> Exact.of("1+x")).hasMessageContaining("column 2");
    assertThatThrownBy(() -> Exact.of("1 2")).hasMessageContaining("column 3");
    assertThatThrownBy(() -> Exact.of("")).isInstanceOf(MellinException.class);
    assertThatThrownBy(() -> Exact.of(BigFloat.NaN))
        .isInstanceOf(MellinException.class)
        .hasMessageContaining("not a finite number");
    assertThatThrownBy(() -> Exact.of(null)).hasMessage("a number is null");
    assertThatThrownBy(() -> SpecialFunctions.gamma(1, 0)).hasMessageContaining("digits");
    assertThatThrownBy(() -> SpecialFunctions.foxWrightPsi(List.of(List.of(1)), List.of(), 1, 5))
        .hasMessageContaining("two numbers");
  }

  @Test
  void apfloatsGlobalRadixChangesNoValue() {
    ApfloatContext context = (ApfloatContext) ApfloatContext.getContext().clone();
    context.setDefaultRadix(16);
    ApfloatContext.setThreadContext(context);
    try {
      Value value = Exact.of(new Apfloat("a.8")).multiply("1e20").evaluate(5);
      assertThat(value.toApfloat()).isEqualTo(new Apfloat("1.05e21", 5, 10));
      assertThat(value.toAprational().toString()).isEqualTo("1050000000000000000000");
    } finally {
      ApfloatContext.removeThreadContext();
    }
  }

  @Test
  void aValueConvertsToEachType() {
    Value pi = Exact.PI.evaluate(30);
    assertThat(pi.toDouble()).isEqualTo(Math.PI);
    assertThat(pi.toApfloat().precision()).isEqualTo(30);
    assertThat(pi.toApfloat().equalDigits(ApfloatMath.pi(40))).isGreaterThanOrEqualTo(29);
    assertThat(Exact.of("1/4").evaluate(5).toAprational()).isEqualTo(new Aprational("1/4"));
    assertThat(Exact.of("1/4").evaluate(5).toBigRational())
        .isEqualByComparingTo(BigRational.valueOf(1, 4));
    Value complex = Exact.of("1+2*I").evaluate(5);
    assertThat(complex.toBigComplex().im).isEqualByComparingTo("2");
    assertThat(complex.toApcomplex().imag().intValue()).isEqualTo(2);
    assertThatThrownBy(complex::toDouble).isInstanceOf(ArithmeticException.class);
    Value huge = Exact.of(10).pow("1e12").evaluate(3);
    assertThat(huge.re()).isEqualTo("1.00e1000000000000");
    assertThat(huge.toApfloat().scale()).isEqualTo(1_000_000_000_001L);
    assertThatThrownBy(huge::toBigDecimal).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void roundingCarriesAndSeesNearTies() {
    assertThat(Exact.of("9.9996").evaluate(4).re()).isEqualTo("1.000e1");
    assertThat(Exact.of("0.125").evaluate(2).re()).isEqualTo("1.2e-1");
    assertThat(Exact.PI.multiply("1e-20").add("0.125").evaluate(2).re()).isEqualTo("1.3e-1");
    assertThat(Exact.PI.multiply("-1e-20").add(1000).evaluate(4).re()).isEqualTo("1.000e3");
  }

  @Test
  void aTerminatingSeriesIsExact() {
    Value zero = SpecialFunctions.hypergeometricPFQ(List.of(-7, "5/3"), List.of("10/3"), 2, 30);
    assertThat(zero.re() + " " + zero.radius() + " " + zero.guarantee()).isEqualTo("0 0 PROVED");
  }

  @Test
  void aZeroThatIsNotSeenExactlyIsAbsolute() {
    Value zero =
        Exact.of(6).log().subtract(Exact.of(2).log()).subtract(Exact.of(3).log()).evaluate(30);
    assertThat(zero.guarantee()).isEqualTo(Guarantee.ABSOLUTE);
    assertThat(new BigDecimal(zero.radius())).isPositive().isLessThan(new BigDecimal("1e-100"));
  }

  @Test
  void fiveHundredParametersAreWithinTheLimit() {
    // The ratios telescope: this is 1F1(1; 251; z).
    List<Integer> a = IntStream.rangeClosed(1, 250).boxed().toList();
    List<Integer> b = IntStream.rangeClosed(2, 251).boxed().toList();
    assertThat(SpecialFunctions.hypergeometricPFQ(a, b, 3, 30).re())
        .isEqualTo(SpecialFunctions.hypergeometricPFQ(List.of(1), List.of(251), 3, 30).re());
    assertThatThrownBy(
            () -> SpecialFunctions.hypergeometricPFQ(Collections.nCopies(5000, 1), NONE, 1, 5))
        .hasMessageContaining("limit of 2000 parameters");
  }

  @Test
  void anInterruptEndsTheEvaluation() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> SpecialFunctions.gamma("1/3", 1000))
          .hasMessageContaining("interrupted");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void manyThreadsAtMixedPrecisionsGetTheResultsOfOne() {
    IntFunction<String> job =
        i ->
            SpecialFunctions.meijerG(
                    NONE, NONE, List.of(0, 0, i + "/7"), NONE, i + 1, 10 + i * 37 % 300)
                .re();
    List<String> parallel = IntStream.range(0, 40).parallel().mapToObj(job).toList();
    assertThat(parallel).isEqualTo(IntStream.range(0, 40).mapToObj(job).toList());
  }
}
