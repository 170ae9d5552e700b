package dev.mellin.cli;

import dev.mellin.cli.ClaimOptions.Part;
import dev.mellin.cli.batch.Checks;
import dev.mellin.cli.output.FindingLayout;
import dev.mellin.cli.output.Progress;
import dev.mellin.validation.Claim;
import dev.mellin.validation.Finding;
import dev.mellin.validation.Verifier;
import dev.mellin.validation.report.Section;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Checks claims, and prints each finding as soon as it and those before it are done. */
record ClaimChecks(Verifier verifier, int threads, FindingLayout layout) {
  List<Section> run(List<Part> parts, Streams streams) throws IOException, InterruptedException {
    List<Claim> claims = parts.stream().flatMap(part -> part.claims().stream()).toList();
    List<Section> sections = new ArrayList<>();
    int done = 0;
    try (Checks checks = new Checks(verifier, claims, threads);
        Progress progress = streams.progress(claims.size())) {
      for (Part part : parts) {
        List<Finding> findings = new ArrayList<>();
        while (findings.size() < part.claims().size()) {
          Finding finding = checks.next(progress::draw);
          findings.add(finding);
          progress.advance();
          progress.erase();
          streams.print(layout.of(finding));
        }
        for (Map.Entry<String, String> omission : part.heading().omitted().entrySet()) {
          streams.print(layout.ofOmission(omission.getKey(), omission.getValue()));
        }
        Section section = new Section(part.heading(), findings);
        sections.add(section);
        done += findings.size();
        if (claims.size() > 1) {
          String counts = part.heading().title() + ": " + section.summary();
          streams.err().println(done + "/" + claims.size() + " checked. " + counts);
        }
      }
    }
    return sections;
  }
}
