package dev.mellin.special.exact;

import dev.mellin.special.ball.Ball;
import dev.mellin.special.ball.Complex;
import dev.mellin.special.ball.Enclosure;
import dev.mellin.special.ball.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An exact complex number that can be had at any precision. Immutable and thread-safe.
 *
 * <p>Its canonical form is a complex rational plus a linear combination of monomials in π, e,
 * radicals and function values. Equal forms are equal numbers, which is how the engine knows that
 * the poles of Γ(s + √2) and Γ(s + 1 + √8/2) coincide. Unequal forms may be equal numbers too, so
 * no result rests on an inequality that balls have not confirmed.
 */
public final class Scalar {
  /** Rationals with more bits are kept as unevaluated sums, products and powers. */
  public static final int MAX_BITS = 1 << 17;

  /** Sums with this many terms are put in brackets before anything more is added. */
  static final int MAX_TERMS = 32;

  public static final Scalar ZERO = of(0);
  public static final Scalar ONE = of(1);
  public static final Scalar HALF = of(Rational.HALF);
  public static final Scalar I = of(ComplexRational.I);
  public static final Scalar PI = Monomial.power(Atom.PI, Rational.ONE);
  public static final Scalar E = Monomial.power(Atom.E, Rational.ONE);

  private final ComplexRational constant;
  private final Map<Monomial, ComplexRational> terms;

  /** Whether this is a rational of machine integers, as most parameters are. */
  private final boolean small;

  /** A cache; balls are immutable, so a race between threads does no harm. */
  private @Nullable Ball rough;

  private Scalar(ComplexRational constant, Map<Monomial, ComplexRational> terms) {
    this.constant = constant;
    this.terms = terms;
    this.small = terms.isEmpty() && constant.isReal() && constant.re().isSmall();
  }

  public static Scalar of(long n) {
    return of(Rational.of(n));
  }

  public static Scalar of(long p, long q) {
    return of(Rational.of(p, q));
  }

  public static Scalar of(Rational x) {
    return of(ComplexRational.of(x));
  }

  public static Scalar of(ComplexRational z) {
    return new Scalar(z, Map.of());
  }

  /**
   * Returns the value of a function, computed on demand. The name and the arguments must determine
   * the value. The evaluator takes a precision, and its balls must shrink as that grows.
   */
  public static Scalar function(
      String name, List<Scalar> arguments, IntFunction<Enclosure> evaluator) {
    return term(ComplexRational.ONE, Monomial.of(new Atom(name, arguments, evaluator)));
  }

  /** Like {@link #function}, for a proved value that needs no method's name. */
  public static Scalar arithmetic(
      String name, List<Scalar> arguments, IntFunction<Ball> evaluator) {
    return term(ComplexRational.ONE, Monomial.of(Atom.of(name, arguments, evaluator)));
  }

  static Scalar term(ComplexRational coefficient, Monomial monomial) {
    return coefficient.isZero()
        ? ZERO
        : new Scalar(ComplexRational.ZERO, Map.of(monomial, coefficient));
  }

  /** Returns the sum of any number of terms, in linear time and bounded depth. */
  public static Scalar sum(List<Scalar> terms) {
    return Folding.sum(terms);
  }

  /** Returns the product of any number of factors, in linear time and bounded depth. */
  public static Scalar product(List<Scalar> factors) {
    return Folding.product(factors);
  }

  public Scalar add(long n) {
    return add(of(n));
  }

  public Scalar add(Scalar y) {
    if (isZero() || y.isZero()) {
      return isZero() ? y : this;
    }
    if (small && y.small) {
      return of(constant.re().add(y.constant.re()));
    }
    if (bitLength() > MAX_BITS || y.bitLength() > MAX_BITS) {
      return Folding.lazySum(List.of(this, y));
    }
    if (terms.isEmpty() || y.terms.isEmpty()) {
      return new Scalar(constant.add(y.constant), terms.isEmpty() ? y.terms : terms);
    }
    Map<Monomial, ComplexRational> merged = new LinkedHashMap<>(terms);
    for (Map.Entry<Monomial, ComplexRational> term : y.terms.entrySet()) {
      if (merged.merge(term.getKey(), term.getValue(), ComplexRational::add).isZero()) {
        merged.remove(term.getKey());
        term.getKey().requireFinite();
      }
    }
    Scalar sum = new Scalar(constant.add(y.constant), merged);
    return merged.size() < MAX_TERMS ? sum : Monomial.power(Atom.group(sum), Rational.ONE);
  }

  public Scalar subtract(Scalar y) {
    return add(y.negate());
  }

  public Scalar negate() {
    return terms.isEmpty() ? of(constant.negate()) : times(ComplexRational.ONE.negate());
  }

  Scalar times(ComplexRational factor) {
    if (factor.equals(ComplexRational.ONE)) {
      return this;
    }
    if (terms.isEmpty() || factor.isZero()) {
      return of(constant.multiply(factor));
    }
    Map<Monomial, ComplexRational> scaled = new LinkedHashMap<>(terms);
    scaled.replaceAll((monomial, coefficient) -> coefficient.multiply(factor));
    return new Scalar(constant.multiply(factor), scaled);
  }

  public Scalar multiply(long n) {
    return multiply(of(n));
  }

  public Scalar multiply(Scalar y) {
    return small && y.small
        ? of(constant.re().multiply(y.constant.re()))
        : Products.multiply(this, y);
  }

  public Scalar divide(long n) {
    return multiply(of(1, n));
  }

  public Scalar divide(Scalar y) {
    return small && y.small ? of(constant.re().divide(y.constant.re())) : Products.divide(this, y);
  }

  public Scalar inverse() {
    return ONE.divide(this);
  }

  /** Returns the principal power. */
  public Scalar pow(Scalar y) {
    return ExactPowers.pow(this, y);
  }

  public Scalar pow(long n) {
    return pow(of(n));
  }

  public Scalar sqrt() {
    return pow(HALF);
  }

  public Scalar exp() {
    return ExactPowers.exp(this);
  }

  /** Returns the principal logarithm. */
  public Scalar log() {
    return ExactPowers.log(this);
  }

  /** Returns whether this is 0 by its form. */
  public boolean isZero() {
    return constant.isZero() && terms.isEmpty();
  }

  /** Returns the value if it is a complex rational by its form. */
  public @Nullable ComplexRational asComplexRational() {
    return terms.isEmpty() ? constant : null;
  }

  /** Returns the value if it is a rational by its form. */
  public @Nullable Rational asRational() {
    return small || (terms.isEmpty() && constant.isReal()) ? constant.re() : null;
  }

  /** Returns whether this is an integer by its form. */
  public boolean isInteger() {
    return (small || (terms.isEmpty() && constant.isReal())) && constant.re().isInteger();
  }

  /** Returns whether this is 0, -1, -2, … by its form. */
  public boolean isNonPositiveInteger() {
    return isInteger() && constant.re().signum() <= 0;
  }

  /** Returns the conjugate, if the form is made of rationals, π, e and real radicals. */
  public @Nullable Scalar exactConjugate() {
    if (!atoms().stream().allMatch(Atom::isPositive)) {
      return null;
    }
    Map<Monomial, ComplexRational> conjugates = new LinkedHashMap<>(terms);
    conjugates.replaceAll((monomial, coefficient) -> coefficient.conjugate());
    return new Scalar(constant.conjugate(), conjugates);
  }

  /** Returns whether the form shows that the modulus is 1. */
  public boolean hasUnitModulus() {
    return ExactPowers.hasUnitModulus(this);
  }

  /** Returns whether the value is known to be real. */
  public boolean isReal() {
    if (terms.isEmpty()) {
      return constant.isReal();
    }
    Ball known = rough;
    if (known == null) {
      known = Refinement.finite(this::ball);
      rough = known.accuracy() >= 60 ? known : null;
    }
    return known.isReal();
  }

  /**
   * Returns the sign of a real number.
   *
   * @throws dev.mellin.value.MellinException if it is not real, or cannot be told from 0
   */
  public int signum() {
    Rational value = asRational();
    Ball known = rough;
    if (known != null && known.isReal() && !known.mayBeZero()) {
      return known.certainSign();
    }
    return value != null ? value.signum() : Refinement.signum(this);
  }

  /** Returns a ball with 60 right bits, or the best found if the number may be 0. */
  public Ball rough() {
    Ball known = rough;
    if (known == null) {
      known = terms.isEmpty() ? constant.ball(64) : Refinement.rough(this::ball);
      rough = known;
    }
    return known;
  }

  /**
   * Returns the value to a relative 2^-50, if that is in the range of doubles: for plans and
   * bounds.
   */
  public Complex toComplex() {
    return terms.isEmpty()
        ? new Complex(constant.re().toDouble(), constant.im().toDouble())
        : Refinement.sharp(rough()).toComplex();
  }

  /** Returns a ball computed at {@code prec} bits. Cancellation may leave fewer of them right. */
  public Ball ball(int prec) {
    Limits.checkInterrupt();
    if (terms.isEmpty()) {
      return constant.ball(prec);
    }
    Ball sum = constant.ball(prec);
    for (Map.Entry<Monomial, ComplexRational> term : terms.entrySet()) {
      Ball monomial = term.getKey().ball(prec);
      sum = sum.add(monomial.multiply(term.getValue().ball(prec), prec + 4), prec);
    }
    return sum;
  }

  /** Returns {@link #ball}, with the methods that went into it. */
  public Enclosure enclose(int prec) {
    return Atom.trace(ball(prec), atoms());
  }

  /** Refuses a number with no value, before it drops out of a result, as from 0 x or x - x. */
  void requireFinite() {
    terms.keySet().forEach(Monomial::requireFinite);
  }

  ComplexRational constant() {
    return constant;
  }

  Map<Monomial, ComplexRational> terms() {
    return terms;
  }

  /** Counts the terms, the constant among them unless it is 0. */
  int termCount() {
    return terms.size() + (constant.isZero() ? 0 : 1);
  }

  /** Returns the monomial if this is a multiple of one. */
  @Nullable Monomial monomial() {
    return terms.size() == 1 && constant.isZero() ? terms.keySet().iterator().next() : null;
  }

  /** Returns the coefficient of the first monomial, or the constant if there is none. */
  ComplexRational leading() {
    return terms.isEmpty() ? constant : terms.values().iterator().next();
  }

  List<Atom> atoms() {
    if (terms.isEmpty()) {
      return List.of();
    }
    List<Atom> atoms = new ArrayList<>(4);
    for (Monomial monomial : terms.keySet()) {
      atoms.addAll(monomial.powers().keySet());
    }
    return atoms;
  }

  /** Returns the length of the longest integer among the coefficients. */
  public int bitLength() {
    int length = constant.bitLength();
    if (!terms.isEmpty()) {
      for (ComplexRational coefficient : terms.values()) {
        length = Math.max(length, coefficient.bitLength());
      }
    }
    return length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Scalar y
            && constant.equals(y.constant)
            && (terms.isEmpty() ? y.terms.isEmpty() : terms.equals(y.terms)));
  }

  @Override
  public int hashCode() {
    return constant.hashCode() + (terms.isEmpty() ? 0 : 31 * terms.hashCode());
  }

  /** Returns the form, shortened, for messages. */
  @Override
  public String toString() {
    if (bitLength() > 400) {
      return "(a number of over 120 digits)";
    }
    StringJoiner text = new StringJoiner(" + ");
    if (!constant.isZero() || terms.isEmpty()) {
      text.add(constant.toString());
    }
    terms.forEach(
        (monomial, factor) ->
            text.add((factor.equals(ComplexRational.ONE) ? "" : "(" + factor + ")*") + monomial));
    String whole = text.toString();
    return whole.length() > 200 ? whole.substring(0, 200) + "…" : whole;
  }
}
