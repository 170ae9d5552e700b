package dev.mellin.expressions.calculus;

import dev.mellin.expressions.symbolic.Algebra;
import dev.mellin.expressions.symbolic.Estimates;
import dev.mellin.expressions.symbolic.Extent;
import dev.mellin.expressions.symbolic.Substitution;
import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.ball.Ball;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An infinite series t(0) + t(1) + …: its exact terms, and what is known before it is summed. */
public final class Series {
  private static final int MAX_POLE = 1 << 30;
  private static final int FIRST_TERMS = 16;
  private static final int MAX_PARTS = 8;

  private final IntFunction<Scalar> source;
  private final List<Scalar> terms = new ArrayList<>();
  private final String name;
  private boolean whole = true;

  /** The indices at which a term may have a pole. */
  private final List<Integer> suspects = new ArrayList<>();

  /** The term as a function of a real index, if it has a closed form. */
  final @Nullable Curve curve;

  final Outlook outlook;

  /** The indices at which the terms may change their habit. */
  final List<Double> landmarks;

  /** Whether the term holds a sine or the like, so that its integral says nothing of its sum. */
  final boolean oscillates;

  /** The number of terms after which their pattern repeats. */
  final double period;

  private Series(
      String name,
      IntFunction<Scalar> source,
      @Nullable Curve curve,
      Outlook outlook,
      List<Double> landmarks,
      boolean oscillates) {
    this.name = name;
    this.source = source;
    this.curve = curve;
    this.outlook = outlook;
    this.landmarks = landmarks;
    this.oscillates = oscillates;
    this.period = curve == null ? 1 : Period.of(curve.term, curve.variable);
  }

  /**
   * The series with the given terms.
   *
   * @param form the term at the index n, or null if it has no symbolic form
   */
  public static Series of(IntFunction<Scalar> terms, @Nullable Term form, Symbolic n) {
    if (form == null) {
      return new Series("series", terms, null, Outlook.UNKNOWN, List.of(), true);
    }
    Term general = IndexForm.of(form, n);
    Curve curve = new Curve(general, n);
    Waves waves = waves(general, n);
    List<Integer> poles = new ArrayList<>();
    List<Double> marks = new ArrayList<>();
    for (Scalar mark : new Landmarks(waves.amplitude(), n).between(Scalar.ZERO, null)) {
      double place = mark.toComplex().re();
      marks.add(place);
      // The zero of a denominator such as n^2 - 10^6 is only known by its digits.
      if (Math.abs(place - Math.rint(place)) < 1e-6
          && place < MAX_POLE
          && curve.cost() != Curve.Cost.OPAQUE) {
        poles.add((int) Math.rint(place));
      }
    }
    boolean oscillates = !waves.phases().isEmpty();
    Series series = new Series("series", terms, curve, outlook(general, n), marks, oscillates);
    series.suspects.addAll(poles);
    return series;
  }

  private static Waves waves(Term term, Symbolic n) {
    return Waves.of(term, n, Point.at(Ball.ONE.scale(64)), Point.at(Ball.ONE.scale(128)));
  }

  private static Outlook outlook(Term general, Symbolic n) {
    Outlook whole = outlookOfProduct(general, n);
    List<Term> summands = Algebra.summands(Algebra.expand(Waves.linearised(general)));
    if (whole == Outlook.DIVERGES || whole == Outlook.CONVERGES || summands.size() == 1) {
      return whole;
    }
    // A part that diverges can hide behind a larger one that converges by oscillating.
    List<Outlook> parts = summands.stream().map(part -> outlookOfProduct(part, n)).toList();
    boolean alone = parts.stream().filter(Outlook.DIVERGES::equals).count() == 1;
    return alone
            && parts.stream().allMatch(o -> o != Outlook.UNKNOWN && o != Outlook.PERSISTS)
            && summands.stream().allMatch(part -> alternatesSurely(part, n))
            && parts.contains(Outlook.VANISHES)
        ? Outlook.DIVERGES
        : whole;
  }

  /** Whether any wave in a term is a single one that turns by no whole number of periods a step. */
  private static boolean alternatesSurely(Term term, Symbolic n) {
    Waves waves = waves(term, n);
    Waves.Rhythm rhythm = waves.rhythm(n);
    return waves.phases().isEmpty()
        || (waves.isPlain(term)
            && rhythm != null
            && rhythm.power().equals(Scalar.ONE)
            && rhythm.rate().asRational() != null);
  }

  private static Outlook outlookOfProduct(Term term, Symbolic n) {
    Waves waves = waves(term, n);
    Curve amplitude = new Curve(waves.amplitude(), n);
    Outlook outlook = waves.bounded() ? FarField.ofSeries(amplitude) : Outlook.UNKNOWN;
    if (waves.phases().isEmpty()) {
      return outlook == Outlook.PERSISTS ? Outlook.DIVERGES : outlook;
    }
    if (outlook != Outlook.PERSISTS) {
      return outlook == Outlook.DIVERGES ? Outlook.VANISHES : outlook;
    }
    Waves.Rhythm rhythm = waves.rhythm(n);
    if (rhythm == null || !rhythm.power().equals(Scalar.ONE)) {
      return Outlook.UNKNOWN;
    }
    // A steady wave does not tend to 0, unless it is 0 at every index, like Sin[n Pi].
    Curve wave = new Curve(Algebra.over(term, waves.amplitude()), n);
    for (int i = 0; i < 4; i++) {
      Polar size = FarField.probe(wave, Point.at(Ball.of((1L << 60) + i)), 192);
      if (size.isKnown() && size.logSize() > -60) {
        return Outlook.DIVERGES;
      }
    }
    return Outlook.UNKNOWN;
  }

  /** The sum of the integrals over the half periods of a wave. */
  static Scalar ofPanels(IntFunction<Scalar> panels, Outlook outlook, double landmark) {
    return new Series("integral", panels, null, outlook, List.of(landmark), true).sum();
  }

  /**
   * The sum. Unless the far field shows it now, a divergence is found when digits are asked for.
   */
  public Scalar sum() {
    if (outlook == Outlook.DIVERGES) {
      throw diverges("far out, its terms do not fall fast enough");
    }
    int hidden = hiddenBits();
    return Estimates.of("Sum", prec -> new Summation(this, prec + hidden).run());
  }

  /** The bits by which a summand that diverges alone may lie below those beyond the far field. */
  private int hiddenBits() {
    if (curve == null || isLight() || Algebra.summands(curve.term).size() == 1) {
      return 0;
    }
    Symbolic n = curve.variable;
    return Algebra.summands(curve.term).stream()
        .mapToInt(
            summand -> {
              int size = new Extent(List.of(summand)).size();
              return size > 32 && outlookOfProduct(summand, n) == Outlook.DIVERGES ? size : 0;
            })
        .max()
        .orElse(0);
  }

  /** Throws if a term has no value, however far out and among however small others it lies. */
  void requireTerms() {
    for (int index : suspects) {
      Objects.requireNonNull(source.apply(index));
    }
    // An inner series that diverges shows as its term is built, before the others cost anything.
    term(FIRST_TERMS - 1);
  }

  /**
   * The tail from an index on, as one series for each summand of the term; nothing unless there are
   * several, and each converges. Their habits may differ, and one may hide behind another.
   */
  List<Series> parts(int first) {
    if (!whole || curve == null || curve.cost() != Curve.Cost.LIGHT) {
      return List.of();
    }
    Symbolic n = curve.variable;
    List<Term> summands = Algebra.summands(Algebra.expand(Waves.linearised(curve.term)));
    List<Series> parts = new ArrayList<>();
    for (Term summand :
        summands.size() < 2 || summands.size() > MAX_PARTS ? List.<Term>of() : summands) {
      Term shifted =
          new Substitution(Map.of(n, Algebra.plus(n, Algebra.number(first)))).apply(summand);
      Series part = of(j -> Substitution.at(summand, n, Scalar.of((long) first + j)), shifted, n);
      if (part.outlook != Outlook.CONVERGES && part.outlook != Outlook.VANISHES) {
        return List.of();
      }
      part.whole = false;
      parts.add(part);
    }
    return parts;
  }

  /** The exact term at an index from 0 on. */
  public synchronized Scalar term(int index) {
    while (terms.size() <= index) {
      terms.add(source.apply(terms.size()));
    }
    return terms.get(index);
  }

  /** Whether a term is cheap at any index. */
  boolean isLight() {
    return curve != null && curve.cost() == Curve.Cost.LIGHT;
  }

  boolean isPastLandmarks(int index) {
    return landmarks.stream().allMatch(mark -> 2 * mark < index);
  }

  MellinException diverges(String reason) {
    MellinException divergence = Divergence.of(this, "the " + name + " diverges: " + reason);
    return curve == null ? divergence : curve.doubting(divergence);
  }

  MellinException unsettled(int count) {
    return MellinException.limit(
        "the %s did not settle within the limit of %s terms: it diverges, or converges too slowly"
            .formatted(name, count));
  }
}
