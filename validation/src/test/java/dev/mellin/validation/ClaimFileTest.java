package dev.mellin.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mellin.value.MellinException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimFileTest {
  @Test
  void aFileFromWindowsIsRead(@TempDir Path folder) throws IOException {
    String text = "format = 1\r\n[[claim]]\r\nid = 'a'\r\nformula = 'α == α'\r\n";
    Path file = Files.writeString(folder.resolve("claims.toml"), text, StandardCharsets.UTF_16);
    assertThat(ClaimFile.read(file).claim("a").formula()).isEqualTo("α == α");
  }

  @Test
  void everyKeyOfFormatOneKeepsItsMeaning() throws IOException {
    ClaimFile file = ClaimFile.read(Path.of("src/test/resources/format-1.toml"));
    assertThat(List.of(file.title(), file.source(), file.note()))
        .containsExactly("Roots", "A textbook", "Two claims");
    assertThat(file.omitted()).isEqualTo(Map.of("figure", "It is a picture."));
    Claim square = file.claim("square");
    assertThat(List.of(square.about(), square.note(), square.condition()))
        .containsExactly("the root of a square", "The sign is lost.", "x != 1");
    assertThat(square.mayBeMiscopied()).isTrue();
    assertThat(square.ranges()).containsExactly("x=-1..4");
    Finding first = Verifier.standard().check(square);
    assertThat(first.verdict()).isEqualTo(Verdict.FAILS);
    assertThat(first.correction().orElseThrow().verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(first.correction().orElseThrow().points()).isBetween(1, 20);
    Finding second = Verifier.standard().check(file.claim("claim-2"));
    assertThat(second.verdict()).isEqualTo(Verdict.ILL_FORMED);
    assertThat(second.correction().orElseThrow().verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(second.correction().orElseThrow().points()).isBetween(1, 9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " :: ",
      quoteCharacter = '`',
      textBlock =
          """
          [[claim]]|formula = "1 == 1" :: line 1: this version reads
          format = 2 :: line 1: this version reads
          format = 1 :: there is no [[claim]]
          format = 1|[claim]|formula = "1 == 1" :: line 2: each claim is a table
          format = 1|[[claim]]|id = "a" :: line 2: this table needs formula
          format = 1|[[claim]]|formla = "1 == 1" :: line 3: unknown key formla
          format = 1|[[claim]]|formula = 1 == 1 :: line 3:
          format = 1|[[claim]]|formula = "x == x"|for = ["x=2..1"] :: line 4: in the range 'x=2..1': the range is empty
          format = 1|[[claim]]|formula = "x == x"|for = ["x=0..Infinity"] :: a range must be finite
          format = 1|[[claim]]|formula = "x == x"|for = ["x=1", "x=2"] :: line 4: x has two ranges
          format = 1|[[claim]]|formula = "1 == 1"|points = 0 :: line 4: points must be
          format = 1|[[claim]]|id = "a"|formula = "1 == 1"|[[claim]]|id = "a"|formula = "1 == 1" :: line 6: the id a is used twice
          format = 1|[[claim]]|formula = "\\[Alpha] == 1" :: 'single quotes'
          """)
  void aWrongFileNamesTheLineAndTheCause(String lines, String message) {
    assertThatThrownBy(() -> ClaimFile.parse(lines.replace('|', '\n')))
        .isInstanceOf(MellinException.class)
        .hasMessageContaining(message);
  }
}
