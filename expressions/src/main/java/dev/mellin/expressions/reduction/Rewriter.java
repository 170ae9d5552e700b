package dev.mellin.expressions.reduction;

import dev.mellin.expressions.symbolic.Algebra;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.term.Budget;
import dev.mellin.expressions.term.Symbolic;
import dev.mellin.expressions.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Applies a list of rules from the inside out, until none matches. */
public final class Rewriter {
  /** Inside these, a condition could speak of the bound variable, and so could not be stated. */
  static final Set<String> BINDERS =
      Set.of(
          "Integrate", "NIntegrate", "Sum", "NSum", "Product", "Table", "Limit", "D", "ReplaceAll");

  /** One use of a rule, with what it assumed. */
  public record Use(String rule, List<Term> conditions) {}

  private final List<Rule> rules;
  private final Set<Use> uses = new LinkedHashSet<>();
  private final Budget budget = new Budget();

  private Rewriter(List<Rule> first, Rule... then) {
    rules = Stream.of(Rule.LOWER_ORDER, first, List.of(then)).flatMap(List::stream).toList();
  }

  public static Rewriter toH() {
    return new Rewriter(List.of(), Rule.INTEGRAL, Rule.PSI_TO_H);
  }

  public static Rewriter toG() {
    return new Rewriter(List.of(), Rule.INTEGRAL, Rule.PSI_TO_H, Rule.H_TO_G);
  }

  public static Rewriter toPfq() {
    return new Rewriter(List.of(), Rule.INTEGRAL, Rule.PSI_TO_PFQ, Rule.H_TO_G, Rule.G_TO_PFQ);
  }

  public static Rewriter toNames() {
    return new Rewriter(Rule.NAMED, Rule.INTEGRAL, Rule.PSI_TO_PFQ, Rule.H_TO_G);
  }

  /** The names of all rules. */
  public static List<String> ruleNames() {
    return Stream.of(toG(), toPfq(), toNames())
        .flatMap(each -> each.rules.stream())
        .map(Rule::name)
        .distinct()
        .toList();
  }

  public Term reduce(Node expression) {
    return rewrite(new Reader().read(expression));
  }

  /** The rules that were used, in order. */
  public List<Use> uses() {
    return new ArrayList<>(uses);
  }

  private Term rewrite(Term term) {
    budget.spend(1);
    if (term instanceof Term.Items list) {
      return Forms.list(Forms.each(list.items(), this::rewrite));
    }
    if (!(term instanceof Symbolic f) || f.isVariable()) {
      return term;
    }
    Term rebuilt =
        BINDERS.contains(f.head())
            ? f
            : Algebra.apply(f.head(), Forms.each(f.arguments(), this::rewrite));
    for (Rule rule : rules) {
      Symbolic call = Symbolic.asCall(rebuilt, rule.head());
      Conditions given = new Conditions();
      Term result = call == null ? null : rule.rewriting().apply(call, given);
      if (result != null && !given.isViolated()) {
        uses.add(new Use(rule.name(), List.copyOf(given.open())));
        return rewrite(result);
      }
    }
    return rebuilt;
  }
}
