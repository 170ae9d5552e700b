package dev.mellin.expressions.interpreter;

import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.term.Term;
import dev.mellin.value.MellinException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is being worked on. A failure leaves it as it was, to say where that happened. */
final class Whereabouts {
  private static final Pattern PLACE = Pattern.compile("(line \\d+, )?column \\d+[:,]");

  private @Nullable Node culprit;
  private @Nullable String definition;

  Whereabouts(@Nullable String definition) {
    this.definition = definition;
  }

  @Nullable Node culprit() {
    return culprit;
  }

  /** The name of the innermost definition that is being evaluated. */
  @Nullable String definition() {
    return definition;
  }

  void blame(Node node) {
    culprit = node;
  }

  void moveTo(@Nullable Node node, @Nullable String name) {
    culprit = node;
    definition = name;
  }

  /** Whether a tree calls the definition that is being evaluated. */
  boolean isRecursive(Node node) {
    return definition != null
        && node instanceof Node.Call call
        && (call.head().equals(definition)
            || call.arguments().stream().anyMatch(this::isRecursive));
  }

  /** Does the work for a tree, and gives its failure a place unless that has one. */
  Term locating(Node tree, Supplier<Term> work) {
    try {
      return work.get();
    } catch (MellinException failure) {
      if (PLACE.matcher(String.valueOf(failure.getMessage())).lookingAt()) {
        throw failure;
      }
      MellinException located = located(failure, culprit == null ? tree : culprit);
      located.initCause(failure.getCause());
      throw located;
    }
  }

  private MellinException located(MellinException failure, Node node) {
    String within = definition == null ? "" : ", in the definition of " + definition;
    String message = node.place() + within + ": " + failure.getMessage();
    return switch (failure.kind()) {
      case SYNTAX -> MellinException.syntax(message);
      case UNDEFINED -> MellinException.undefined(message);
      case UNSUPPORTED -> MellinException.unsupported(message);
      case LIMIT -> MellinException.limit(message);
    };
  }
}
