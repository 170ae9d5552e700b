package dev.mellin.validation.report;

import dev.mellin.expressions.notation.MathMl;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.validation.Claim;
import dev.mellin.validation.Counterexample;
import dev.mellin.validation.Finding;
import dev.mellin.validation.Verdict;
import dev.mellin.validation.probe.Range;
import dev.mellin.validation.probe.Statement;
import dev.mellin.value.MellinException;
import dev.mellin.value.Value;
import java.util.List;

/** One HTML page of findings. */
public final class HtmlReport {
  private final Html html = new Html();

  private HtmlReport() {}

  /** The page for checks with these digits and seed. Its plots take a little more evaluation. */
  public static String of(int digits, long seed, List<Section> sections) {
    HtmlReport report = new HtmlReport();
    report.html.element(
        "p",
        "Both sides of each formula were compared to %s digits at points chosen by the seed %s. A formula that holds agreed wherever it was compared, which is evidence and no proof."
            .formatted(digits, seed));
    report.overview(sections);
    for (int i = 0; i < sections.size(); i++) {
      report.section(sections.get(i), i + 1);
    }
    return report.html.page("Checked formulas");
  }

  private void overview(List<Section> sections) {
    html.markup("<div class=\"wide\"><table><tr><th>source</th>");
    for (Verdict verdict : Verdict.values()) {
      html.element("th", verdict.toString());
    }
    html.markup("</tr>");
    for (int i = 0; i < sections.size(); i++) {
      html.markup("<tr><td><a href=\"#part-" + (i + 1) + "\">")
          .text(sections.get(i).heading().title())
          .markup("</a></td>");
      for (Verdict verdict : Verdict.values()) {
        html.element("td", Long.toString(sections.get(i).count(verdict)));
      }
      html.markup("</tr>");
    }
    html.markup(
        "</table></div><p><label><input type=\"checkbox\" id=\"hide\"> Hide the formulas that hold</label></p>\n");
  }

  private void section(Section section, int number) {
    Heading heading = section.heading();
    html.markup("<section id=\"part-" + number + "\">")
        .element("h2", heading.title())
        .optional("p", heading.source())
        .optional("p", heading.note());
    // Each plot evaluates a series again.
    section.findings().parallelStream()
        .map(finding -> new HtmlReport().article(finding))
        .forEachOrdered(html::markup);
    heading.omitted().forEach((id, why) -> html.element("p", id + " is not checked: " + why));
    html.markup("</section>\n");
  }

  private String article(Finding finding) {
    Claim claim = finding.claim();
    html.markup("<article class=\"" + finding.verdict() + "\" id=\"")
        .text(claim.id())
        .markup("\">")
        .element("h3", claim.id())
        .optional("p", claim.about())
        .markup("<div class=\"sides\">");
    side(finding.correction().isEmpty() ? "" : "As printed", finding);
    finding.correction().ifPresent(correction -> side("Corrected", correction));
    html.markup("</div>")
        .optional("p", claim.note())
        .optional("p", claim.mayBeMiscopied() ? Errata.EXTRACTION : "");
    if (finding.soughtRepairs()) {
      List<String> repairs = finding.repairs();
      html.element(
          "h4",
          repairs.isEmpty() ? "No single edit makes it hold" : "Edits that hold at fresh points");
      repairs.forEach(repair -> formula(claim.restated(repair), false));
    }
    return html.markup("</article>\n").toString();
  }

  private void side(String heading, Finding finding) {
    html.markup("<div>").optional("h4", heading);
    formula(finding.claim(), true);
    html.markup("<p><b class=\"verdict " + finding.verdict() + "\">")
        .text(finding.summary())
        .markup("</b></p>");
    finding.counterexample().ifPresent(this::values);
    html.optional("p", finding.message()).markup(ConvergencePlot.of(finding) + "</div>");
  }

  private void values(Counterexample found) {
    html.markup("<dl>");
    found.left().ifPresent(value -> value("left", value));
    found.right().ifPresent(value -> value("right", value));
    found.ratio().ifPresent(value -> value("ratio", value));
    html.markup("</dl>");
  }

  private void value(String name, Value value) {
    html.element("dt", name).element("dd", value.toString());
  }

  private void formula(Claim claim, boolean withDomain) {
    List<String> ranges = claim.ranges();
    List<Node> definitions = List.of();
    try {
      Statement statement =
          Statement.parse(claim.formula(), claim.definitions(), claim.condition(), ranges);
      statement.own().forEach(this::math);
      definitions = withDomain ? statement.shared() : definitions;
      List<String> used = statement.ranges().stream().map(Range::name).toList();
      ranges = ranges.stream().filter(range -> used.contains(Range.parse(range).name())).toList();
    } catch (MellinException unreadable) {
      html.element("pre", claim.formula());
    }
    if (withDomain && !ranges.isEmpty()) {
      domain(ranges, claim.condition());
    }
    html.markup("<details>")
        .element("summary", definitions.isEmpty() ? "Text" : "Text and definitions")
        .element("pre", claim.formula());
    definitions.forEach(this::math);
    html.markup("</details>");
  }

  private void domain(List<String> ranges, String condition) {
    html.markup("<p class=\"domain\">");
    for (int i = 0; i < ranges.size(); i++) {
      html.text(i == 0 ? "for " : ", ").element("code", ranges.get(i));
    }
    html.text(condition.isEmpty() ? "" : " if ").optional("code", condition).markup("</p>");
  }

  private void math(Node statement) {
    html.markup("<div class=\"formula\">" + MathMl.of(statement) + "</div>");
  }
}
