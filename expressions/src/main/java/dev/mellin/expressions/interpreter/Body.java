package dev.mellin.expressions.interpreter;

import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.term.Term;

/** The right side of a definition. */
sealed interface Body {
  /**
   * Made by {@code =}: evaluated once, when it was defined.
   *
   * @param estimated whether it came after one of the {@link Decisions} that rest on an estimate
   */
  record Immediate(Term value, boolean estimated) implements Body {}

  /** Made by {@code :=}: evaluated at each use, with the parameters that were then in scope. */
  record Delayed(Node tree, Locals captured) implements Body {}
}
