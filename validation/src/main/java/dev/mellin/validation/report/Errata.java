package dev.mellin.validation.report;

import dev.mellin.validation.Claim;
import dev.mellin.validation.Finding;
import java.util.List;

/** A short Markdown page of the claims that do not hold. */
public final class Errata {
  static final String EXTRACTION =
      "The slip may come from the extraction of the text, and not from its authors.";

  private Errata() {}

  /** The page for checks with these digits and seed. */
  public static String of(int digits, long seed, List<Section> sections) {
    StringBuilder page = new StringBuilder("# Errata\n\n");
    page.append(
            "Written by `mellin verify --errata`, at %s digits with the seed %s. Only the formulas that do not hold are listed.\n"
                .formatted(digits, seed))
        .append("`--report` shows each one typeset beside its correction.\n\n† ")
        .append(EXTRACTION)
        .append('\n');
    for (Section section : sections) {
      Heading heading = section.heading();
      page.append("\n## ").append(text(heading.title())).append("\n\n");
      page.append((text(heading.source()) + " " + text(heading.note())).strip()).append("\n\n");
      page.append("Of ")
          .append(section.findings().size())
          .append(" formulas: ")
          .append(section.summary())
          .append(".\n\n");
      page.append(
          "| formula | verdict | at | what is wrong | correction |\n| --- | --- | --- | --- | --- |\n");
      section.findings().stream()
          .filter(finding -> !finding.holds())
          .forEach(finding -> page.append(row(finding)));
      heading
          .omitted()
          .forEach(
              (id, why) ->
                  page.append("| %s | not checked | | %s | |\n".formatted(text(id), text(why))));
    }
    return page.toString();
  }

  private static String row(Finding finding) {
    Claim claim = finding.claim();
    return "| %s%s | %s | %s | %s | %s |\n"
        .formatted(
            text(claim.id()),
            claim.mayBeMiscopied() ? " †" : "",
            finding.verdict(),
            finding.counterexample().map(at -> text(at.toString().replace(" = ", "="))).orElse(""),
            text(claim.about() + " " + (claim.note().isEmpty() ? finding.message() : claim.note())),
            finding.correction().map(other -> other.verdict().toString()).orElse(""));
  }

  private static String text(String words) {
    return words.strip().replaceAll("\\s+", " ").replaceAll("[\\\\`*_\\[\\]<>|&]", "\\\\$0");
  }
}
