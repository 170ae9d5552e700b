package dev.mellin.expressions.syntax;

import dev.mellin.expressions.syntax.Token.Kind;
import dev.mellin.special.ball.Limits;
import dev.mellin.value.MellinException;
import java.util.List;
import java.util.Locale;

/** Cuts a text into tokens, one at a time, dropping spaces and comments. */
final class Lexer {
  private static final int MAX_TOKENS = 2_000_000;
  private static final int LONGEST_GAP = 16;
  private static final int INVISIBLE_TIMES = 0x2062;
  private static final String SHORT_SIGNS = "+-*/^()[]{},;=<>!@";
  private static final List<String> LONG_SIGNS =
      List.of(":=", "==", "!=", "<=", ">=", "&&", "||", "!!", "//", "/.");

  /** Wolfram operators outside the subset. Several would be misread as two shorter ones. */
  private static final List<String> FOREIGN_SIGNS =
      List.of(
          "===", "=!=", "//.", ":>", "/@", "/;", "@@", ";;", "+=", "-=", "*=", "/=", "^^", "<>",
          "&", "#", "%", "'", "?");

  private final Cursor cursor;
  private int count;
  private boolean afterNumber;

  Lexer(String text) {
    cursor = new Cursor(text);
  }

  Token next() {
    Limits.checkInterrupt();
    int line = cursor.line();
    boolean typographicGap = cursor.peek() > 0x7F && cursor.peek() != INVISIBLE_TIMES;
    skipSpaceAndComments();
    Place place = cursor.place();
    boolean startsLine = cursor.line() > line;
    if (++count > MAX_TOKENS) {
      throw place.limit("the formula is longer than the limit of " + MAX_TOKENS + " tokens");
    }
    if (Numerals.startsAt(cursor)) {
      boolean padded = cursor.peek() == '0' && Alphabet.isDigit(cursor.peek(1));
      if (afterNumber && !startsLine && (typographicGap || padded)) {
        throw place.syntax("a space between numbers multiplies them; remove it, or write *");
      }
      afterNumber = true;
      return new Token(Kind.NUMBER, Numerals.scan(cursor), place, startsLine);
    }
    afterNumber = false;
    int c = cursor.peek();
    if (c == Cursor.END) {
      return new Token(Kind.END, "", place, startsLine);
    }
    if (cursor.skip("\"")) {
      return new Token(Kind.TEXT, text(place), place, startsLine);
    }
    String constant = Alphabet.constant(c);
    if (constant != null) {
      cursor.next();
      return new Token(Kind.NAME, constant, place, startsLine);
    }
    if (Alphabet.isLetter(c) || c == '_') {
      String name = name();
      return new Token(name.endsWith("_") ? Kind.BLANK : Kind.NAME, name, place, startsLine);
    }
    return new Token(Kind.SIGN, sign(place), place, startsLine);
  }

  private void skipSpaceAndComments() {
    while (true) {
      if (cursor.startsWith("(*")) {
        skipComment();
      } else if (cursor.peek() != Cursor.END && Alphabet.isSpace(cursor.peek())) {
        cursor.next();
      } else {
        return;
      }
    }
  }

  private void skipComment() {
    Place start = cursor.place();
    int depth = 0;
    do {
      if (cursor.skip("(*")) {
        depth++;
      } else if (cursor.skip("*)")) {
        depth--;
      } else if (cursor.peek() == Cursor.END) {
        throw start.syntax("this comment is never closed with *)");
      } else {
        cursor.next();
      }
    } while (depth > 0);
  }

  private String text(Place start) {
    StringBuilder text = new StringBuilder();
    while (!cursor.skip("\"")) {
      if (cursor.peek() == Cursor.END) {
        throw start.syntax("this string is never closed with \"");
      }
      text.appendCodePoint(cursor.next());
    }
    return text.toString();
  }

  private String name() {
    StringBuilder name = new StringBuilder();
    while (Alphabet.isLetter(cursor.peek()) || Alphabet.isDigit(cursor.peek())) {
      name.appendCodePoint(cursor.next());
    }
    requireVisibleEnd();
    Place underscore = cursor.place();
    if (cursor.skip("_")) {
      int c = cursor.peek();
      if (Alphabet.isLetter(c) || Alphabet.isDigit(c) || c == '_' || c == '.') {
        throw underscore.unsupported(
            "a name cannot contain '_', and the only pattern is a plain parameter such as x_");
      }
      name.append('_');
    }
    return name.toString();
  }

  /** Two names with nothing to see between them look like one, and would be multiplied. */
  private void requireVisibleEnd() {
    int gap = 0;
    while (gap < LONGEST_GAP
        && Alphabet.isInvisible(cursor.peek(gap))
        && cursor.peek(gap) != INVISIBLE_TIMES) {
      gap++;
    }
    if (gap > 0 && (Alphabet.isLetter(cursor.peek(gap)) || Alphabet.isDigit(cursor.peek(gap)))) {
      throw cursor
          .place()
          .syntax(
              "the invisible character "
                  + code(cursor.peek())
                  + " splits this name; remove it, or write *");
    }
  }

  private static String code(int c) {
    return String.format(Locale.ROOT, "U+%04X", c);
  }

  private String sign(Place place) {
    int c = cursor.peek();
    String printed = Alphabet.operator(c);
    if (cursor.skip("->")) {
      return "->";
    }
    if (printed != null) {
      cursor.next();
      return printed;
    }
    boolean divisionByFraction = cursor.startsWith("/.") && Alphabet.isDigit(cursor.peek(2));
    for (String sign : FOREIGN_SIGNS) {
      if (sign.charAt(0) == c && cursor.startsWith(sign) && !cursor.startsWith("&&")) {
        throw foreign(sign, place);
      }
    }
    if (cursor.startsWith("**")) {
      throw place.syntax("a power is written with ^, not **");
    }
    for (String sign : LONG_SIGNS) {
      if (sign.charAt(0) == c && !divisionByFraction && cursor.skip(sign)) {
        return sign;
      }
    }
    if (SHORT_SIGNS.indexOf(c) < 0) {
      throw place.syntax(strange(c));
    }
    return Character.toString(cursor.next());
  }

  private static MellinException foreign(String sign, Place place) {
    return place.unsupported("the Wolfram notation " + sign + " is not supported");
  }

  private String strange(int c) {
    if (c == 0xFFFD) {
      return "a character could not be decoded; use UTF-8, or names such as \\[Alpha]";
    }
    if (cursor.startsWith("\\[")) {
      return "unknown named character; Greek letters are written like \\[Alpha]";
    }
    String code = code(c);
    boolean visible = !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE;
    String advice = Alphabet.advice(c);
    return "unexpected character "
        + (visible ? "'" + Character.toString(c) + "' (" + code + ")" : code)
        + (advice.isEmpty() ? "" : "; " + advice);
  }
}
