package dev.mellin.expressions.calculus;

import dev.mellin.distributions.law.DoubleLaw;
import dev.mellin.distributions.law.Law;
import dev.mellin.expressions.symbolic.Algebra;
import dev.mellin.expressions.symbolic.Derivative;
import dev.mellin.expressions.symbolic.Estimates;
import dev.mellin.expressions.symbolic.Shorthand;
import dev.mellin.expressions.symbolic.Substitution;
import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.ball.Limits;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import dev.mellin.special.input.Inputs;
import dev.mellin.value.MellinException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The places where a term may jump, bend, blow up or peak, which sampling alone could miss. They
 * are read off its form, as the zeros of its conditions, moduli and bases, and the turning points
 * of its exponents and denominators.
 */
public final class Landmarks {
  private static final int STEEP = 32;
  private static final int COMPARISON = 320;
  private static final int MAX_CUTS = 512;
  private static final double[] FINITE_GRID = grid(true);
  private static final double[] INFINITE_GRID = grid(false);

  private final Symbolic x;
  private final Set<Term> seen = new HashSet<>();
  private final Set<Term> watched = new LinkedHashSet<>();
  private final List<Scalar> exactZeros = new ArrayList<>();
  private final List<Curve> curves = new ArrayList<>();

  public Landmarks(Term term, Symbolic x) {
    this.x = x;
    visit(term);
  }

  private static double[] grid(boolean finite) {
    TreeSet<Double> points = new TreeSet<>();
    for (int k : new int[] {60, 40, 28, 20, 14, 10, 8, 6, 5}) {
      points.add(Math.scalb(1.0, -k));
      points.add(finite ? 1 - Math.scalb(1.0, -Math.min(k, 52)) : Math.scalb(1.0, k));
    }
    for (int i = 1; i < 16; i++) {
      points.add(finite ? (i + 0.0625) / 16 : Math.pow(1.5, i - 8.125));
    }
    return points.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private void visit(Term term) {
    if (term instanceof Term.Items list) {
      list.items().forEach(this::visit);
    }
    if (!(term instanceof Symbolic call) || !Algebra.depends(call, x) || !seen.add(call)) {
      return;
    }
    Term expanded = Shorthand.expand(call);
    if (expanded != null) {
      visit(expanded);
    } else if (!call.isVariable()) {
      inspect(call, call.argument(0));
      call.arguments().forEach(this::visit);
    }
  }

  private void inspect(Symbolic call, Term first) {
    List<Term> all = call.arguments();
    switch (call.head()) {
      case "Abs", "Sign", "UnitStep" -> watchSwitch(first);
      case "Log" -> watch(first, Curve.Cost.HEAVY);
      case "Less",
          "LessEqual",
          "Greater",
          "GreaterEqual",
          "Equal",
          "Unequal",
          "Min",
          "Max",
          "KroneckerDelta" -> {
        for (int i = 0; i < all.size(); i++) {
          for (int j = 0; j < i; j++) {
            if (isNumber(all.get(i)) && isNumber(all.get(j))) {
              watchSwitch(Algebra.minus(all.get(i), all.get(j)));
            }
          }
        }
      }
      case "Floor", "Ceiling" -> watchWhole(first);
      case "Round" -> watchWhole(Algebra.plus(first, Algebra.HALF));
      case "Mod" -> watchWhole(Algebra.over(first, call.argument(1)));
      case "Exp", "ArcTan", "Erf", "Erfc" -> {
        watch(first, null);
        watchTurns(first);
      }
      case "Gamma" -> watch(first, null);
      case "StirlingS1", "StirlingS2" -> watch(Algebra.minus(first, call.argument(1)), null);
      case "PDF", "CDF", "SurvivalFunction" -> {
        if (first instanceof Term.Distribution distribution && isNumber(call.argument(1))) {
          watchLaw(distribution.law(), call.argument(1));
        }
      }
      case "Plus" ->
          all.stream().filter(term -> Algebra.factors(term).size() > 1).forEach(this::watchPeaks);
      case "Power" -> power(call, first);
      default -> {}
    }
  }

  private void power(Symbolic call, Term base) {
    watchTurns(call.argument(1));
    if (Symbolic.asCall(base, "Gamma") == null && Symbolic.asCall(base, "Factorial") == null) {
      Rational n = Algebra.rational(call.argument(1));
      boolean smooth = n != null && n.isInteger() && n.signum() > 0;
      watch(base, smooth ? null : Curve.Cost.LIGHT);
      if ((n != null && n.signum() < 0) || isSteep(call)) {
        watchTurns(base);
      }
    }
  }

  /** Whether a factor is a high power or a gamma function, which can make a narrow peak. */
  private boolean isSteep(Term factor) {
    Symbolic power = Symbolic.asCall(factor, "Power");
    if (power == null || !Algebra.depends(power.argument(0), x)) {
      return false;
    }
    return (power.argument(1) instanceof Term.Numeric n && n.scalar().toComplex().abs() > STEEP)
        || Symbolic.asCall(power.argument(0), "Gamma") != null
        || Symbolic.asCall(power.argument(0), "Factorial") != null;
  }

  /** A product that is one term among others is watched for the zeros of its logarithm's slope. */
  private void watchPeaks(Term product) {
    if (Algebra.factors(product).stream().anyMatch(this::isSteep)
        && new Curve(product, x).cost() == Curve.Cost.LIGHT) {
      List<Term> slopes = new ArrayList<>();
      for (Term factor : Algebra.factors(product)) {
        slopes.add(
            Algebra.distribute(Derivative.of(factor, x, 1), Algebra.over(Algebra.ONE, factor)));
      }
      watch(Algebra.plus(slopes), Curve.Cost.LIGHT);
    }
  }

  /** A law starts at 0, and a narrow one has its peak or its cliff at the median. */
  private void watchLaw(Law law, Term variate) {
    watch(variate, null);
    DoubleLaw rough = DoubleLaw.of(law);
    if (rough == null) {
      return;
    }
    double logMedian = rough.logQuantile(Math.log(Ball.LN2));
    if (Math.abs(logMedian) < 700 && rough.atLog(logMedian).slope().value() > STEEP) {
      Scalar median = Inputs.scalar(new BigDecimal(Math.exp(logMedian)));
      watch(Algebra.minus(variate, Term.of(median)), Curve.Cost.LIGHT);
    }
  }

  private static boolean isNumber(Term term) {
    return term instanceof Symbolic || term instanceof Term.Numeric;
  }

  /** Two zeros that are too close for the grid have a turning point between them. */
  private void watchSwitch(Term term) {
    watch(term, Curve.Cost.HEAVY);
    watchTurns(term);
  }

  private void watchWhole(Term term) {
    watch(Symbolic.call("Sin", Algebra.times(Term.of(Scalar.PI), term)), Curve.Cost.HEAVY);
  }

  private void watchTurns(Term term) {
    if (Algebra.depends(term, x) && new Curve(term, x).cost() == Curve.Cost.LIGHT) {
      watch(Derivative.of(term, x, 1), Curve.Cost.LIGHT);
    }
  }

  /** Watches for the zeros of a term if it is linear, or costs no more than is given. */
  private void watch(Term term, Curve.@Nullable Cost dearest) {
    if (!Algebra.depends(term, x) || watched.contains(term)) {
      return;
    }
    if (isLinear(term)) {
      watched.add(term);
      Scalar constant = Substitution.at(term, x, Scalar.ZERO);
      Scalar slope = Substitution.at(term, x, Scalar.ONE).subtract(constant);
      if (!slope.isZero() && !slope.rough().mayBeZero()) {
        exactZeros.add(constant.divide(slope).negate());
      }
    } else if (dearest != null) {
      Curve curve = new Curve(term, x);
      if (curve.cost().compareTo(dearest) <= 0) {
        watched.add(term);
        curves.add(curve);
      }
    }
  }

  private boolean isLinear(Term term) {
    if (term.equals(x) || term instanceof Term.Numeric) {
      return true;
    }
    List<Term> factors = Algebra.factors(term);
    if (factors.size() == 2 && factors.get(0) instanceof Term.Numeric) {
      return isLinear(factors.get(1));
    }
    return Algebra.summands(term).size() > 1
        && Algebra.summands(term).stream().allMatch(this::isLinear);
  }

  /**
   * The landmarks strictly inside a real interval, in order. Zeros that are very close together
   * show once the interval has been cut near them.
   *
   * @param upper null for +∞
   */
  public List<Scalar> between(Scalar lower, @Nullable Scalar upper) {
    List<Scalar> found = scan(lower, upper);
    if (!found.isEmpty() && !curves.isEmpty() && found.size() < 8) {
      List<Scalar> cuts = List.copyOf(found);
      for (int i = 0; i <= cuts.size(); i++) {
        for (Scalar zero :
            scan(i == 0 ? lower : cuts.get(i - 1), i < cuts.size() ? cuts.get(i) : upper)) {
          insert(zero, found);
        }
      }
    }
    return found;
  }

  /** The same for a finite interval, whose parts are scanned again until they show nothing new. */
  List<Scalar> allBetween(Scalar lower, Scalar upper) {
    List<Scalar> found = scan(lower, upper);
    Deque<Piece> open =
        new ArrayDeque<>(
            found.isEmpty() || curves.isEmpty() ? List.of() : Piece.cut(lower, upper, found, 0));
    while (!open.isEmpty() && found.size() < MAX_CUTS) {
      Piece piece = open.remove();
      List<Scalar> more = scan(piece.lower(), piece.upper());
      if (!more.isEmpty()) {
        found.addAll(found.indexOf(piece.lower()) + 1, more);
        open.addAll(Piece.cut(piece.lower(), piece.upper(), more, 0));
      }
    }
    return found;
  }

  private List<Scalar> scan(Scalar lower, @Nullable Scalar upper) {
    List<Scalar> zeros = new ArrayList<>(exactZeros);
    Ball length = upper == null ? Ball.ONE : upper.subtract(lower).rough().mid();
    for (Curve curve : curves) {
      Ball previous = Ball.ZERO;
      int previousSign = 0;
      for (double fraction : upper == null ? INFINITE_GRID : FINITE_GRID) {
        Ball offset = length.multiply(Ball.of(fraction), 256);
        int sign = sign(curve, new Point(lower, offset));
        if (sign * previousSign < 0) {
          Bracket bracket = new Bracket(curve, lower, previous, offset);
          zeros.add(
              lower.add(Estimates.of("Root", p -> new Enclosure(bracket.zero(p), "", false))));
        }
        if (sign != 0) {
          previous = offset;
          previousSign = sign;
        }
      }
    }
    List<Scalar> inside = new ArrayList<>();
    for (Scalar zero : zeros) {
      if (zero.isReal() && order(zero, lower) > 0 && (upper == null || order(upper, zero) > 0)) {
        insert(zero, inside);
      }
    }
    return inside;
  }

  private static int sign(Curve curve, Point point) {
    try {
      Ball value = curve.at(point, 80);
      return value.isReal() ? value.certainSign() : 0;
    } catch (MellinException noValue) {
      Limits.checkInterrupt();
      return 0;
    }
  }

  private static void insert(Scalar zero, List<Scalar> sorted) {
    int at = 0;
    for (; at < sorted.size(); at++) {
      int order = order(zero, sorted.get(at));
      if (order == 0) {
        return;
      }
      if (order < 0) {
        break;
      }
    }
    sorted.add(at, zero);
  }

  /** The sign of a − b, or 0 if they cannot be told apart. */
  private static int order(Scalar a, Scalar b) {
    Scalar difference = a.subtract(b);
    int sign = difference.ball(64).certainSign();
    return sign != 0 ? sign : difference.ball(COMPARISON).certainSign();
  }
}
