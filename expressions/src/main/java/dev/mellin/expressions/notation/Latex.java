package dev.mellin.expressions.notation;

import dev.mellin.expressions.syntax.Node;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** LaTeX with amsmath. */
public final class Latex implements Markup {
  private static final Map<String, String> SIGNS =
      Map.ofEntries(
          Map.entry("−", "-"),
          Map.entry("≠", "\\ne"),
          Map.entry("≤", "\\le"),
          Map.entry("≥", "\\ge"),
          Map.entry("∧", "\\land"),
          Map.entry("∨", "\\lor"),
          Map.entry("¬", "\\lnot"),
          Map.entry("→", "\\to"),
          Map.entry("⋅", "\\cdot"),
          Map.entry("≔", ":="),
          Map.entry("∑", "\\sum"),
          Map.entry("∏", "\\prod"),
          Map.entry("∫", "\\int"),
          Map.entry("∈", "\\in"),
          Map.entry("∂", "\\partial"),
          Map.entry("∞", "\\infty"),
          Map.entry("lim", "\\lim"),
          Map.entry("⌊", "\\lfloor"),
          Map.entry("⌋", "\\rfloor"),
          Map.entry("{", "\\{"),
          Map.entry("}", "\\}"));

  private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

  private static final Map<String, String> VARIANTS =
      Map.of(
          "ε", "\\varepsilon", "ϵ", "\\epsilon", "φ", "\\varphi", "ϕ", "\\phi", "ϑ", "\\vartheta");

  private Latex() {}

  public static String of(Node node) {
    return new Typesetter(new Latex()).write(node);
  }

  private static String letter(int c) {
    String variant = VARIANTS.get(Character.toString(c));
    if (variant != null) {
      return variant + " ";
    }
    if (GREEK.indexOf(c) < 0) {
      return "\\{}$%&#_^~".indexOf(c) < 0 ? Character.toString(c) : "\\char" + c + "{}";
    }
    String unicode = Character.getName(c).toLowerCase(Locale.ROOT).replace("lamda", "lambda");
    String name = unicode.substring(unicode.lastIndexOf(' ') + 1);
    return Character.isUpperCase(c)
        ? "\\" + Character.toUpperCase(name.charAt(0)) + name.substring(1) + " "
        : "\\" + name + " ";
  }

  private static String letters(String name) {
    return name.codePoints().mapToObj(Latex::letter).collect(Collectors.joining()).strip();
  }

  @Override
  public String number(String digits) {
    return digits;
  }

  @Override
  public String name(String name) {
    return name.length() == 1
        ? SIGNS.getOrDefault(name, letters(name))
        : "\\mathit{" + letters(name) + "}";
  }

  @Override
  public String upright(String name) {
    return GREEK.contains(name) ? letters(name) : "\\operatorname{" + letters(name) + "}";
  }

  @Override
  public String operator(String sign) {
    return SIGNS.getOrDefault(sign, sign);
  }

  @Override
  public String text(String words) {
    return "\\text{"
        + words.codePoints().mapToObj(Latex::letter).collect(Collectors.joining())
        + "}";
  }

  @Override
  public String gap() {
    return "";
  }

  @Override
  public String row(List<String> parts) {
    return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" "));
  }

  @Override
  public String fraction(String above, String below, boolean line) {
    return (line ? "\\frac{" : "\\genfrac{}{}{0pt}{}{") + above + "}{" + below + "}";
  }

  @Override
  public String root(String radicand) {
    return "\\sqrt{" + radicand + "}";
  }

  @Override
  public String scripts(String base, String below, String above) {
    boolean scripted = base.isEmpty() || base.endsWith("}");
    return (scripted ? "{" + base + "}" : base)
        + (below.isEmpty() ? "" : "_{" + below + "}")
        + (above.isEmpty() ? "" : "^{" + above + "}");
  }

  @Override
  public String limits(String operator, String below, String above) {
    return scripts(operator, below, above);
  }

  @Override
  public String fenced(String open, String inside, String close) {
    return row(
        "\\left" + (open.isEmpty() ? "." : operator(open)),
        inside,
        "\\right" + (close.isEmpty() ? "." : operator(close)));
  }

  @Override
  public String table(List<List<String>> rows) {
    return rows.stream()
        .map(row -> String.join(" & ", row))
        .collect(Collectors.joining(" \\\\ ", "\\begin{matrix} ", " \\end{matrix}"));
  }
}
