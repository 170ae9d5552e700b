package dev.mellin.cli.batch;

import dev.mellin.expressions.Formula;
import dev.mellin.expressions.Result;
import dev.mellin.value.MellinException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One formula, which must have a value. */
public final class Single implements Source, Job {
  private final String text;
  private final int digits;
  private boolean taken;

  public Single(String text, int digits) {
    this.text = text;
    this.digits = digits;
  }

  /** Reads a formula that is asked for its value. */
  static Formula parse(String text) {
    Formula formula = Formula.parse(text);
    if (!formula.hasValue()) {
      throw MellinException.syntax(
          "there is nothing to evaluate; after any definitions give an expression: a = 2; a^2");
    }
    return formula;
  }

  @Override
  public @Nullable Job next() {
    Job job = taken ? null : this;
    taken = true;
    return job;
  }

  @Override
  public Question prepare() {
    return Question.of(text);
  }

  @Override
  public Optional<Result> run() {
    return Optional.of(parse(text).evaluate(digits));
  }
}
