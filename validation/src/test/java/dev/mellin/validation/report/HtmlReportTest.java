package dev.mellin.validation.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mellin.validation.ClaimFile;
import dev.mellin.validation.Verifier;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  private static final Verifier VERIFIER =
      Verifier.standard()
          .withDigits(20)
          .withPoints(6)
          .withTimeout(Duration.ofSeconds(60))
          .withRepairs();

  private static final ClaimFile FILE =
      ClaimFile.parse(
          """
          format = 1
          title = "A <b>title</b> | more"
          for = ["x=0.1..0.4"]

          [[claim]]
          id = 'sign"><img src=x onerror="document.title=1">'
          about = "<script>document.title = 'run'</script>"
          formula = "Sum[x^n, {n, 0, Infinity}] == 1/(1 + x)"
          correction = "Sum[x^n, {n, 0, Infinity}] == 1/(1 - x)"
          extraction = true

          [[claim]]
          formula = "Sum[n! x^n, {n, 0, Infinity}] == MeijerG[{{}, {}}, {{0}, {}}, x]"

          [[claim]]
          formula = "x < </pre><b>"

          [[omitted]]
          id = "figure"
          reason = "It is a picture."

          [[claim]]
          id = "true"
          formula = "x/2 == Integrate[t/x, {t, 0, x}]"
          """);

  private static final List<Section> SECTIONS =
      List.of(new Section(Heading.of(FILE), FILE.claims().stream().map(VERIFIER::check).toList()));

  /** Runs in the page, and leaves what it finds in an attribute. */
  private static final String INSPECTION =
      """
      <script>
      const box = node => node.getBoundingClientRect();
      const [printed, corrected] = document.querySelector('.sides').children;
      const fraction = printed.querySelector('mfrac');
      const facts = {
        title: document.title,
        injected: document.querySelectorAll('main img, main script, h2 b, pre b').length,
        loaded: performance.getEntriesByType('resource').length,
        stacked: box(fraction.children[0]).bottom <= box(fraction.children[1]).top,
        beside: box(printed).right <= box(corrected).left,
        plots: [...document.querySelectorAll('svg')].filter(svg => box(svg).height > 100).length,
        overflow: document.documentElement.scrollWidth > innerWidth
      };
      document.getElementById('hide').click();
      facts.shown = [...document.querySelectorAll('article')].filter(a => box(a).height > 0).length;
      document.body.dataset.facts = Object.entries(facts).map(pair => pair.join('=')).join(';');
      </script></body>""";

  @Test
  void thePageShowsTheFindingsAndKeepsTextAsText() {
    assertThat(HtmlReport.of(20, 1, SECTIONS))
        .contains(
            "&lt;script&gt;",
            "As printed",
            "Corrected",
            "<dt>ratio</dt>",
            "The series that diverges",
            Errata.EXTRACTION)
        .doesNotContain("<script", "<img", "<b>title", "http");
  }

  @Test
  void theErrataListOnlyWhatDoesNotHold() {
    String errata = Errata.of(20, 1, SECTIONS);
    assertThat(errata)
        .contains(
            "## A \\<b\\>title\\</b\\> \\| more",
            "† | fails | x=",
            "| figure | not checked |",
            "| claim-2 | diverges |")
        .doesNotContain("| true |");
  }

  @Test
  void aBrowserTypesetsThePage(@TempDir Path folder) throws IOException, InterruptedException {
    Optional<Path> browser =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                place ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(place, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(browser.isPresent(), "no Chromium on the PATH");
    Path page =
        Files.writeString(
            folder.resolve("report.html"),
            HtmlReport.of(20, 1, SECTIONS).replace("</body>", INSPECTION));
    List<String> command = new ArrayList<>(List.of(browser.get().toString()));
    command.addAll(
        List.of(
            "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --window-size=1280,900 --dump-dom"
                .split(" ")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.addAll(
        List.of("--user-data-dir=" + folder.resolve("profile"), page.toUri().toString()));
    Path dom = folder.resolve("dom.html");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(dom))
        .contains(
            "data-facts=\"title=Mellin: Checked formulas;injected=0;loaded=0;stacked=true;beside=true;plots=3;overflow=false;shown=3\"");
  }
}
