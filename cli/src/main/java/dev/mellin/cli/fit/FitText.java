package dev.mellin.cli.fit;

import dev.mellin.cli.fit.Analysis.Fitted;
import dev.mellin.distributions.inference.LikelihoodRatio;
import java.util.List;

/** An analysis as text, which leaves out the models that failed. */
public final class FitText {
  private FitText() {}

  /** Returns the whole output. */
  public static String of(Analysis analysis) {
    List<Fitted> ranked = analysis.ranked();
    if (ranked.isEmpty()) {
      return "";
    }
    List<LikelihoodRatio> tests = analysis.tests();
    StringBuilder text =
        new StringBuilder(analysis.source() + "\n" + analysis.describeSample() + "\n\n");
    text.append(FitTables.RANKING).append('\n').append(FitTables.ranking(analysis).text("  "));
    for (Fitted fitted : ranked) {
      text.append('\n').append(fitted.fit().model()).append('\n');
      FitTables.details(fitted, analysis.level()).forEach(table -> text.append(table.text("  ")));
      fitted.notes().forEach(note -> text.append("  * ").append(note).append('\n'));
    }
    if (!tests.isEmpty()) {
      text.append('\n')
          .append(FitTables.TESTS)
          .append('\n')
          .append(FitTables.tests(tests).text("  "));
    }
    return text.toString();
  }
}
