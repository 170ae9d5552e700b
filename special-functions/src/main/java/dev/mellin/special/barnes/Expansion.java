package dev.mellin.special.barnes;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.contour.Contours;
import dev.mellin.special.contour.Line;
import dev.mellin.special.kernel.Progression;
import dev.mellin.special.plan.Target;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An integral as stored residues and contour nodes, good for every L that is less than the one it
 * was made for by a real amount. Immutable.
 */
record Expansion(
    List<ExponentialSum> terms,
    double logError,
    double rightmost,
    Ball constant,
    int prec,
    String method) {
  /** An expansion with more terms would save too little for its size. */
  private static final double MAX_TERMS = 3000;

  private record Choice(double c, Line line, String method, double count) {}

  /** Returns the expansion with the fewest terms, or null if there is no short one. */
  static @Nullable Expansion of(Integral integral, Target target) {
    Contours contours = integral.contours();
    Choice best = null;
    for (int direction : new int[] {-1, 1}) {
      for (double c : new TruncatedResidues(direction).crossings(contours, target)) {
        Line line = integral.crossed(c) < MAX_TERMS ? contours.negligibleLine(c, target) : null;
        if (line != null) {
          best = shorter(best, new Choice(c, line, "prepared residues", integral.crossed(c)));
          break;
        }
      }
    }
    for (double c :
        best == null || best.count() > 300 ? integral.lowCrossings() : List.<Double>of()) {
      Line line = integral.crossed(c) < MAX_TERMS ? contours.trapezoidalLine(c, target) : null;
      if (line != null) {
        best =
            shorter(
                best,
                new Choice(
                    c,
                    line,
                    "prepared contour nodes",
                    integral.crossed(c) + 2.0 * (double) line.nodes()));
      }
    }
    return best == null || best.count() > MAX_TERMS ? null : build(integral, best, target);
  }

  private static Choice shorter(@Nullable Choice known, Choice next) {
    return known == null || next.count() < known.count() ? next : known;
  }

  private static @Nullable Expansion build(Integral integral, Choice choice, Target target) {
    double c = choice.c();
    double peak =
        Math.max(
            choice.line().logPeak(),
            Math.max(integral.left.logPeak(c), integral.right().logPeak(-c)));
    int prec = Limits.precision(target.bits(peak + Math.log(choice.count() + 1)));
    List<Progression> terms = new ArrayList<>(choice.line().terms().apply(prec));
    terms.addAll(integral.left.progressions(c, prec));
    integral.right().progressions(-c, prec).forEach(right -> terms.add(right.mirror()));
    if (terms.stream().anyMatch(each -> each.magnitude() >= Ball.UNKNOWN.magnitude())) {
      return null;
    }
    Ball constant = integral.kernel.constant(prec);
    return new Expansion(
        terms.stream().map(each -> new ExponentialSum(each, prec)).toList(),
        choice.line().logError(),
        choice.line().rightmost(),
        constant,
        prec,
        choice.method());
  }

  /** Returns the integral at L + δ, for a real δ &lt; 0; {@code real} says if its integrand is. */
  Ball at(Ball delta, boolean real) {
    if (delta.certainSign() >= 0) {
      return Ball.UNKNOWN;
    }
    double fall = Math.exp(rightmost > 0 ? delta.logUpper() : delta.logLower());
    Ball sum = Ball.error(Ball.above(logError + Ball.above(fall * rightmost)), false);
    for (ExponentialSum part : terms) {
      sum = sum.add(part.at(delta), prec);
    }
    return (real && sum.isFinite() ? sum.re() : sum).multiply(constant, prec);
  }
}
