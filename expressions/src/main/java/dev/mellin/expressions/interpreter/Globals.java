package dev.mellin.expressions.interpreter;

import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.term.Term;
import dev.mellin.value.MellinException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;

/** The names that a user has defined. Immutable, and cheap to extend. */
public final class Globals {
  public static final Globals NONE = new Globals(HashTreePMap.empty(), false);

  private final PMap<String, Meaning> meanings;
  private final boolean assignWhenUsed;

  private Globals(PMap<String, Meaning> meanings, boolean assignWhenUsed) {
    this.meanings = meanings;
    this.assignWhenUsed = assignWhenUsed;
  }

  /** Whether some delayed definition holds an assignment, so that a mere call can change a name. */
  public boolean assignWhenUsed() {
    return assignWhenUsed;
  }

  /** Throws if the name is built in. */
  public static void checkAssignable(String name) {
    if (Names.isReserved(name)) {
      throw MellinException.syntax(name + " is built in and cannot be redefined; use another name");
    }
  }

  public Globals withValue(String name, Term value) {
    return with(name, new Meaning.Variable(new Body.Immediate(value, false)));
  }

  public Globals withdraw(Set<String> names) {
    Globals globals = this;
    for (String name : names) {
      if (!Names.isReserved(name)) {
        globals = globals.with(name, new Meaning.Withdrawn());
      }
    }
    return globals;
  }

  Globals with(String name, Meaning meaning) {
    return new Globals(meanings.plus(name, meaning), assignWhenUsed);
  }

  /** Takes note of the right side of a delayed definition. */
  Globals delaying(Node body) {
    return new Globals(meanings, assignWhenUsed || !body.assignments().isEmpty());
  }

  @Nullable Meaning get(String name) {
    return meanings.get(name);
  }

  Set<String> names() {
    return meanings.keySet();
  }
}
