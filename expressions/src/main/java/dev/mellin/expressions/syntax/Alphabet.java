package dev.mellin.expressions.syntax;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The characters beyond ASCII that the language reads, and their names as in {@code \[Alpha]}. */
final class Alphabet {
  /** In the order of Unicode from α to ω, where the final sigma has a place of its own. */
  private static final String GREEK =
      "Alpha Beta Gamma Delta CurlyEpsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho"
          + " FinalSigma Sigma Tau Upsilon CurlyPhi Chi Psi Omega";

  private static final Map<String, Character> NAMED = named();

  private Alphabet() {}

  private static Map<String, Character> named() {
    Map<String, Character> named = new HashMap<>();
    char letter = 'α';
    for (String name : GREEK.split(" ", -1)) {
      named.put(name, letter);
      if (letter != 'ς') {
        named.put("Capital" + name.replace("Curly", ""), Character.toUpperCase(letter));
      }
      letter++;
    }
    named.put("Epsilon", 'ϵ');
    named.put("Phi", 'ϕ');
    named.put("CurlyTheta", 'ϑ');
    named.put("Infinity", '∞');
    named.put("Degree", '°');
    named.put("ExponentialE", 'ⅇ');
    named.put("ImaginaryI", 'ⅈ');
    named.put("Times", '×');
    named.put("Divide", '÷');
    named.put("Minus", '−');
    named.put("LessEqual", '≤');
    named.put("GreaterEqual", '≥');
    named.put("NotEqual", '≠');
    named.put("Equal", '⩵');
    named.put("Rule", '→');
    named.put("CenterDot", '·');
    named.put("And", '∧');
    named.put("Or", '∨');
    named.put("InvisibleTimes", '\u2062');
    named.put("InvisibleSpace", '\u200B');
    named.put("NonBreakingSpace", '\u00A0');
    named.put("ThinSpace", '\u2009');
    named.put("IndentingNewLine", '\n');
    return Map.copyOf(named);
  }

  /** The character written {@code \[name]}, if there is one. */
  static @Nullable Character named(String name) {
    return NAMED.get(name);
  }

  /** The plain form of a typographic character; any other character is its own. */
  static int plain(int c) {
    return c < 0x80
        ? c
        : switch (c) {
          case '−', '–', '‐', '‑', '‒' -> '-';
          case '×', '·', '⋅', '∗', '∙', '✕' -> '*';
          case '÷', '∕', '⁄' -> '/';
          case '“', '”' -> '"';
          // Mathematica's own characters, from the private use area.
          case 0xF74D -> 'ⅇ';
          case 0xF74E -> 'ⅈ';
          case 0xF522 -> '→';
          case 0xF431, 0xF7D9 -> '⩵';
          case 0xF3A3 -> '\n';
          default ->
              isStyled(c)
                  ? Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).codePointAt(0)
                  : c;
        };
  }

  /**
   * The micro sign, the italic h, full-width forms, and the bold and italic letters of formulas.
   */
  private static boolean isStyled(int c) {
    return c == 'µ'
        || c == 'ℎ'
        || (c >= 0xFF01 && c <= 0xFF5E)
        || (c >= 0x1D400 && c <= 0x1D49B)
        || (c >= 0x1D6A8 && c <= 0x1D755 && isOwnLetter(c));
  }

  /** Folding would merge ϵ with ε and ϕ with φ, which a formula may use side by side. */
  private static boolean isOwnLetter(int c) {
    return !Character.getName(c).endsWith("SYMBOL");
  }

  /** The ASCII spelling of an operator that is one character in print and two in ASCII. */
  static @Nullable String operator(int c) {
    return switch (c) {
      case '≤', '⩽' -> "<=";
      case '≥', '⩾' -> ">=";
      case '≠' -> "!=";
      case '⩵' -> "==";
      case '→' -> "->";
      case '∧' -> "&&";
      case '∨' -> "||";
      default -> null;
    };
  }

  /** The name of a constant that is written as one character. */
  static @Nullable String constant(int c) {
    return switch (c) {
      case 'π' -> "Pi";
      case 'ⅇ' -> "E";
      case 'ⅈ' -> "I";
      case '∞' -> "Infinity";
      case '°' -> "Degree";
      default -> null;
    };
  }

  static boolean isLetter(int c) {
    return (Character.isLetter(c) || c == '$') && constant(c) == null;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Includes non-breaking spaces, DOS's end of file, and all that {@link #isInvisible}. */
  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x1A || isInvisible(c);
  }

  /** Zero-width spaces and joiners, soft hyphens, marks of direction, a stray byte-order mark. */
  static boolean isInvisible(int c) {
    return c >= 0x80 && Character.getType(c) == Character.FORMAT;
  }

  /** What to write in place of a character that the language lacks, or an empty string. */
  static String advice(int c) {
    if ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻".indexOf(c) >= 0) {
      return "a power is written x^2";
    }
    if (c >= '₀' && c <= '₉') {
      return "a name has plain digits, as in x1";
    }
    if ("¼½¾⅓⅔".indexOf(c) >= 0) {
      return "a fraction is written 1/2";
    }
    return switch (c) {
      case '√' -> "a root is written Sqrt[x]";
      case '|' -> "a modulus is written Abs[x]";
      case '∑' -> "a sum is written Sum[f, {n, 0, Infinity}]";
      case '∏' -> "a product is written Product[f, {n, 1, 5}]";
      case '∫' -> "an integral is written Integrate[f, {x, 0, 1}]";
      case '—' -> "a minus is written -";
      case '…' -> "write the terms out, or use Sum or Table";
      case '\\' -> "LaTeX and box forms are not read; in Mathematica, copy the InputForm";
      default -> "";
    };
  }
}
