package dev.mellin.validation.report;

import dev.mellin.validation.Finding;
import dev.mellin.validation.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The findings on the claims of one source. */
public record Section(Heading heading, List<Finding> findings) {
  public Section {
    findings = List.copyOf(findings);
  }

  long count(Verdict verdict) {
    return findings.stream().filter(finding -> finding.verdict() == verdict).count();
  }

  /** The counts in one line, such as "holds 26, fails 25". */
  public String summary() {
    return Arrays.stream(Verdict.values())
        .filter(verdict -> count(verdict) > 0)
        .map(verdict -> verdict + " " + count(verdict))
        .collect(Collectors.joining(", "));
  }
}
