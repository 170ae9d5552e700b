package dev.mellin.cli.fit;

import dev.mellin.cli.format.Table;
import dev.mellin.cli.plot.Figure;
import dev.mellin.distributions.inference.Fit;
import dev.mellin.distributions.inference.LikelihoodRatio;
import dev.mellin.validation.report.Html;
import java.io.IOException;
import java.util.List;

/** One HTML page of an analysis. */
public final class FitReport {
  private static final int MOST_CURVES = 6;

  private final Html html = new Html();
  private int figures;

  private FitReport() {}

  /** Returns the page. */
  public static String of(Analysis analysis) throws IOException {
    FitReport report = new FitReport();
    report.body(analysis);
    return report.html.page("Fitted lifetimes");
  }

  private void body(Analysis analysis) throws IOException {
    html.element("p", analysis.source() + "; " + analysis.describeSample() + ".");
    analysis
        .failures()
        .forEach(
            failed ->
                html.element(
                    "p", failed.model() + " has no result: " + failed.cause().getMessage() + "."));
    List<Analysis.Fitted> ranked = analysis.ranked();
    if (ranked.isEmpty()) {
      return;
    }
    html.element("h2", "Comparison");
    html.element("p", FitTables.RANKING + ".");
    table(FitTables.ranking(analysis));
    html.element("h2", ranked.size() > MOST_CURVES ? "Plots of the best " + MOST_CURVES : "Plots");
    plots(analysis, ranked.stream().limit(MOST_CURVES).map(Analysis.Fitted::fit).toList());
    html.element("h2", "Estimates");
    for (Analysis.Fitted fitted : ranked) {
      html.element("h3", fitted.fit().model());
      FitTables.details(fitted, analysis.level()).forEach(this::table);
      html.markup("<ul>");
      fitted.notes().forEach(note -> html.element("li", note));
      html.markup("</ul>\n");
    }
    List<LikelihoodRatio> tests = analysis.tests();
    if (!tests.isEmpty()) {
      html.element("h2", FitTables.TESTS);
      table(FitTables.tests(tests));
    }
  }

  private void plots(Analysis analysis, List<Fit> fits) throws IOException {
    FitPlots plots = new FitPlots(analysis.sample(), fits);
    html.markup("<div class=\"plots\">");
    figure(plots.densities(), "Densities over the histogram.");
    figure(plots.cdfs(), "Cdfs over the empirical one.");
    figure(plots.hazards(), "Hazards; a curve stops where it soars.");
    figure(plots.probabilities(), "P–P plot: a good fit stays near the diagonal.");
    figure(
        plots.timeOnTest(),
        "TTT plot: concave for a rising hazard, convex for a falling one, and convex then concave for a bathtub.");
    html.markup("</div>\n");
  }

  private void figure(Figure figure, String caption) throws IOException {
    html.markup("<figure>" + figure.inlineSvg("figure" + ++figures));
    html.element("figcaption", caption);
    html.markup("</figure>\n");
  }

  private void table(Table table) {
    html.markup("<div class=\"wide\"><table class=\"numbers\">");
    String tag = "th";
    for (List<String> row : table.rows()) {
      html.markup("<tr>");
      for (String cell : row) {
        html.element(tag, cell);
      }
      html.markup("</tr>\n");
      tag = "td";
    }
    html.markup("</table></div>\n");
  }
}
