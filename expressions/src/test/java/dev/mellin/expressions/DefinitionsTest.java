package dev.mellin.expressions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mellin.value.Guarantee;
import org.junit.jupiter.api.Test;

/** How definitions pass from one formula to the next. */
class DefinitionsTest {
  private final Definitions start = after(Definitions.none(), "a = 1; b = 2; f[x_] := a x");

  private static Definitions after(Definitions before, String text) {
    return Formula.parse(text).run(before).definitions();
  }

  private static String value(Definitions definitions, String text) {
    return Formulas.plain(Formula.parse(text).run(definitions).evaluate(10));
  }

  @Test
  void laterDefinitionsLeaveEarlierOnesAlone() {
    Definitions changed = after(start, "a = 5");
    assertThat(value(changed, "f[2]")).isEqualTo("10");
    assertThat(value(start, "f[2]")).isEqualTo("2");
  }

  @Test
  void aVariableCanBeSetFromJava() {
    assertThat(value(start.with("a", "1/4").with("\\[Mu]", 3), "f[2] + μ")).isEqualTo("3.5");
    assertThatThrownBy(() -> start.with("Pi", 3)).hasMessageContaining("built in");
    assertThatThrownBy(() -> start.with("a b", 3)).hasMessageContaining("expected a name");
    assertThatThrownBy(() -> start.with("a", 0.1)).hasMessageContaining("pass the string");
  }

  @Test
  void onlyTheNamesThatAnEstimateDecidedAreEstimated() {
    Definitions next = after(start, "k = Floor[Integrate[x, {x, 0, 3}]]");
    assertThat(value(next, "{5, 6, 7, 8}[[k]]")).isEqualTo("8");
    assertThat(guarantee(next, "k")).isEqualTo(Guarantee.ESTIMATED);
    assertThat(guarantee(next, "Floor[b Pi]")).isEqualTo(Guarantee.PROVED);
  }

  private static Guarantee guarantee(Definitions definitions, String text) {
    return ((Result.Numeric) Formula.parse(text).run(definitions).evaluate(10)).value().guarantee();
  }

  @Test
  void aFailedDefinitionDoesNotLeaveTheOldValueInUse() {
    Definitions next = after(start, "a = 3; b = 1/0");
    assertThat(value(next, "a")).isEqualTo("3");
    assertThatThrownBy(() -> value(next, "b")).hasMessageContaining("its definition failed");
    assertThat(value(next, "b = 4; b")).isEqualTo("4");
  }

  @Test
  void norDoesOneThatCouldNotBeRead() {
    Definitions next = start.afterFailureOf("f[b_] := a + (b");
    assertThat(value(next, "a + b")).isEqualTo("3");
    assertThatThrownBy(() -> value(next, "f[1]")).hasMessageContaining("its definition failed");
  }

  @Test
  void aFormulaKnowsWhetherItMayChangeThem() {
    assertThat(Formula.parse("f[1] == 1").mayChange(start)).isFalse();
    assertThat(Formula.parse("If[a > 0, b = 0]").mayChange(start)).isTrue();
    assertThat(Formula.parse("set[1]").mayChange(after(start, "set[x_] := a = x"))).isTrue();
  }
}
