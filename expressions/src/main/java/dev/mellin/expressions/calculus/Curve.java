package dev.mellin.expressions.calculus;

import dev.mellin.expressions.calculus.Step.Kind;
import dev.mellin.expressions.symbolic.Algebra;
import dev.mellin.expressions.symbolic.Shorthand;
import dev.mellin.expressions.symbolic.Substitution;
import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.exact.Rational;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A term in one variable, compiled for evaluation at many points. */
final class Curve {
  /** What an evaluation may cost, which decides how far out a curve can be sampled. */
  enum Cost {
    /** Elementary and gamma functions: cheap at any argument. */
    LIGHT,
    /** Other special functions. */
    HEAVY,
    /** Integrals, series and recursions. */
    OPAQUE
  }

  private static final Map<String, Kind> UNARY =
      Map.of(
          "Exp",
          Kind.EXP,
          "Log",
          Kind.LOG,
          "Sin",
          Kind.SIN,
          "Cos",
          Kind.COS,
          "Gamma",
          Kind.GAMMA,
          "Abs",
          Kind.ABS,
          "Re",
          Kind.RE);

  private static final Set<String> STEPPED =
      Set.of(
          "If",
          "Abs",
          "Min",
          "Max",
          "Floor",
          "Ceiling",
          "Round",
          "Mod",
          "Sign",
          "Boole",
          "UnitStep",
          "KroneckerDelta",
          "Arg",
          "Less",
          "LessEqual",
          "Greater",
          "GreaterEqual",
          "Equal",
          "Unequal",
          "Not");

  private static final Set<String> CHEAP =
      Set.of(
          "Plus",
          "Times",
          "Power",
          "Im",
          "Conjugate",
          "ArcTan",
          "ArcCot",
          "ArcSin",
          "ArcCos",
          "ArcSinh",
          "ArcCosh",
          "ArcTanh",
          "ArcCoth",
          "LogGamma",
          "PolyGamma",
          "HarmonicNumber");

  final Term term;
  final Symbolic variable;
  final Step root;

  private final Map<Term, Step> steps = new HashMap<>();
  private int slots;
  private Cost cost = Cost.LIGHT;
  private boolean stepped;
  private boolean exact;
  private boolean borderline;

  Curve(Term term, Symbolic variable) {
    this.term = term;
    this.variable = variable;
    this.root = compile(term);
  }

  Cost cost() {
    return cost;
  }

  /** Whether it has a conditional, a modulus or another part that is not analytic. */
  boolean isStepped() {
    return stepped;
  }

  /** Whether some part needs exact arithmetic, which cannot go to the very far field. */
  boolean isExact() {
    return exact;
  }

  /** The error for a divergence, unless an exponent such as 1 + 10^-30 may just prevent that. */
  MellinException doubting(MellinException divergence) {
    return borderline
        ? MellinException.limit(
            "an exponent is too near a whole number to tell convergence from divergence")
        : divergence;
  }

  int slots() {
    return slots;
  }

  Ball at(Point x, int prec) {
    return new Frame(this, x, prec, false).ball(root);
  }

  /** The value by its logarithm, which is within range where the value need not be. */
  Polar polarAt(Point x, int prec) {
    return new Frame(this, x, prec, true).polar(root);
  }

  private Step compile(Term part) {
    Step step = steps.get(part);
    if (step == null) {
      step = translate(part);
      steps.put(part, step);
    }
    return step;
  }

  private Step translate(Term part) {
    if (part instanceof Term.Numeric) {
      return step(Kind.CONSTANT, part, List.of(), 0);
    }
    if (!(part instanceof Symbolic call)) {
      return other(part);
    }
    if (call.isVariable()) {
      return step(Kind.VARIABLE, part, List.of(), 0);
    }
    if (!Algebra.depends(call, variable)) {
      try {
        return compile(Term.of(Substitution.at(call, variable, Scalar.ZERO)));
      } catch (MellinException pole) {
        return other(part);
      }
    }
    Term expanded = Shorthand.expand(call);
    if (expanded != null) {
      return compileShorthand(call, expanded);
    }
    stepped |= STEPPED.contains(call.head());
    List<Term> x = call.arguments();
    return switch (call.head()) {
      case "Plus" -> step(Kind.PLUS, part, x, 0);
      case "Times" -> step(Kind.TIMES, part, x, 0);
      case "Power" -> power(call);
      case "If" -> {
        survey(x.get(0));
        exact = true;
        yield step(Kind.IF, part, x.subList(1, 3), 0);
      }
      default -> {
        Kind kind = x.size() == 1 ? UNARY.get(call.head()) : null;
        yield kind == null ? other(part) : step(kind, part, x, 0);
      }
    };
  }

  /** In Binomial[-2, n] poles cancel, which only exact arithmetic sees. */
  private Step compileShorthand(Symbolic call, Term expanded) {
    for (Term factor : Algebra.factors(expanded)) {
      Symbolic inverse = Symbolic.asCall(factor, "Power");
      Symbolic gamma = Symbolic.asCall(inverse == null ? factor : inverse.argument(0), "Gamma");
      if (gamma != null
          && gamma.argument(0) instanceof Term.Numeric number
          && number.scalar().isNonPositiveInteger()) {
        return other(call);
      }
    }
    return compile(expanded);
  }

  private Step power(Symbolic call) {
    Term base = call.argument(0);
    Rational n = Algebra.rational(call.argument(1));
    borderline |=
        n != null
            && !n.isInteger()
            && Math.abs(n.subtract(Rational.of(n.round())).toDouble()) < 1e-8;
    if (n == null || !n.isInteger() || n.bitLength() > 20) {
      return step(Kind.POWER, call, List.of(base, call.argument(1), Symbolic.call("Log", base)), 0);
    }
    long exponent = n.numerator().longValue();
    Symbolic gamma = Symbolic.asCall(base, "Gamma");
    if (exponent < 0 && gamma != null && gamma.arguments().size() == 1) {
      Step reciprocal = step(Kind.RECIPROCAL_GAMMA, call, gamma.arguments(), 0);
      return new Step(Kind.WHOLE_POWER, call, List.of(reciprocal), -exponent, slots++);
    }
    return step(Kind.WHOLE_POWER, call, List.of(base), exponent);
  }

  private Step step(Kind kind, Term part, List<Term> operands, long exponent) {
    List<Step> compiled = new ArrayList<>();
    operands.forEach(operand -> compiled.add(compile(operand)));
    return new Step(kind, part, List.copyOf(compiled), exponent, slots++);
  }

  private Step other(Term part) {
    survey(part);
    exact = true;
    return step(Kind.OTHER, part, List.of(), 0);
  }

  private void survey(Term part) {
    if (part instanceof Term.Items list) {
      list.items().forEach(this::survey);
    } else if (part instanceof Symbolic call
        && !call.isVariable()
        && Algebra.depends(call, variable)) {
      String head = call.head();
      stepped |= STEPPED.contains(head);
      boolean cheap =
          CHEAP.contains(head)
              || STEPPED.contains(head)
              || (UNARY.containsKey(head) && call.arguments().size() == 1)
              || Shorthand.expand(call) != null;
      boolean listed = head.equals("Range") || head.equals("Part") || head.startsWith("Stirling");
      if (call.procedure() != null || listed) {
        cost = Cost.OPAQUE;
      } else if (!cheap && cost == Cost.LIGHT) {
        cost = Cost.HEAVY;
      }
      call.arguments().forEach(this::survey);
    }
  }
}
