package dev.mellin.validation.report;

import dev.mellin.expressions.notation.MathMl;
import dev.mellin.special.ball.Limits;
import dev.mellin.validation.Claim;
import dev.mellin.validation.Counterexample;
import dev.mellin.validation.Finding;
import dev.mellin.validation.probe.Deadline;
import dev.mellin.validation.probe.Point;
import dev.mellin.validation.probe.Sampler;
import dev.mellin.validation.probe.SeriesTrace;
import dev.mellin.validation.probe.Statement;
import dev.mellin.value.MellinException;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The terms and partial sums of a claim's series on a logarithmic scale, as inline SVG. */
final class ConvergencePlot {
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final int LEFT = 56;
  private static final int RIGHT = 372;
  private static final int TOP = 12;
  private static final int BOTTOM = 140;

  private final SeriesTrace trace;
  private final double low;
  private final double high;

  private ConvergencePlot(SeriesTrace trace) {
    this.trace = trace;
    DoubleSummaryStatistics range =
        Stream.concat(trace.terms().stream(), trace.sums().stream())
            .mapToDouble(Double::doubleValue)
            .filter(Double::isFinite)
            .summaryStatistics();
    low = Math.floor(range.getMin());
    high = low + 2 * Math.max(1, Math.ceil((range.getMax() - low) / 2));
  }

  /** A figure, or nothing if the claim has no series whose terms can be had soon. */
  static String of(Finding finding) {
    try {
      return Deadline.run(PATIENCE, () -> figure(finding)).orElse("");
    } catch (MellinException unreadable) {
      Limits.checkInterrupt();
      return "";
    }
  }

  private static String figure(Finding finding) {
    Claim claim = finding.claim();
    Counterexample counterexample = finding.counterexample().orElse(null);
    Stream<String> ranges =
        counterexample == null
            ? claim.ranges().stream()
            : counterexample.at().entrySet().stream().map(at -> at.getKey() + "=" + at.getValue());
    Statement statement =
        Statement.parse(claim.formula(), claim.definitions(), claim.condition(), ranges.toList());
    for (Point generic : Sampler.points(statement, 1, 1)) {
      Point point = counterexample == null ? Sampler.rounded(statement, generic) : generic;
      return SeriesTrace.at(statement, point)
          .map(trace -> new ConvergencePlot(trace).html(point.place()))
          .orElse("");
    }
    return "";
  }

  private String html(String place) {
    String caption =
        (trace.diverges() ? "The series that diverges" : "The series")
            + (place.isEmpty() ? "" : " at " + place);
    StringBuilder svg =
        new StringBuilder("<figure><svg viewBox=\"0 0 384 176\" role=\"img\" aria-label=\"");
    svg.append(MathMl.escape(caption)).append("\">");
    for (double level : new double[] {low, (low + high) / 2, high}) {
      svg.append(format("<path class=\"grid\" d=\"M%d %.1fH%d\"/>", LEFT, y(level), RIGHT));
      svg.append(
          format(
              "<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">10<tspan dy=\"-5\" font-size=\"9\">%.0f</tspan></text>",
              LEFT - 6, y(level) + 4, level + 0.0));
    }
    for (int n = 0; n < trace.terms().size(); n += 10) {
      svg.append(
          format(
              "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%d</text>", x(n), BOTTOM + 16, n));
    }
    svg.append(
        format(
            "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">terms after the first</text>",
            (LEFT + RIGHT) / 2, BOTTOM + 32));
    svg.append("<polyline class=\"sums\" points=\"");
    List<Double> sums = trace.sums();
    for (int n = 0; n < sums.size(); n++) {
      svg.append(sums.get(n).isNaN() ? "" : format("%.1f,%.1f ", x(n), y(sums.get(n))));
    }
    svg.append("\"/>");
    for (int n = 0; n < trace.terms().size(); n++) {
      Double term = trace.terms().get(n);
      svg.append(
          term.isNaN() ? "" : format("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"1.8\"/>", x(n), y(term)));
    }
    return svg
        + "</svg><figcaption>"
        + MathMl.escape(caption)
        + ". Dots: size of each term. Line: size of the partial sum.</figcaption></figure>";
  }

  private double x(int n) {
    return LEFT + (RIGHT - LEFT) * (double) n / (trace.terms().size() - 1);
  }

  private double y(double log) {
    return BOTTOM - (BOTTOM - TOP) * (log - low) / (high - low);
  }

  @SuppressWarnings("AnnotateFormatMethod") // the annotation would be a dependency
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
