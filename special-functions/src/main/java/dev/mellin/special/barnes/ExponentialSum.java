package dev.mellin.special.barnes;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Exponential;
import dev.mellin.special.ball.Polynomial;
import dev.mellin.special.ball.PowerSeries;
import dev.mellin.special.kernel.Progression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A {@link Progression} tabulated for many δ &lt; 0. Counted from its rightmost point it is made of
 * polynomials in e^(-δ step), which is in the unit disc. Immutable.
 */
final class ExponentialSum {
  /** A polynomial that stands before i^turns δ^degree. */
  private record Part(Polynomial polynomial, int turns, int degree) {}

  private final Ball start;
  private final Ball step;
  private final int prec;
  private final List<Part> parts = new ArrayList<>();

  /** The parts are divided by 2^peak. */
  private final long peak;

  /** Takes a progression whose terms are finite, and the bits wanted of its largest. */
  ExponentialSum(Progression progression, int prec) {
    List<PowerSeries> terms = new ArrayList<>(progression.polynomials());
    boolean rising = progression.step().certainSign() > 0;
    if (rising) {
      Collections.reverse(terms);
    }
    Ball span = progression.step().multiply(rising ? terms.size() - 1L : 0, prec + 32);
    this.start = progression.start().add(span, prec + 32);
    this.step = rising ? progression.step().negate() : progression.step();
    this.prec = prec;
    this.peak = progression.magnitude();
    int length = terms.stream().mapToInt(PowerSeries::length).max().orElse(0);
    for (int degree = 0; degree < length; degree++) {
      tabulate(terms, Ball::re, 0, degree);
      tabulate(terms, Ball::im, 1, degree);
    }
  }

  private void tabulate(List<PowerSeries> terms, UnaryOperator<Ball> part, int turns, int degree) {
    Ball[] coefficients =
        terms.stream()
            .map(term -> degree < term.length() ? part.apply(term.get(degree)) : Ball.ZERO)
            .map(coefficient -> coefficient.scale(-peak))
            .toArray(Ball[]::new);
    if (!Arrays.stream(coefficients).allMatch(Ball::isZero)) {
      parts.add(
          new Part(new Polynomial(coefficients, Double.NEGATIVE_INFINITY, 0, prec), turns, degree));
    }
  }

  Ball at(Ball delta) {
    if (parts.isEmpty()) {
      return Ball.ZERO;
    }
    Ball ratio = Exponential.exp(delta.multiply(step, prec + 16).negate(), prec + 16);
    Ball sum = Ball.ZERO;
    for (Part part : parts) {
      Ball value = part.polynomial().series(ratio, prec).rotate(part.turns());
      sum = sum.add(value.multiply(delta.pow(part.degree(), prec), prec), prec);
    }
    Ball front = Exponential.exp(delta.multiply(start, prec + 32).negate(), prec);
    return sum.multiply(front, prec).scale(peak);
  }
}
