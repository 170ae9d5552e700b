package dev.mellin.validation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The ledger at fewer points and digits, against verdicts that were reached without Mellin. */
class LedgerTest {
  private static final List<Claim> CLAIMS =
      Ledger.PAPERS.stream().flatMap(name -> Ledger.paper(name).claims().stream()).toList();

  private static Map<String, String> labels() throws IOException {
    try (InputStream in = LedgerTest.class.getResourceAsStream("/labels.tsv")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\t"))
          .collect(Collectors.toMap(row -> row[0], row -> row[1]));
    }
  }

  private static Finding check(Claim claim, int points) {
    Verifier verifier = Verifier.standard().withDigits(16).withTimeout(Duration.ofMinutes(2));
    return (points == 0 ? verifier : verifier.withPoints(points))
        .check(claim.restated(claim.formula()));
  }

  @Test
  void everyFormulaHasItsLabelledVerdict() throws IOException {
    Map<String, String> labels = labels();
    assertThat(CLAIMS).extracting(Claim::id).containsExactlyInAnyOrderElementsOf(labels.keySet());
    List<String> surprises =
        CLAIMS.parallelStream()
            .map(claim -> surprise(claim, labels.get(claim.id())))
            .filter(surprise -> !surprise.isEmpty())
            .toList();
    assertThat(surprises).isEmpty();
  }

  @Test
  void theErrataOfTheManualListWhatDoesNotHold() throws IOException {
    Map<String, String> listed =
        Pattern.compile("(?m)^\\| (\\S+)(?: †)? \\| (fails|diverges|ill-formed|undecided) ")
            .matcher(Files.readString(Path.of("../docs/errata.md")))
            .results()
            .collect(Collectors.toMap(row -> row.group(1), row -> row.group(2)));
    Map<String, String> expected = new HashMap<>(labels());
    expected.replaceAll((id, label) -> verdictOf(label));
    expected.values().removeIf("holds"::equals);
    assertThat(listed).isEqualTo(expected);
  }

  private static String verdictOf(String label) {
    return label.equals("restricted") || label.equals("wrong") ? "fails" : label;
  }

  /** A formula that holds on part of its domain needs all its points to show both parts. */
  private static String surprise(Claim claim, String label) {
    Finding finding = check(claim, label.equals("restricted") ? 0 : 2);
    String expected = verdictOf(label);
    if (expected.equals("fails") && finding.verdict() != Verdict.FAILS) {
      finding = check(claim, 0);
    }
    return finding.verdict().toString().equals(expected)
        ? ""
        : claim.id() + " " + finding.summary() + " " + finding.message();
  }

  @Test
  void everyFormulaThatDoesNotHoldHasACorrectionThatDoes() throws IOException {
    Map<String, String> labels = labels();
    assertThat(CLAIMS)
        .allSatisfy(
            claim ->
                assertThat(claim.correction().isEmpty())
                    .as(claim.id())
                    .isEqualTo(labels.get(claim.id()).equals("holds")));
    List<String> failures =
        CLAIMS.parallelStream()
            .flatMap(claim -> claim.correction().stream())
            .map(correction -> check(correction, 2))
            .filter(finding -> finding.verdict() != Verdict.HOLDS)
            .map(
                finding -> finding.claim().id() + " " + finding.summary() + " " + finding.message())
            .toList();
    assertThat(failures).isEmpty();
  }
}
