package dev.mellin.distributions.numeric;

import dev.mellin.distributions.arithmetic.Balls;
import dev.mellin.distributions.arithmetic.Duals;
import dev.mellin.distributions.arithmetic.Positive;
import dev.mellin.distributions.law.DoubleLaw;
import dev.mellin.distributions.law.Generator;
import dev.mellin.distributions.law.Law;
import dev.mellin.distributions.law.Point;
import dev.mellin.distributions.law.PowerTerm;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.ball.Exponential;
import dev.mellin.special.ball.Logarithm;
import dev.mellin.special.ball.Powers;
import dev.mellin.special.exact.Refinement;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The local extrema of the density or the hazard, from the signs of its derivative on a grid.
 *
 * <p>The grid follows the quantiles from 10^-300 to 1 - 10^-300, and goes on to wherever the two
 * terms of the baseline's hazard trade places, and while the tails show that a turn is missing.
 * Each extremum is enclosed, but that none is missed is not proved.
 */
public final class TurningPoints {
  /** The function whose extrema are sought. */
  public enum Curve {
    DENSITY,
    HAZARD
  }

  /** A local extremum. */
  public record Turn(Scalar x, boolean maximum) {}

  private static final int MAX_PRECISION = 2600;

  private final Law law;
  private final Curve curve;
  private final NavigableMap<Double, Ball> slopes = new TreeMap<>();

  public TurningPoints(Law law, Curve curve) {
    this.law = law;
    this.curve = curve;
    boolean constant = curve == Curve.HAZARD && isExponential(law);
    if (!constant) {
      grid().forEach(this::sample);
      extendBelow();
      extendAbove();
      probeDips();
    }
  }

  private static boolean isExponential(Law law) {
    return law.layers().isEmpty()
        && law.hazardTerms().size() == 1
        && law.hazardTerms().get(0).power().equals(Scalar.ONE);
  }

  /** Returns 1 if the curve starts by rising, -1 if by falling, and 0 if it is constant. */
  public int initialDirection() {
    int order = law.nearZero().power().add(-1).signum();
    return order != 0 || slopes.isEmpty() ? order : slopes.firstEntry().getValue().certainSign();
  }

  /** Returns the extrema in (0, ∞), from left to right. */
  public List<Turn> turns() {
    List<Turn> turns = new ArrayList<>();
    int sign = initialDirection();
    double before = Double.NaN;
    for (Map.Entry<Double, Ball> entry : slopes.entrySet()) {
      double t = entry.getKey();
      if (entry.getValue().certainSign() != sign) {

        turns.add(sign > 0 ? new Turn(root(t, before), true) : new Turn(root(before, t), false));
        sign = -sign;
      }
      before = t;
    }
    return turns;
  }

  private Scalar root(double falling, double rising) {
    return law.property(
        "turning point of " + curve + " between " + falling + " and " + rising,
        List.of(),
        prec ->
            new Enclosure(
                Exponential.exp(Root.between(this::slope, falling, rising, prec + 4), prec),
                "RootFinding",
                false));
  }

  private NavigableSet<Double> grid() {
    NavigableSet<Double> grid = new TreeSet<>();
    DoubleLaw doubles = DoubleLaw.of(law);
    for (int j = -72; j <= 72; j++) {
      double logit = Math.sinh(j / 10.0) * 1.04;
      grid.add(Inversion.roughLogQuantile(law, doubles, Math.log(Math.log1p(Math.exp(logit)))));
    }
    List<Double> quantiles = new ArrayList<>(grid);
    for (int i = 1; i < quantiles.size(); i++) {
      grid.add((quantiles.get(i - 1) + quantiles.get(i)) / 2);
    }
    List<PowerTerm> terms = law.hazardTerms();
    if (terms.size() == 2) {
      double gap = terms.get(1).power().subtract(terms.get(0).power()).toComplex().re();
      double crossing =
          terms.get(0).coefficient().rough().logUpper()
              - terms.get(1).coefficient().rough().logUpper();
      boolean farOut =
          curve == Curve.HAZARD && !law.composition().generators().contains(Generator.BURR_X);
      double end =
          farOut
              ? 1e3 / terms.get(1).power().toComplex().re() + Math.abs(grid.last())
              : grid.last();
      for (int j = -80; j <= 40; j++) {
        double t = (crossing + j / 2.0) / gap;
        if (t > quantiles.get(0) && t < end) {
          grid.add(t);
        }
      }
    }
    return grid;
  }

  /** Goes on towards 0 while a change of sign must still lie there. */
  private void extendBelow() {
    while (!slopes.isEmpty()
        && (slopes.firstEntry().getValue().certainSign() != initialDirection()
            || hidesTurnBelow())) {
      extendTo(slopes.firstKey() - 1 - Math.abs(slopes.firstKey()));
    }
  }

  /**
   * Where the curve has a finite limit at 0, the derivative is a sum of powers of x. If a lower
   * power of the other sign is still to take over, its logarithm is concave in t, and more so
   * further down.
   */
  private boolean hidesTurnBelow() {
    if (!law.nearZero().power().equals(Scalar.ONE)) {
      return false;
    }
    int prec = 320;
    Ball[] logs = new Ball[4];
    for (int j = 0; j < logs.length; j++) {
      Ball t = Ball.of(slopes.firstKey()).add(j, prec);
      Ball slope = Refinement.until(bits -> slope(t, bits), ball -> ball.accuracy() > prec);
      logs[j] = Logarithm.log(Powers.abs(slope, prec), prec);
    }
    Ball lower = logs[0].add(logs[2], prec).subtract(logs[1].scale(1), prec);
    Ball higher = logs[1].add(logs[3], prec).subtract(logs[2].scale(1), prec);
    return lower.certainSign() < 0 && lower.subtract(higher, prec).certainSign() < 0;
  }

  /** Goes on towards ∞ until the hazard has the direction in which it must end. */
  private void extendAbove() {
    List<PowerTerm> terms = law.hazardTerms();
    if (curve == Curve.DENSITY || terms.isEmpty() || slopes.isEmpty()) {
      return;
    }
    int end =
        law.upperTail().rate() == null
            ? 1
            : terms.size() == 1 && terms.get(0).power().equals(Scalar.ONE) ? 0 : -1;
    while (slopes.lastEntry().getValue().certainSign() == -end) {
      extendTo(slopes.lastKey() + 1 + Math.abs(slopes.lastKey()) / 4);
    }
  }

  private void extendTo(double t) {
    Ball slope = Refinement.until(bits -> slope(Ball.of(t), bits), ball -> !ball.mayBeZero());
    if (slope.mayBeZero() || Math.abs(t) > 1e12) {
      throw MellinException.limit(
          "a turning point lies too far out in a tail for the limit of the search");
    }
    slopes.put(t, slope);
  }

  /** Records the derivative at t, unless it cannot be told from 0. */
  private void sample(double t) {
    for (int prec = 80; prec <= MAX_PRECISION; prec *= 2) {
      Ball slope = slope(Ball.of(t), prec);
      if (slope.accuracy() > 40 && !slope.isZero()) {
        slopes.put(t, slope);
        return;
      }
    }
  }

  /** Two close extrema show on the grid only as a dip of the derivative towards 0. */
  private void probeDips() {
    List<Double> ts = new ArrayList<>(slopes.keySet());
    for (int i = 1; i + 1 < ts.size(); i++) {
      double a = ts.get(i - 1);
      double t = ts.get(i);
      double b = ts.get(i + 1);
      int sign = slopes.getOrDefault(t, Ball.ZERO).certainSign();
      for (int step = 0; step < 80 && isDip(size(a, sign), size(t, sign), size(b, sign)); step++) {
        boolean left = t - a > b - t;
        double probe = (t + (left ? a : b)) / 2;
        sample(probe);
        if (size(probe, sign) < size(t, sign)) {
          a = left ? a : t;
          b = left ? t : b;
          t = probe;
        } else {
          a = left ? probe : a;
          b = left ? b : probe;
        }
      }
    }
  }

  private static boolean isDip(double before, double middle, double after) {
    return middle < before && middle < after && Math.max(before, after) - middle > 1e-3;
  }

  /** Returns the logarithm of the derivative's modulus, or NaN if it has not that sign. */
  private double size(double t, int sign) {
    Ball slope = slopes.getOrDefault(t, Ball.ZERO);
    return slope.certainSign() == sign ? slope.logUpper() : Double.NaN;
  }

  /** Returns the derivative of the curve's logarithm in t = log x. */
  private Ball slope(Ball t, int prec) {
    Duals<Ball> in = new Duals<>(new Balls(prec));
    Positive<Duals.Dual<Ball>> x = Positive.exp(in, new Duals.Dual<>(t, Ball.ONE));
    Point<Duals.Dual<Ball>> p =
        law.composition().at(law.values().stream().map(v -> in.constant(v.ball(prec))).toList(), x);
    return (curve == Curve.DENSITY ? p.densityOfLog() : p.slope().times(p.lower()))
        .log()
        .slope()
        .add(-1, prec);
  }
}
