package dev.mellin.distributions.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mellin.distributions.law.Baseline;
import dev.mellin.distributions.law.Composition;
import dev.mellin.distributions.law.Generator;
import dev.mellin.special.ball.Ball;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Derivatives of the log-density in the parameters, against differences taken in 400-bit balls. */
class JetsTest {
  private static final int PREC = 400;
  private static final int STEP = 60;

  static Stream<Composition> compositions() {
    return Stream.of(Baseline.values())
        .flatMap(b -> Stream.of(Generator.values()).map(g -> new Composition(b, List.of(g))));
  }

  @ParameterizedTest
  @MethodSource("compositions")
  void gradientAndHessianAreExact(Composition c) {
    int n = c.baseline().arity() + c.generators().get(0).arity();
    double[] p = new Random(n).doubles(n, 0.3, 0.9).toArray();
    if (c.baseline() == Baseline.EXPONENTIAL_WEIBULL) {
      p[0] = 0;
    }
    Jets jets = new Jets(n, true);
    for (double x : new double[] {0.1, 4}) {
      double[] jet =
          c.logDensity(
              IntStream.range(0, n).mapToObj(i -> jets.variable(i, p[i])).toList(),
              Positive.of(jets, jets.of(x)));
      for (int i = 0; i < n; i++) {
        Ball first = moved(c, p, x, i, -1).subtract(moved(c, p, x, -1, -1), PREC);
        assertClose(jets.derivative(jet, i), first.scale(STEP));
        for (int j : new int[] {i, n - 1, 0}) {
          Ball second =
              moved(c, p, x, i, j).subtract(moved(c, p, x, -1, j), PREC).subtract(first, PREC);
          assertClose(jets.derivative(jet, i, j), second.scale(2 * STEP));
        }
      }
    }
  }

  private static void assertClose(double value, Ball difference) {
    double expected = difference.toComplex().re();
    assertThat(value).isCloseTo(expected, within(1e-10 * (1 + Math.abs(expected))));
  }

  private static Ball moved(Composition c, double[] p, double x, int i, int j) {
    List<Ball> values =
        IntStream.range(0, p.length)
            .mapToObj(
                k ->
                    Ball.of(p[k])
                        .add(Ball.of((k == i ? 1 : 0) + (k == j ? 1 : 0)).scale(-STEP), PREC))
            .toList();
    return c.logDensity(values, Positive.of(new Balls(PREC), Ball.of(x)));
  }
}
