package dev.mellin.special.residue;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.ball.PowerSeries;
import dev.mellin.special.gamma.Gamma;
import dev.mellin.special.gamma.GammaProduct;
import dev.mellin.special.kernel.Progression;
import dev.mellin.special.plan.Target;
import java.util.ArrayList;
import java.util.List;

/** Sums residues one by one, each at the precision that its size calls for. Any scales will do. */
final class PointwiseSum {
  private PointwiseSum() {}

  /** Returns the sum over the poles to the right of Re s = c, without the kernel's constant. */
  static Ball of(Residues residues, double c, Target target) {
    Ball sum = Ball.ZERO;
    int prec = Limits.precision(target.bits(residues.logPeak(c)) + 48);
    for (PoleFamily family : residues.families()) {
      sum =
          sum.add(
              family(residues, family, (long) family.countRightOf(c), target, prec),
              Limits.MAX_PRECISION);
    }
    return sum.isZero() ? sum : sum.widen(target.logTolerance() - 8, true, Limits.MAX_PRECISION);
  }

  /** A change δ in L multiplies the Laurent series at a pole s by e^(-δs) e^(-δε). */
  static Progression progression(Residues residues, PoleFamily family, long count, int prec) {
    List<PowerSeries> polynomials = new ArrayList<>();
    for (Pole pole = family.pole(0); pole.k() < count; pole = family.after(pole)) {
      int order = pole.isOwn() ? pole.order() : 0;
      if (order <= 0) {
        polynomials.add(PowerSeries.constant(Ball.ZERO, 1));
      } else {
        PowerSeries laurent = pole.laurent(order, false, residues::logArgument, prec);
        polynomials.add(
            PowerSeries.of(
                order,
                j ->
                    laurent
                        .get(order - 1 - j)
                        .divide(Gamma.factorial(j, prec), prec)
                        .rotate(2 * j)));
      }
    }
    Ball start = family.pole(0).exponent().negate().ball(prec + 32);
    return new Progression(
        start, family.factor.scale().inverse().negate().ball(prec + 32), polynomials);
  }

  private static Ball family(
      Residues residues, PoleFamily family, long count, Target target, int prec) {
    Ball sum = Ball.ZERO;
    if (count == 0) {
      return sum;
    }
    double spread = Math.log((double) count + 1);
    // The family's own part of a simple residue, (-1)^k e^(L (b + k) / B) / (k! B), by recurrence.
    Pole pole = family.pole(0);
    Ball own =
        pole.timesPower(new GammaProduct(prec), pole.exponent(), residues::logArgument, prec)
            .times(family.factor.scale().ball(prec), -1)
            .value();
    Ball step =
        pole.timesPower(
                new GammaProduct(prec),
                family.factor.scale().inverse(),
                residues::logArgument,
                prec)
            .value();
    LonePoles lone = new LonePoles(family, residues.roughLogArgument(), prec);
    for (long k = 0; k < count; k++) {
      Limits.checkInterrupt();
      double size = lone.logSize(k);
      int wp = Double.isNaN(size) ? prec : Limits.precision(target.bits(size + spread));
      Ball residue =
          wp < prec
              ? lone.otherFactors(k, wp).times(own, 1).value()
              : exactly(residues, family.pole(k), spread, target);
      sum = sum.add(residue, Limits.MAX_PRECISION);
      own = own.multiply(step, prec).divide(-1 - k, prec);
    }
    return sum;
  }

  private static Ball exactly(Residues residues, Pole pole, double spread, Target target) {
    int order = pole.order();
    if (order <= 0 || !pole.isOwn()) {
      return Ball.ZERO;
    }
    double size = pole.logSize(residues.roughLogArgument()) + spread + 3 * (order - 1);
    int wp = Limits.precision(target.bits(size));
    return pole.laurent(order, false, residues::logArgument, wp).get(order - 1);
  }
}
