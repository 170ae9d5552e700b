package dev.mellin.special.lerch;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Constants;
import dev.mellin.special.ball.Cost;
import dev.mellin.special.ball.Exponential;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.ball.Logarithm;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.gamma.DoubleGamma;
import dev.mellin.special.gamma.GammaProduct;
import dev.mellin.special.gamma.HurwitzZeta;
import dev.mellin.special.plan.Plan;
import dev.mellin.special.plan.Target;

/**
 * The polylogarithm z Φ*_1(z, s, 1) by Jonquière's formula, for z outside [0, 1]: with r = 1 - s
 * and x = log(-z) / 2πi, it is Γ(r) (2π)^-r (i^r ζ(r, 1/2 + x) + i^-r ζ(r, 1/2 - x)).
 */
final class PolyLogInversion {
  private PolyLogInversion() {}

  static Plan plan(Phi phi, Target target) {
    if (!phi.mu().equals(Scalar.ONE) || !phi.a().equals(Scalar.ONE)) {
      return Plan.NONE;
    }
    Complex r = Complex.ONE.subtract(phi.s().toComplex());
    Ball z = phi.z().rough();
    Ball log = Logarithm.log(z.negate(), 56);
    boolean onSegment = z.isReal() && z.certainSign() >= 0 && z.add(-1, 64).certainSign() <= 0;
    boolean nearPole = r.re() < 0.5 && Complex.abs(r.re() - Math.rint(r.re()), r.im()) < 1e-9;
    if (onSegment || nearPole || !(log.logRadius() < -30 && log.logUpper() < 7 && r.abs() < 50)) {
      return Plan.NONE;
    }
    // The first term of each ζ sets its absolute error.
    Complex x = log.toComplex().divide(new Complex(0, 2 * Math.PI));
    double first = Math.max(logTerm(r, x, 1), logTerm(r, x, -1));
    double front = DoubleGamma.logAbs(r.re(), r.im()) - r.re() * Math.log(2 * Math.PI);
    double bits = target.bits(front + first - z.logLower()) + 4;
    boolean conjugate = phi.s().isReal() && log.isReal();
    double each = (6 + bits / 6 + r.abs()) * 6 * Cost.exponential(bits);
    return new Plan(
        "Hurwitz zeta functions",
        (conjugate ? 1 : 2) * each,
        () -> value(phi, conjugate, Limits.precision(bits)));
  }

  private static double logTerm(Complex r, Complex x, int sign) {
    Complex base = x.multiply(sign).add(0.5);
    return base.abs() < 1e-6
        ? Double.POSITIVE_INFINITY
        : -r.multiply(base.log()).re() - sign * Math.PI / 2 * r.im();
  }

  private static Ball value(Phi phi, boolean conjugate, int prec) {
    int wp = prec + 40;
    Scalar order = Scalar.ONE.subtract(phi.s());
    Ball r = order.ball(wp + 40);
    Ball z = phi.z().ball(wp + 40);
    Ball twoPi = Constants.pi(wp + 40).scale(1);
    Ball x = Logarithm.log(z.negate(), wp + 40).divide(twoPi, wp + 40).rotate(-1);
    Ball first = part(r, x, 1, prec);
    Ball sum = conjugate ? first.re().scale(1) : first.add(part(r, x, -1, prec), wp);
    return new GammaProduct(prec)
        .timesGamma(order, 1)
        .timesExp(r.multiply(Logarithm.log(twoPi, wp), wp).negate())
        .times(sum, 1)
        .times(z, -1)
        .value();
  }

  private static Ball part(Ball r, Ball x, int sign, int prec) {
    Ball base = x.rotate(1 - sign).add(Ball.ONE.scale(-1), Limits.MAX_PRECISION);
    Ball turn = Exponential.expPiI(r.scale(-1).rotate(1 - sign), prec + 4);
    return HurwitzZeta.zeta(r, base, prec).multiply(turn, prec + 4);
  }
}
