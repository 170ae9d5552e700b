package dev.mellin.expressions.reduction;

import dev.mellin.expressions.builtin.Builtins;
import dev.mellin.expressions.symbolic.Algebra;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.term.Budget;
import dev.mellin.expressions.term.Progression;
import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import dev.mellin.special.exact.Scalar;
import dev.mellin.value.MellinException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a tree into a term in which every name is a free symbol, and only rationals are folded. */
final class Reader {
  private static final int MAX_EXPONENT_BITS = 12;
  private static final Set<String> ARITHMETIC =
      Set.of("Plus", "Times", "Minus", "Subtract", "Divide", "Power", "Sqrt");

  private final Map<String, Term> names =
      new HashMap<>(Map.of("Pi", Forms.PI, "Infinity", Forms.INFINITY, "I", Term.of(Scalar.I)));
  private final Budget budget = new Budget();

  Term read(Node node) {
    budget.spend(1);
    if (node instanceof Node.Decimal decimal) {
      if (decimal.exponent().bitLength() > MAX_EXPONENT_BITS) {
        throw MellinException.limit(node.place() + ": the number is too long to keep exact");
      }
      return Term.of(decimal.value());
    }
    if (node instanceof Node.Symbol symbol) {
      return symbol.name().equals("E")
          ? Forms.exp(Algebra.ONE)
          : names.computeIfAbsent(symbol.name(), Symbolic::variable);
    }
    if (!(node instanceof Node.Call call) || node.isAssignment()) {
      throw MellinException.unsupported(
          node.place() + ": a reduction takes one expression, with no definitions or strings");
    }
    Term table = call.isCallOf("Table") && call.arguments().size() == 2 ? table(call) : null;
    if (table != null) {
      return table;
    }
    List<Term> arguments = call.arguments().stream().map(this::read).toList();
    try {
      return apply(call.head(), arguments);
    } catch (MellinException wrong) {
      String message = node.place() + ": " + wrong.getMessage();
      throw wrong.kind() == MellinException.Kind.SYNTAX ? MellinException.syntax(message) : wrong;
    }
  }

  /** A table whose bounds are numbers, written out. */
  private @Nullable Term table(Node.Call call) {
    if (!(call.argument(1) instanceof Node.Call range)
        || range.arguments().size() < 2
        || range.arguments().size() > 4
        || !(range.argument(0) instanceof Node.Symbol index)
        || binds(call.argument(0), index.name())) {
      return null;
    }
    List<Scalar> bounds = new ArrayList<>();
    for (Node bound : range.arguments().subList(1, range.arguments().size())) {
      if (!(read(bound) instanceof Term.Numeric number)) {
        return null;
      }
      bounds.add(number.scalar());
    }
    Term hidden = read(index);
    List<Term> items = new ArrayList<>();
    for (Term value : Progression.of(bounds)) {
      names.put(index.name(), value);
      items.add(read(call.argument(0)));
    }
    names.put(index.name(), hidden);
    return Forms.list(items);
  }

  /** Whether a sum, a rule or the like in a tree has a variable of its own with that name. */
  private static boolean binds(Node tree, String name) {
    if (!(tree instanceof Node.Call call)) {
      return false;
    }
    return Rewriter.BINDERS.contains(call.head())
            && call.arguments().stream().skip(1).anyMatch(range -> startsWith(range, name))
        || call.arguments().stream().anyMatch(part -> binds(part, name));
  }

  private static boolean startsWith(Node range, String name) {
    return range instanceof Node.Call call
        ? !call.arguments().isEmpty() && startsWith(call.argument(0), name)
        : range instanceof Node.Symbol symbol && symbol.name().equals(name);
  }

  private Term apply(String head, List<Term> x) {
    if (Builtins.isFunction(head)) {
      Builtins.threads(head, x.size());
    }
    if (head.equals("Join") && x.stream().allMatch(Term.Items.class::isInstance)) {
      return Builtins.call(head, x, budget);
    }
    return ARITHMETIC.contains(head) ? arithmetic(head, x) : call(head, x);
  }

  /** The call in the one form of each function that the rules know. */
  private static Term call(String head, List<Term> x) {
    int last = x.size() - 1;
    return switch (head) {
      case "List" -> Forms.list(Forms.each(x, Algebra::expand));
      case "Hypergeometric0F1", "Hypergeometric1F1", "Hypergeometric2F1" ->
          Forms.pfq(
              Forms.each(x.subList(0, last - 1), Algebra::expand),
              List.of(Algebra.expand(x.get(last - 1))),
              x.get(last));
      case "Gamma" ->
          x.size() == 1 && !Forms.reciprocalGamma(x.get(0)).equals(Algebra.ZERO)
              ? Forms.gamma(x.get(0))
              : Symbolic.call(head, x);
      case "MeijerG", "HypergeometricPFQ" -> {
        if (x.size() != 3) {
          throw MellinException.unsupported("a reduction takes " + head + " without its orders");
        }
        yield Symbolic.call(head, x);
      }
      default -> Symbolic.call(head, x);
    };
  }

  private static Term arithmetic(String head, List<Term> x) {
    for (Term operand : x) {
      if (operand instanceof Term.Items list) {
        List<Term> items = new ArrayList<>();
        for (int i = 0; i < list.items().size(); i++) {
          int index = i;
          items.add(
              Algebra.expand(
                  arithmetic(
                      head, Forms.each(x, each -> element(each, index, list.items().size())))));
        }
        return Forms.list(items);
      }
    }
    return head.equals("Power") && x.get(0).equals(Forms.exp(Algebra.ONE))
        ? Forms.exp(x.get(1))
        : Algebra.apply(head, x);
  }

  private static Term element(Term operand, int index, int length) {
    if (operand instanceof Term.Items list && list.items().size() != length) {
      throw MellinException.syntax("expected lists of equal length");
    }
    return operand instanceof Term.Items list ? list.items().get(index) : operand;
  }
}
