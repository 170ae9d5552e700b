package dev.mellin.validation.edit;

import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Node.Call;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The statements that differ from a given one by a single slip. */
public final class Edits {
  /** The kinds of slip, in the order in which they are tried. */
  public enum Slip {
    /** A sign, a number that is one off, or a stray factor or term. */
    SMALL(0),
    /** A missing 2 or ± 1, one symbol for another, or a like function. */
    SYMBOL(2),
    /** A missing factor, two symbols swapped, or a wrong number. */
    FACTOR(4),
    /** A missing factor that occurs elsewhere in the formula. */
    COMPOUND(6);

    private final int rank;

    Slip(int rank) {
      this.rank = rank;
    }
  }

  /**
   * A changed statement.
   *
   * @param costly whether the change is inside an integral, a series or a limit
   */
  public record Edit(Node statement, Slip slip, boolean costly) {
    /** Edits of a lower rank are tried first; a costly one comes after most cheap ones. */
    public int rank() {
      return slip.rank + (costly ? 5 : 0);
    }
  }

  private static final Set<String> BINDERS =
      Set.of("Sum", "NSum", "Product", "Table", "Integrate", "NIntegrate");
  private static final Set<String> NOT_NUMBERS =
      Set.of(
          "List",
          "Table",
          "Join",
          "Equal",
          "Unequal",
          "Less",
          "LessEqual",
          "Greater",
          "GreaterEqual",
          "And",
          "Or",
          "Not",
          "Rule",
          "Set",
          "SetDelayed");
  private static final Set<String> NOT_VARIABLES =
      Set.of("Infinity", "True", "False", "Direction", "Method");
  private static final List<List<String>> LIKE_FUNCTIONS =
      List.of(
          List.of("Sin", "Cos", "Tan", "Sinh", "Cosh", "Tanh"),
          List.of("Erf", "Erfc"),
          List.of("Gamma", "Factorial"),
          List.of("Min", "Max"),
          List.of("BesselJ", "BesselY", "BesselI", "BesselK"));

  private final List<Edit> edits = new ArrayList<>();
  private final Map<String, Node> factors = new LinkedHashMap<>();
  private final Trees trees;

  /** Where a node stands: how to put another in its place, and what may be used there. */
  private record Site(UnaryOperator<Node> put, String parent, Set<String> names, boolean costly) {}

  private Edits(Node statement) {
    trees = new Trees(statement.place());
    collectFactors(statement);
  }

  public static List<Edit> of(Node statement, List<String> variables) {
    Edits all = new Edits(statement);
    all.visit(statement, new Site(node -> node, "", new LinkedHashSet<>(variables), false));
    return all.edits;
  }

  private void collectFactors(Node node) {
    if (node instanceof Call call) {
      for (Node argument : call.arguments()) {
        if (call.isCallOf("Times")
            && Trees.base(argument) instanceof Call factor
            && Trees.size(factor) < 24) {
          factors.putIfAbsent(Trees.text(factor), factor);
        }
        collectFactors(argument);
      }
    }
  }

  private void visit(Node node, Site site) {
    if (node instanceof Node.Decimal number) {
      number(number, site);
    } else if (node instanceof Node.Symbol symbol && !NOT_VARIABLES.contains(symbol.name())) {
      for (String other : site.names) {
        offer(trees.symbol(other), Slip.SYMBOL, site);
      }
    } else if (node instanceof Call call) {
      call(call, site);
    } else {
      return;
    }
    if (!(node instanceof Call call && NOT_NUMBERS.contains(call.head()))) {
      value(node, site);
    }
  }

  private void number(Node.Decimal number, Site site) {
    if (number.exponent().signum() == 0) {
      BigInteger n = number.significand();
      for (int change : new int[] {1, -1, 2, -2}) {
        offer(
            trees.integer(n.add(BigInteger.valueOf(change))),
            Math.abs(change) == 1 ? Slip.SMALL : Slip.FACTOR,
            site);
      }
      offer(trees.integer(n.shiftLeft(1)), Slip.SYMBOL, site);
      offer(trees.integer(n.shiftRight(1)), Slip.SYMBOL, site);
    }
    site.names.forEach(name -> offer(trees.symbol(name), Slip.FACTOR, site));
  }

  /** The edits that apply to any number. */
  private void value(Node node, Site site) {
    if (!site.parent.equals("Times") && !site.parent.equals("Minus")) {
      offer(trees.negated(node), Slip.SMALL, site);
    }
    if (!site.parent.equals("Plus")) {
      Slip slip = site.parent.equals("Times") ? Slip.FACTOR : Slip.SYMBOL;
      offer(trees.plus(node, 1), slip, site);
      offer(trees.plus(node, -1), slip, site);
    }
    if (!(node instanceof Node.Decimal)) {
      offer(trees.call("Power", node, trees.integer(BigInteger.TWO)), Slip.FACTOR, site);
    }
    if (site.parent.equals("Times") || node.isCallOf("Minus")) {
      return;
    }
    scale(node, trees.integer(BigInteger.TWO), Slip.SYMBOL, site);
    scale(node, trees.symbol("Pi"), Slip.FACTOR, site);
    site.names.forEach(name -> scale(node, trees.symbol(name), Slip.FACTOR, site));
    for (int n = 3; n <= 6; n++) {
      scale(node, trees.integer(BigInteger.valueOf(n)), Slip.COMPOUND, site);
    }
    if (Set.of("Equal", "Plus", "Minus").contains(site.parent) || BINDERS.contains(site.parent)) {
      factors.values().forEach(factor -> scale(node, factor, Slip.COMPOUND, site));
      for (String name : site.names) {
        scale(node, trees.call("Factorial", trees.symbol(name)), Slip.COMPOUND, site);
        Node sign = trees.call("Power", trees.integer(BigInteger.ONE.negate()), trees.symbol(name));
        offer(trees.times(sign, node), Slip.COMPOUND, site);
      }
    }
  }

  private void scale(Node node, Node factor, Slip slip, Site site) {
    offer(trees.times(factor, node), slip, site);
    offer(trees.times(node, trees.inverse(factor)), slip, site);
  }

  private void call(Call call, Site site) {
    List<Node> x = call.arguments();
    if (call.isCallOf("Times") || call.isCallOf("Plus")) {
      for (int i = 0; i < x.size() && x.size() > 1; i++) {
        offer(trees.without(call, i), Slip.SMALL, site);
        if (call.isCallOf("Times")) {
          offer(trees.with(call, i, trees.inverse(x.get(i))), Slip.SYMBOL, site);
        }
      }
    } else if (call.isCallOf("Power") || call.isCallOf("Factorial") || call.isCallOf("Sqrt")) {
      x.stream().limit(1).forEach(base -> offer(base, Slip.SYMBOL, site));
    }
    for (List<String> family : LIKE_FUNCTIONS) {
      if (family.contains(call.head())) {
        family.forEach(head -> offer(new Call(head, x, call.place()), Slip.SYMBOL, site));
      }
    }
    List<String> present = new ArrayList<>(Trees.symbols(call));
    present.retainAll(site.names);
    for (int i = 0; i < present.size() && !call.isCallOf("Equal"); i++) {
      for (int j = 0; j < i; j++) {
        offer(Trees.swapped(call, present.get(i), present.get(j)), Slip.FACTOR, site);
      }
    }
    descend(call, site);
  }

  private void descend(Call call, Site site) {
    List<Node> x = call.arguments();
    Set<String> names = new LinkedHashSet<>(site.names);
    boolean binds = BINDERS.contains(call.head());
    for (int i = 1; binds && i < x.size(); i++) {
      if (x.get(i) instanceof Call range
          && !range.arguments().isEmpty()
          && range.argument(0) instanceof Node.Symbol index) {
        names.add(index.name());
      }
    }
    if (call.isAssignment() && x.get(0) instanceof Call function) {
      function.arguments().stream()
          .filter(Node.Blank.class::isInstance)
          .forEach(blank -> names.add(((Node.Blank) blank).name()));
    }
    boolean costly =
        site.costly
            || call.head().endsWith("Integrate")
            || call.isCallOf("Limit")
            || (binds && Trees.symbols(call).contains("Infinity"));
    // The last operands come first, as a claim is mostly wrong on its right side.
    for (int i = x.size() - 1; i >= 0; i--) {
      int index = i;
      boolean named =
          i == 0
              && (call.isAssignment()
                  || call.isCallOf("Rule")
                  || (call.isCallOf("List") && site.parent.equals("range")));
      boolean divides = i == 1 && !Trees.base(call).equals(call);
      if (!named && !divides && !(call.isCallOf("D") && x.get(i) instanceof Node.Symbol && i > 0)) {
        String parent = i > 0 && (binds || call.isCallOf("D")) ? "range" : call.head();
        visit(
            x.get(i),
            new Site(node -> site.put.apply(trees.with(call, index, node)), parent, names, costly));
      }
    }
  }

  private void offer(Node replacement, Slip slip, Site site) {
    edits.add(new Edit(site.put.apply(replacement), slip, site.costly));
  }
}
