package dev.mellin.distributions.published;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mellin.distributions.inference.Fit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecheckTest {
  @ParameterizedTest
  @CsvSource({
    "TEW, 1, TEW, false, true, HIGHEST_MAXIMUM",
    "TEW, 2, TEW, false, true, LOWER_MAXIMUM",
    "TEW, 1, ExtW, false, true, NO_MAXIMUM",
    "TEW, 1, Weibull, false, false, NO_MAXIMUM",
    "TEW, 1, Weibull, true, true, HIGHEST_MAXIMUM",
    "BrXEW, 2, BrXEW, false, true, HIGHEST_MAXIMUM",
    "BrXEW, 1, MOE-W, false, false, NO_MAXIMUM",
    "KwEW, 4+5, EW, false, false, LOWER_MAXIMUM",
    "KwEW, 4+5, EW, true, true, LOWER_MAXIMUM",
    "TAW, 4, AW, false, true, NO_MAXIMUM"
  })
  void judgesARow(
      String paper,
      String table,
      String model,
      boolean mended,
      boolean reproduces,
      Recheck.Standing standing) {
    PublishedRow row =
        PublishedRow.all().stream()
            .filter(
                r -> r.paper().equals(paper) && r.table().equals(table) && r.model().equals(model))
            .findFirst()
            .orElseThrow();
    PublishedRow.Reading reading = mended ? row.mended() : row.literal();
    Recheck check = Recheck.of(row, reading, Fit.of(model, reading.sample()));
    assertThat(check.reproduces()).isEqualTo(reproduces);
    assertThat(check.standing()).isEqualTo(standing);
  }
}
