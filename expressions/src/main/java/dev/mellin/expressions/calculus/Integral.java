package dev.mellin.expressions.calculus;

import dev.mellin.expressions.symbolic.Algebra;
import dev.mellin.expressions.symbolic.Estimates;
import dev.mellin.expressions.symbolic.Substitution;
import dev.mellin.expressions.term.Infinite;
import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.functions.ElementaryFunctions;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A definite integral along a straight path. The path is mapped to the real axis, cut at the
 * integrand's landmarks, and examined at each cut and each end for divergence.
 */
public final class Integral {
  private final Curve f;
  private final Symbolic x;
  private final Landmarks landmarks;

  Integral(Term integrand, Symbolic x) {
    this.f = new Curve(integrand, x);
    this.x = x;
    this.landmarks = new Landmarks(integrand, x);
  }

  /** The integral between two ends, each a number or {@link Infinite}. */
  public static Scalar of(Term integrand, Symbolic x, Term from, Term to) {
    if (integrand.equals(Algebra.ZERO)) {
      return Scalar.ZERO;
    }
    if (from instanceof Infinite start) {
      if (!(to instanceof Infinite)) {
        return of(integrand, x, to, from).negate();
      }
      Term middle = Term.of(start.base());
      return of(integrand, x, middle, to).subtract(of(integrand, x, middle, from));
    }
    Scalar a = Substitution.number(from);
    if (to instanceof Infinite end) {
      return end.direction().equals(Scalar.ONE) && a.isReal()
          ? new Integral(integrand, x).over(a, null)
          : new Integral(along(integrand, x, a, end.direction()), x).over(Scalar.ZERO, null);
    }
    Scalar b = Substitution.number(to);
    if (!a.isReal() || !b.isReal()) {
      return new Integral(along(integrand, x, a, b.subtract(a)), x).over(Scalar.ZERO, Scalar.ONE);
    }
    int order = b.subtract(a).signum();
    Integral integral = new Integral(integrand, x);
    return order == 0
        ? Scalar.ZERO
        : order > 0 ? integral.over(a, b) : integral.over(b, a).negate();
  }

  /** f(start + direction x) direction. */
  private static Term along(Term integrand, Symbolic x, Scalar start, Scalar direction) {
    Term path = Algebra.plus(Term.of(start), Algebra.times(Term.of(direction), x));
    return Algebra.times(Term.of(direction), new Substitution(Map.of(x, path)).apply(integrand));
  }

  /** A null end is +∞. */
  static MellinException diverges(Curve f, @Nullable Scalar end) {
    String place =
        end == null
            ? "towards infinity"
            : "at " + (end.asRational() != null ? end : "about " + (float) end.toComplex().re());
    return f.doubting(Divergence.because("the integral diverges " + place));
  }

  /** The integral over a real interval; a null end is +∞. */
  Scalar over(Scalar lower, @Nullable Scalar upper) {
    if (upper == null) {
      Waves waves = waves(lower, 1, true);
      Outlook outlook = outlook(waves, lower, 1, true);
      if (!waves.phases().isEmpty() && !decaysFast(waves)) {
        return oscillating(waves, lower);
      }
      if (outlook == Outlook.DIVERGES) {
        throw diverges(f, null);
      }
    } else if (!waves(lower, 1, false).phases().isEmpty()) {
      return inverted(lower, 1, lower.add(upper).divide(2), upper);
    } else if (!waves(upper, -1, false).phases().isEmpty()) {
      return inverted(upper, -1, lower.add(upper).divide(2), lower);
    }
    List<Scalar> cuts =
        upper == null ? landmarks.between(lower, null) : landmarks.allBetween(lower, upper);
    if (upper == null && !waves(lower, 1, false).phases().isEmpty()) {
      return over(lower, lower.add(1)).add(over(lower.add(1), null));
    }
    checkEnd(lower, 1);
    if (upper != null) {
      checkEnd(upper, -1);
    }
    cuts.forEach(this::checkInside);
    List<Piece> pieces = Piece.cut(lower, upper, cuts, 0);
    return Estimates.of(
        "Integrate",
        prec ->
            new Enclosure(
                Quadrature.integrate(f, landmarks, pieces, this::checkInside, prec),
                Quadrature.METHOD,
                false));
  }

  private void checkInside(Scalar point) {
    checkEnd(point, 1);
    checkEnd(point, -1);
  }

  private void checkEnd(Scalar end, int direction) {
    if (f.cost() != Curve.Cost.LIGHT || isRegular(end, direction)) {
      return;
    }
    if (outlook(waves(end, direction, false), end, direction, false) == Outlook.DIVERGES) {
      throw diverges(f, end);
    }
  }

  /** A finite value on a whole neighbourhood spares the far field's high precision. */
  private boolean isRegular(Scalar end, int direction) {
    Point near = new Point(end, Ball.error(-60, true).add(Ball.of(direction).scale(-200), 64));
    return !f.isExact() && f.at(near, 64).isFinite();
  }

  private Outlook outlook(Waves waves, Scalar end, int direction, boolean infinite) {
    return waves.phases().isEmpty() ? FarField.ofEnd(f, end, direction, infinite) : Outlook.UNKNOWN;
  }

  private Waves waves(Scalar end, int direction, boolean infinite) {
    int sign = infinite ? 1 : -1;
    return Waves.of(
        f.term,
        x,
        new Point(end, Ball.of(direction).scale(sign * 64L)),
        new Point(end, Ball.of(direction).scale(sign * 128L)));
  }

  /** Whether the amplitude dies so soon that the waves need no care. */
  private boolean decaysFast(Waves waves) {
    Curve amplitude = new Curve(waves.amplitude(), x);
    if (amplitude.cost() == Curve.Cost.OPAQUE
        || FarField.ofEnd(amplitude, Scalar.ZERO, 1, true) == Outlook.DIVERGES) {
      return false;
    }
    Waves.Rhythm rhythm = waves.rhythm(x);
    double reach =
        rhythm == null
            ? 0x1p20
            : Math.pow(600 / rhythm.rate().toComplex().re(), 1 / rhythm.power().toComplex().re());
    Polar near = FarField.probe(amplitude, Point.at(Ball.of(reach / 64)), 64);
    Polar far = FarField.probe(amplitude, Point.at(Ball.of(reach)), 64);
    return !waves.bounded() && rhythm == null
        || near.isKnown() && far.isKnown() && far.logSize() < near.logSize() - 100;
  }

  /** The series of the integrals over half periods of the fastest wave. */
  private Scalar oscillating(Waves waves, Scalar lower) {
    Waves.Rhythm rhythm = waves.rhythm(x);
    if (rhythm == null) {
      throw MellinException.unsupported(
          "the integrand oscillates without end, and its phases are not multiples of one power");
    }
    Scalar unit = Scalar.PI.divide(rhythm.rate());
    Scalar root = rhythm.power().inverse();
    double start = Math.max(0, lower.toComplex().re());
    double halfPeriods = Math.pow(start, rhythm.power().toComplex().re()) / unit.toComplex().re();
    Scalar first = Scalar.of(Rational.of(Ball.of(halfPeriods * (1 + 1e-12) + 1.5).floor(0)));
    Term node =
        Algebra.power(Algebra.times(Term.of(unit), Algebra.plus(x, Term.of(first))), Term.of(root));
    Scalar begin = Substitution.at(node, x, Scalar.ZERO);
    Scalar parts = inParts(begin);
    if (parts != null) {
      return over(lower, begin).add(parts);
    }
    // A half period is about node / index long.
    Term size =
        Algebra.times(
            new Substitution(Map.of(x, node)).apply(waves.amplitude()), Algebra.over(node, x));
    Outlook outlook = waves.bounded() ? FarField.ofSeries(new Curve(size, x)) : Outlook.UNKNOWN;
    if (outlook == Outlook.PERSISTS && isExplosive(waves)) {
      throw diverges(f, null);
    }
    Scalar tail =
        Series.ofPanels(
            j ->
                panel(
                    Substitution.at(node, x, Scalar.of(j)),
                    Substitution.at(node, x, Scalar.of(j + 1L))),
            switch (outlook) {
              case DIVERGES -> Outlook.VANISHES;
              case PERSISTS -> Outlook.UNKNOWN;
              default -> outlook;
            },
            reach(rhythm, first, lower));
    return over(lower, begin).add(tail);
  }

  /**
   * The tail term by term, if the terms are plain waves and steady ones that could hide in them.
   */
  private @Nullable Scalar inParts(Scalar begin) {
    List<Term> steady = new ArrayList<>();
    List<Term> wavy = new ArrayList<>();
    for (Term summand : Algebra.summands(Algebra.expand(Waves.linearised(f.term)))) {
      Waves waves = new Integral(summand, x).waves(begin, 1, true);
      (waves.phases().isEmpty() ? steady : wavy).add(summand);
      if (!waves.phases().isEmpty() && !waves.isPlain(summand)) {
        return null;
      }
    }
    if (steady.isEmpty() || wavy.isEmpty() || !landmarks.between(begin, null).isEmpty()) {
      return null;
    }
    return new Integral(Algebra.plus(steady), x)
        .over(begin, null)
        .add(new Integral(Algebra.plus(wavy), x).over(begin, null));
  }

  private Scalar panel(Scalar lower, Scalar upper) {
    if (f.isStepped() || !landmarks.between(lower, upper).isEmpty()) {
      return over(lower, upper);
    }
    return Estimates.of(
        "Integrate",
        prec -> {
          Ball value = Legendre.integrate(f, lower, upper, prec);
          return new Enclosure(value.isFinite() ? value : over(lower, upper).ball(prec), "", false);
        });
  }

  private boolean isExplosive(Waves waves) {
    Point far = Point.at(Ball.ONE.scale(1 << 20));
    return FarField.probe(new Curve(waves.amplitude(), x), far, 128).logSize() > 1e12;
  }

  /** The index of the half period that holds the amplitude's last landmark. */
  private double reach(Waves.Rhythm rhythm, Scalar first, Scalar lower) {
    List<Scalar> marks = new Landmarks(waves(lower, 1, true).amplitude(), x).between(lower, null);
    if (marks.isEmpty()) {
      return 0;
    }
    Scalar last = ElementaryFunctions.abs(marks.get(marks.size() - 1));
    Scalar index = last.pow(rhythm.power()).multiply(rhythm.rate()).divide(Scalar.PI);
    return index.subtract(first).toComplex().re();
  }

  /** Moves an end at which the integrand oscillates to infinity, by x = end ± 1/u. */
  private Scalar inverted(Scalar end, int direction, Scalar middle, Scalar other) {
    Term inverse = Algebra.over(Algebra.ONE, x);
    Term path = Algebra.plus(Term.of(end), Algebra.times(Algebra.number(direction), inverse));
    Term moved = Algebra.times(new Substitution(Map.of(x, path)).apply(f.term), inverse, inverse);
    Scalar start = middle.subtract(end).multiply(direction).inverse();
    Scalar rest = direction > 0 ? over(middle, other) : over(other, middle);
    return new Integral(moved, x).over(start, null).add(rest);
  }
}
