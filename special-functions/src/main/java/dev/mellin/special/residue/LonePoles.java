package dev.mellin.special.residue;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.gamma.DoubleGamma;
import dev.mellin.special.gamma.GammaProduct;
import dev.mellin.special.kernel.GammaFactor;
import java.util.ArrayList;
import java.util.List;

/**
 * The simple poles of a family at which doubles show that no other factor has a pole or a zero.
 * Their residues need no exact arguments.
 */
final class LonePoles {
  private static final double CLEARANCE = 1e-6;

  /** Up to this size, doubles give an argument to far better than the clearance. */
  private static final double MAX_ARGUMENT = 1e7;

  /** Another factor, whose argument at the kth pole is first - k step. */
  private record Other(
      Scalar first,
      Scalar step,
      int power,
      Complex roughFirst,
      double roughStep,
      Ball firstBall,
      Ball stepBall) {
    boolean isRational() {
      return first.asRational() != null && step.asRational() != null;
    }
  }

  private final GammaFactor own;
  private final Complex logArgument;
  private final List<Other> others = new ArrayList<>();
  private final int prec;

  /** Takes the highest precision that will be asked for. */
  LonePoles(PoleFamily family, Complex logArgument, int prec) {
    this.own = family.factor;
    this.logArgument = logArgument;
    this.prec = prec + 64;
    for (int j = 0; j < family.ratios.size(); j++) {
      Scalar first = family.firstArguments.get(j);
      Scalar step = family.ratios.get(j);
      if (j != family.index) {
        others.add(
            new Other(
                first,
                step,
                family.kernel.factors().get(j).power(),
                first.toComplex(),
                step.toComplex().re(),
                first.ball(this.prec),
                step.ball(this.prec)));
      }
    }
  }

  /** Estimates the logarithm of the kth residue without the kernel's constant; NaN if not lone. */
  double logSize(long k) {
    double log =
        own.roughOffset().add((double) k).multiply(logArgument).re() / own.roughScale()
            - DoubleGamma.logAbs(k + 1.0, 0)
            - Math.log(own.roughScale());
    for (Other other : others) {
      double move = (double) k * other.roughStep();
      double x = other.roughFirst().re() - move;
      double y = other.roughFirst().im();
      if (Complex.abs(x - Math.min(0, Math.rint(x)), y) < CLEARANCE
          || other.roughFirst().abs() + Math.abs(move) > MAX_ARGUMENT) {
        return Double.NaN;
      }
      log += other.power() * DoubleGamma.logAbs(x, y);
    }
    return own.power() == 1 ? log : Double.NaN;
  }

  /** Returns the product of the factors of K but the family's own, at the kth pole. */
  GammaProduct otherFactors(long k, int wp) {
    GammaProduct product = new GammaProduct(wp);
    for (Other other : others) {
      if (other.isRational()) {
        product.timesGamma(other.first().add(other.step().multiply(-k)), other.power());
      } else {
        Ball argument = other.firstBall().add(other.stepBall().multiply(-k, prec), prec);
        product.timesGamma(argument.round(wp + 64), other.power());
      }
    }
    return product;
  }
}
