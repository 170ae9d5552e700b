package dev.mellin.cli.plot;

import dev.mellin.distributions.DoubleLifetime;
import dev.mellin.expressions.Definitions;
import dev.mellin.expressions.Formula;
import dev.mellin.expressions.Outcome;
import dev.mellin.expressions.Result;
import dev.mellin.expressions.grid.Axis;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The points of one curve; y is NaN where there is no real value. */
public final class Curve {
  /** The number of equal steps across a range. */
  public static final int STEPS = 400;

  private static final int DIGITS = 8;

  /** What is drawn of a distribution. */
  public enum Kind {
    DENSITY,
    CDF,
    SURVIVAL,
    HAZARD
  }

  private final String label;
  private final @Nullable Kind kind;
  private final NavigableMap<Double, Double> points = new TreeMap<>();

  private Curve(String label, @Nullable Kind kind) {
    this.label = label;
    this.kind = kind;
  }

  /** Traces each text over the axis, or if there is none over the bulk of the distributions. */
  public static List<Curve> of(List<String> texts, Kind kind, @Nullable Axis axis) {
    Map<String, DoubleLifetime> laws = new HashMap<>();
    for (String text : texts) {
      Outcome outcome = Formula.parse(text).run(Definitions.none());
      if (outcome.isDistribution()) {
        laws.put(text, outcome.distribution().inDoubles());
      } else if (axis == null) {
        throw MellinException.syntax(
            outcome.failure().map(e -> e.getMessage() + "; ").orElse("")
                + "anything but a distribution needs a range, as in --for 'x=0..5'");
      }
    }
    double first = axis == null ? 0 : position(axis, 0);
    double last =
        axis == null
            ? laws.values().stream()
                .mapToDouble(law -> law.inverseSurvivalProbability(0.002))
                .max()
                .orElseThrow()
            : position(axis, axis.size() - 1);
    if (!Double.isFinite(last - first) || first == last) {
      throw MellinException.limit("the range is empty, or outside that of doubles");
    }
    List<Curve> curves = new ArrayList<>();
    for (String text : texts) {
      DoubleLifetime law = laws.get(text);
      curves.add(
          law == null
              ? ofExpression(text, Objects.requireNonNull(axis))
              : ofLaw(text, law, kind, Math.min(first, last), Math.max(first, last)));
    }
    return curves;
  }

  private static double position(Axis axis, int index) {
    return Double.parseDouble(axis.label(index, 17));
  }

  /** Takes quantiles as well as equal steps, so that no spike is stepped over. */
  private static Curve ofLaw(
      String text, DoubleLifetime law, Kind kind, double first, double last) {
    DoubleUnaryOperator f =
        switch (kind) {
          case DENSITY -> law::density;
          case CDF -> law::cumulativeProbability;
          case SURVIVAL -> law::survivalProbability;
          case HAZARD -> law::hazard;
        };
    Curve curve = new Curve(text, kind);
    double step = (last - first) / STEPS;
    // A pole at 0 is followed for half a step only, or it would flatten the rest.
    double start = Double.isFinite(f.applyAsDouble(first)) ? first : first + step / 2;
    for (int i = 0; i <= STEPS; i++) {
      for (double x :
          new double[] {first + i * step, law.inverseCumulativeProbability((double) i / STEPS)}) {
        if (x >= start && x <= last + step / 2) {
          curve.put(x, f.applyAsDouble(x));
        }
      }
    }
    return curve;
  }

  private static Curve ofExpression(String text, Axis axis) {
    Formula formula = Formula.parse(text).prepared();
    Curve curve = new Curve(text, null);
    String reason = "";
    for (int i = 0; i < axis.size(); i++) {
      double y = Double.NaN;
      try {
        if (formula.run(axis.bind(i, Definitions.none())).evaluate(DIGITS)
                instanceof Result.Numeric n
            && n.value().isReal()) {
          y = n.value().toDouble();
        }
      } catch (MellinException refusal) {
        if (refusal.kind() == MellinException.Kind.SYNTAX
            || Thread.currentThread().isInterrupted()) {
          throw refusal;
        }
        reason = ": " + refusal.getMessage();
      }
      curve.put(position(axis, i), y);
    }
    if (curve.gaps() == curve.size()) {
      throw MellinException.undefined(text + " has no real value in the range" + reason);
    }
    return curve;
  }

  private void put(double x, double y) {
    points.put(x, Double.isFinite(y) ? y : Double.NaN);
  }

  public String label() {
    return label;
  }

  public int size() {
    return points.size();
  }

  /** Counts the points that have no real value. */
  public long gaps() {
    return points.values().stream().filter(y -> y.isNaN()).count();
  }

  @Nullable Kind kind() {
    return kind;
  }

  double[] xs() {
    return points.keySet().stream().mapToDouble(x -> x).toArray();
  }

  double[] ys() {
    return points.values().stream().mapToDouble(y -> y).toArray();
  }
}
