package dev.mellin.cli.fit;

import static dev.mellin.cli.format.Numerals.NONE;
import static dev.mellin.cli.format.Numerals.fixed;
import static dev.mellin.cli.format.Numerals.percent;
import static dev.mellin.cli.format.Numerals.rounded;

import dev.mellin.cli.format.Table;
import dev.mellin.distributions.inference.Criteria;
import dev.mellin.distributions.inference.Estimate;
import dev.mellin.distributions.inference.Fit;
import dev.mellin.distributions.inference.Goodness;
import dev.mellin.distributions.inference.LikelihoodRatio;
import dev.mellin.distributions.inference.Marginal;
import dev.mellin.distributions.inference.Posterior;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The tables for people, which the text and the HTML page share. */
final class FitTables {
  static final String RANKING = "Ranked by AIC; cb marks Chen and Balakrishnan's A* and W*";
  static final String TESTS = "Likelihood-ratio tests";

  private FitTables() {}

  static String position(Fit fit) {
    return fit.position().name().toLowerCase(Locale.ROOT);
  }

  static Table ranking(Analysis analysis) {
    Table table =
        new Table(
            "model",
            "k",
            "log L",
            "AIC",
            "BIC",
            "CAIC",
            "HQIC",
            "KS",
            "A*",
            "W*",
            "A* cb",
            "W* cb",
            "position");
    for (Analysis.Fitted fitted : analysis.ranked()) {
      Fit fit = fitted.fit();
      Criteria c = fit.criteria();
      Goodness g = fitted.goodness();
      table.add(
          fit.model(),
          Integer.toString(c.k()),
          fixed(fit.logLikelihood(), 4),
          fixed(c.aic(), 3),
          fixed(c.bic(), 3),
          fixed(c.caic(), 3),
          fixed(c.hqic(), 3),
          fixed(g.kolmogorovSmirnov(), 4),
          fixed(g.direct().a(), 5),
          fixed(g.direct().w(), 5),
          fixed(g.normalised().a(), 5),
          fixed(g.normalised().w(), 5),
          position(fit));
    }
    return table;
  }

  /** Returns the estimates, and the posterior if there is one. */
  static List<Table> details(Analysis.Fitted fitted, double level) {
    Table table = new Table("", "estimate", "std. error", percent(level) + " from", "to");
    fitted.estimates().forEach(estimate -> add(table, estimate.name(), estimate));
    for (Analysis.Reliability at : fitted.reliability()) {
      add(table, "survival at " + rounded(at.time(), 17), at.survival());
      add(table, "hazard at " + rounded(at.time(), 17), at.hazard());
    }
    List<Table> tables = new ArrayList<>(List.of(table));
    Posterior posterior = fitted.posterior();
    if (posterior != null) {
      Table marginals =
          new Table(
              "posterior",
              "mean",
              "std. dev.",
              "median",
              percent(level) + " HPD from",
              "to",
              "R-hat",
              "ESS");
      for (Marginal m : posterior.marginals()) {
        marginals.add(
            m.name(),
            rounded(m.mean(), 3),
            rounded(m.standardDeviation(), 3),
            rounded(m.median(), 3),
            rounded(m.lower(), 3),
            rounded(m.upper(), 3),
            fixed(m.rHat(), 3),
            fixed(m.effectiveSize(), 0));
      }
      tables.add(marginals);
    }
    return tables;
  }

  private static void add(Table table, String name, Estimate estimate) {
    Estimate.Uncertainty u = estimate.uncertainty();
    String value = rounded(estimate.value(), 6);
    if (u == null) {
      table.add(name, value, NONE, NONE, NONE);
    } else {
      // The ends of a narrow interval need more digits to differ.
      int digits = 4;
      while (digits < 10 && rounded(u.lower(), digits - 1).equals(rounded(u.upper(), digits - 1))) {
        digits++;
      }
      table.add(
          name,
          value,
          rounded(u.standardError(), 4),
          rounded(u.lower(), digits),
          rounded(u.upper(), digits));
    }
  }

  static Table tests(List<LikelihoodRatio> tests) {
    Table table = new Table("test", "statistic", "df", "p", "reference");
    for (LikelihoodRatio test : tests) {
      String p = test.pValue() < 1e-300 ? "<1e-300" : rounded(test.pValue(), 3);
      table.add(
          test.smaller() + " in " + test.larger(),
          fixed(test.statistic(), 4),
          Integer.toString(test.degreesOfFreedom()),
          p,
          test.note());
    }
    return table;
  }
}
