package dev.mellin.special.kernel;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.PowerSeries;
import java.util.List;

/**
 * Terms of an integral that lie at the points s = start + k step, as functions of a change δ in L:
 * the sum over k of e^(-δs) times a polynomial in δ, which is a constant except at a multiple pole.
 */
public record Progression(Ball start, Ball step, List<PowerSeries> polynomials) {
  /** Returns the largest {@link Ball#magnitude} of a coefficient. */
  public long magnitude() {
    long largest = Ball.ZERO.magnitude();
    for (PowerSeries polynomial : polynomials) {
      for (int j = 0; j < polynomial.length(); j++) {
        largest = Math.max(largest, polynomial.get(j).magnitude());
      }
    }
    return largest;
  }

  /** Returns the same terms, for the mirrored kernel. */
  public Progression mirror() {
    Ball minusOne = Ball.of(-1);
    return new Progression(
        start.negate(),
        step.negate(),
        polynomials.stream().map(p -> p.rescale(minusOne, Integer.MAX_VALUE / 4)).toList());
  }
}
