package dev.mellin.validation.edit;

import dev.mellin.expressions.notation.WolframText;
import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Node.Call;
import dev.mellin.expressions.syntax.Place;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Builds changed formulas in the form that a person would write them. */
public record Trees(Place place) {
  Node symbol(String name) {
    return new Node.Symbol(name, place);
  }

  Node integer(BigInteger n) {
    Node size = new Node.Decimal(n.abs(), BigInteger.ZERO, place);
    return n.signum() < 0 ? call("Minus", size) : size;
  }

  Node call(String head, Node... arguments) {
    return new Call(head, List.of(arguments), place);
  }

  Node negated(Node node) {
    if (node instanceof Call product
        && node.isCallOf("Times")
        && !product.arguments().isEmpty()
        && product.argument(0).isCallOf("Minus")) {
      return with(product, 0, negated(product.argument(0)));
    }
    return node instanceof Call minus && node.isCallOf("Minus") && minus.arguments().size() == 1
        ? minus.argument(0)
        : call("Minus", node);
  }

  Node inverse(Node node) {
    return base(node).equals(node)
        ? call("Power", node, new Node.Decimal(BigInteger.ONE.negate(), BigInteger.ZERO, place))
        : base(node);
  }

  /** The x of a divisor 1/x, or else the node itself. */
  static Node base(Node node) {
    return node instanceof Call power
            && node.isCallOf("Power")
            && power.arguments().size() == 2
            && power.argument(1) instanceof Node.Decimal exponent
            && exponent.significand().signum() < 0
        ? power.argument(0)
        : node;
  }

  Node plus(Node node, int n) {
    return flat("Plus", node, integer(BigInteger.valueOf(n)));
  }

  public Node times(Node a, Node b) {
    return flat("Times", a, b);
  }

  private Node flat(String head, Node a, Node b) {
    List<Node> operands = new ArrayList<>();
    for (Node node : List.of(a, b)) {
      operands.addAll(
          node instanceof Call call && call.isCallOf(head) ? call.arguments() : List.of(node));
    }
    return new Call(head, operands, place);
  }

  public Node with(Call call, int index, Node operand) {
    List<Node> operands = new ArrayList<>(call.arguments());
    operands.set(index, operand);
    return new Call(call.head(), operands, call.place());
  }

  /** A sum or a product without one operand; a leading factor leaves its sign behind. */
  Node without(Call call, int index) {
    List<Node> operands = new ArrayList<>(call.arguments());
    boolean signed = operands.remove(index).isCallOf("Minus") && call.isCallOf("Times");
    Node rest =
        operands.size() == 1 ? operands.get(0) : new Call(call.head(), operands, call.place());
    return signed ? negated(rest) : rest;
  }

  static Node swapped(Node node, String a, String b) {
    if (node instanceof Node.Symbol symbol
        && (symbol.name().equals(a) || symbol.name().equals(b))) {
      return new Node.Symbol(symbol.name().equals(a) ? b : a, symbol.place());
    }
    return node instanceof Call call
        ? new Call(
            call.head(),
            call.arguments().stream().map(x -> swapped(x, a, b)).toList(),
            call.place())
        : node;
  }

  static Set<String> symbols(Node node) {
    Set<String> names = new LinkedHashSet<>();
    if (node instanceof Node.Symbol symbol) {
      names.add(symbol.name());
    } else if (node instanceof Call call) {
      call.arguments().forEach(argument -> names.addAll(symbols(argument)));
    }
    return names;
  }

  public static int size(Node node) {
    return node instanceof Call call
        ? 1 + call.arguments().stream().mapToInt(Trees::size).sum()
        : 1;
  }

  static String text(Node node) {
    return WolframText.of(node);
  }
}
