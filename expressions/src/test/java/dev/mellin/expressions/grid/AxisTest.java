package dev.mellin.expressions.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mellin.expressions.Definitions;
import dev.mellin.expressions.Formula;
import dev.mellin.value.MellinException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          z=0..0.3:0.1 | 0 0.1 0.2 0.3
          n = -1..1 | -1 0 1
          z=20..0:-10 | 20 10 0
          z=0..Pi:Pi/2 | 0 1.57e0 3.14e0
          z=1/3, 1/1024, 1e-9 | 3.33e-1 0.0009765625 1e-9
          z={1, 2} | 1 2
          z=10^Range[2] | 10 100
          """)
  void listsItsValues(String text, String labels) {
    Axis axis = Axis.parse(text);
    assertThat(
            IntStream.range(0, axis.size())
                .mapToObj(i -> axis.label(i, 3))
                .collect(Collectors.joining(" ")))
        .isEqualTo(labels);
  }

  @Test
  void bindsTheExactValueRatherThanItsLabel() {
    Definitions point = Axis.parse("\\[Alpha]=0..1:1/3").bind(1, Definitions.none());
    assertThat(Formula.parse("3 α == 1").run(point).evaluate(5)).hasToString("True");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0..1 | expected NAME=
          Pi=0..1 | built in
          z=1..0 | negative step
          z=0..1:0 | cannot be 0
          z=0...5 | two dots
          z=0.. | expected NAME=
          z=1, True | with numbers
          z=0..1:1e-30 | limit
          """)
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> Axis.parse(text))
        .isInstanceOf(MellinException.class)
        .hasMessageContaining(cause);
  }
}
