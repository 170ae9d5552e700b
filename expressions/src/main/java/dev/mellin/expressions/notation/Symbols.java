package dev.mellin.expressions.notation;

import dev.mellin.expressions.syntax.Node;
import dev.mellin.expressions.syntax.Node.Call;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The customary signs of functions and of the operators of analysis. */
record Symbols(Markup m, Typesetter t) {
  private static final Set<String> OPEN_ENDED = Set.of("Sum", "Product", "Integrate", "Limit", "D");
  private static final Set<String> TABULAR =
      Set.of("MeijerG", "FoxH", "FoxWrightPsi", "HypergeometricPFQ");
  private static final Set<String> LOWER_CASE =
      Set.of(
          "Sin", "Cos", "Tan", "Cot", "Sec", "Csc", "Sinh", "Cosh", "Tanh", "Coth", "ArcSin",
          "ArcCos", "ArcTan", "Erf", "Erfc", "Erfi", "Min", "Max", "Arg");
  private static final Map<String, String> LETTERS =
      Map.of("Gamma", "Γ", "Beta", "B", "Zeta", "ζ", "HurwitzZeta", "ζ", "LerchPhi", "Φ");
  private static final Map<String, String> INDEXED =
      Map.of(
          "BesselJ",
          "J",
          "BesselY",
          "Y",
          "BesselI",
          "I",
          "BesselK",
          "K",
          "ExpIntegralE",
          "E",
          "PolyLog",
          "Li");

  /** Whether the sign reaches over whatever follows it. */
  static boolean isOpenEnded(Node node) {
    return node instanceof Call call && OPEN_ENDED.contains(call.head());
  }

  static boolean isLarge(Node node) {
    return isOpenEnded(node) || (node instanceof Call call && TABULAR.contains(call.head()));
  }

  String write(Call call) {
    String special = call.arguments().isEmpty() ? null : special(call, call.arguments());
    if (special != null) {
      return special;
    }
    if (call.isCallOf("List")) {
      return m.fenced("{", t.list(call.arguments()), "}");
    }
    String head = call.head();
    String name =
        LOWER_CASE.contains(head) || LETTERS.containsKey(head)
            ? m.upright(LETTERS.getOrDefault(head, head.toLowerCase(Locale.ROOT)))
            : head.length() <= 2 ? t.name(head) : m.upright(head);
    return applied(name, call.arguments());
  }

  private String applied(String name, List<Node> arguments) {
    return m.row(name, t.bracket(t.list(arguments)));
  }

  private @Nullable String special(Call call, List<Node> x) {
    if (isOpenEnded(call) && x.size() > 1) {
      return operator(call);
    }
    Node first = x.get(0);
    Node last = x.get(x.size() - 1);
    if (INDEXED.containsKey(call.head()) && x.size() == 2) {
      return applied(
          m.scripts(m.name(INDEXED.getOrDefault(call.head(), "")), t.write(first), ""),
          List.of(last));
    }
    return switch (call.head() + "/" + x.size()) {
      case "Sqrt/1" -> m.root(t.write(first));
      case "Exp/1" ->
          WolframText.of(first).length() > 40
              ? applied(m.upright("exp"), x)
              : m.scripts(m.name("e"), "", t.write(first));
      case "Log/1" -> applied(m.upright("log"), x);
      case "Abs/1" -> m.fenced("|", t.write(first), "|");
      case "Floor/1" -> m.fenced("⌊", t.write(first), "⌋");
      case "Binomial/2" -> t.bracket(m.fraction(t.write(first), t.write(last), false));
      case "Pochhammer/2" -> m.scripts(t.bracket(t.write(first)), t.write(last), "");
      case "Part/2" -> m.scripts(t.within(first, Precedence.ATOM), t.write(last), "");
      case "If/3" ->
          m.fenced(
              "{",
              m.table(
                  List.of(
                      List.of(t.write(x.get(1)), m.row(m.text("if "), t.write(first))),
                      List.of(t.write(last), m.text("otherwise")))),
              "");
      case "Table/2" ->
          items(last).size() == 3
              ? m.scripts(
                  m.fenced("{", t.write(first), "}"),
                  from(items(last)),
                  t.write(items(last).get(2)))
              : null;
      case "GoyalLaddhaPhi/4" ->
          applied(m.scripts(m.upright("Φ"), t.write(first), m.operator("*")), x.subList(1, 4));
      case "HypergeometricPFQ/3" -> series(m.name("F"), first, x.get(1), last);
      case "FoxWrightPsi/3" -> series(m.upright("Ψ"), first, x.get(1), last);
      case "MeijerG/3" -> barnes("G", items(first), items(x.get(1)), last);
      case "FoxH/3" -> barnes("H", items(first), items(x.get(1)), last);
      case "MeijerG/4" ->
          items(first).size() == 4
              ? barnes(
                  "G",
                  t.list(items(first).subList(0, 2)),
                  t.list(items(first).subList(2, 4)),
                  parameters(x.subList(1, 2)),
                  parameters(x.subList(2, 3)),
                  last)
              : null;
      default -> null;
    };
  }

  private static List<Node> items(Node node) {
    return node instanceof Call list && list.isCallOf("List") ? list.arguments() : List.of();
  }

  private String from(List<Node> range) {
    return m.row(t.write(range.get(0)), m.operator("="), t.write(range.get(1)));
  }

  private @Nullable String operator(Call call) {
    String body = t.within(call.argument(0), Precedence.PRODUCT);
    for (int i = call.arguments().size() - 1; i > 0 && body != null; i--) {
      body = prefixed(call.head(), call.argument(i), body);
    }
    return body;
  }

  private @Nullable String prefixed(String head, Node range, String body) {
    List<Node> x = items(range);
    return switch (head + "/" + x.size()) {
      case "Sum/3", "Product/3" ->
          m.row(
              m.limits(m.operator(head.equals("Sum") ? "∑" : "∏"), from(x), t.write(x.get(2))),
              body);
      case "Sum/2", "Product/2" ->
          overOneBound(head.equals("Sum") ? "∑" : "∏", x.get(0), x.get(1), body);
      case "Integrate/3" ->
          m.row(
              m.scripts(m.operator("∫"), t.write(x.get(1)), t.write(x.get(2))),
              body,
              m.gap(),
              m.upright("d"),
              t.write(x.get(0)));
      case "D/0" -> m.row(m.fraction(m.name("∂"), m.row(m.name("∂"), t.write(range)), true), body);
      case "D/2" -> {
        String order = t.write(x.get(1));
        String below = m.row(m.name("∂"), m.scripts(t.write(x.get(0)), "", order));
        yield m.row(m.fraction(m.scripts(m.name("∂"), "", order), below, true), body);
      }
      case "Limit/0" ->
          range instanceof Call rule
                  && !rule.arguments().isEmpty()
                  && WolframText.of(rule.argument(0)).equals("Direction")
              ? m.row(body, m.text(" "), t.bracket(t.write(range)))
              : m.row(m.limits(m.operator("lim"), t.write(range), ""), body);
      default -> null;
    };
  }

  /** The bound is a list, or a last index. A name could be either, unless it is as xs is to x. */
  private @Nullable String overOneBound(String sign, Node index, Node bound, String body) {
    if (bound.isCallOf("List") || WolframText.of(bound).equals(WolframText.of(index) + "s")) {
      return m.row(
          m.limits(m.operator(sign), m.row(t.write(index), m.operator("∈"), t.write(bound)), ""),
          body);
    }
    String first = m.row(t.write(index), m.operator("="), m.number("1"));
    return bound instanceof Node.Decimal
        ? m.row(m.limits(m.operator(sign), first, t.write(bound)), body)
        : null;
  }

  private String series(String letter, Node upper, Node lower, Node z) {
    String sign =
        upper.isCallOf("List") && lower.isCallOf("List")
            ? m.row(m.scripts(m.row(), count(upper), ""), m.scripts(letter, count(lower), ""))
            : letter;
    String table =
        m.table(List.of(List.of(parameters(List.of(upper))), List.of(parameters(List.of(lower)))));
    return m.row(sign, t.bracket(m.row(table, m.operator(";"), t.write(z))));
  }

  private String count(Node... lists) {
    int count = 0;
    for (Node list : lists) {
      count += items(list).size();
    }
    return m.number(Integer.toString(count));
  }

  private @Nullable String barnes(String letter, List<Node> upper, List<Node> lower, Node z) {
    if (upper.size() != 2 || lower.size() != 2) {
      return null;
    }
    boolean counted =
        upper.stream().allMatch(n -> n.isCallOf("List"))
            && lower.stream().allMatch(n -> n.isCallOf("List"));
    String comma = m.operator(",");
    String top = counted ? m.row(count(lower.get(0)), comma, count(upper.get(0))) : "";
    String bottom =
        counted
            ? m.row(count(upper.get(0), upper.get(1)), comma, count(lower.get(0), lower.get(1)))
            : "";
    return barnes(letter, top, bottom, parameters(upper), parameters(lower), z);
  }

  private String barnes(
      String letter, String top, String bottom, String upper, String lower, Node z) {
    String sign = top.isEmpty() ? m.name(letter) : m.scripts(m.name(letter), bottom, top);
    String table = m.fenced("|", m.table(List.of(List.of(upper), List.of(lower))), "");
    return m.row(sign, t.bracket(m.row(t.write(z), m.gap(), table)));
  }

  /** Groups of parameters with semicolons between them; a pair stands in round brackets. */
  private String parameters(List<Node> groups) {
    List<String> parts = new ArrayList<>();
    for (Node group : groups) {
      String separator = parts.isEmpty() ? "" : m.operator(";");
      if (group.isCallOf("List") && items(group).isEmpty()) {
        parts.add(m.row(separator, m.text("-")));
      }
      for (Node item : group.isCallOf("List") ? items(group) : List.of(group)) {
        parts.add(
            m.row(
                separator, item.isCallOf("List") ? t.bracket(t.list(items(item))) : t.write(item)));
        separator = m.operator(",");
      }
    }
    return m.row(parts);
  }
}
