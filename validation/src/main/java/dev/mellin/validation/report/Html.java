package dev.mellin.validation.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mellin.expressions.notation.MathMl;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Gathers a report or a part of one. The page has no script, and loads nothing. Mutable. */
public final class Html {
  private final StringBuilder body = new StringBuilder();

  /** Adds tags, which are taken as they are. */
  public Html markup(String tags) {
    body.append(tags);
    return this;
  }

  /** Adds text, or the value of an attribute in double quotes. */
  public Html text(String text) {
    return markup(MathMl.escape(text));
  }

  /** Adds an element that holds text. */
  public Html element(String tag, String text) {
    return markup("<" + tag + ">").text(text).markup("</" + tag + ">");
  }

  /** Adds an element, unless it would be empty. */
  Html optional(String tag, String text) {
    return text.isEmpty() ? this : element(tag, text);
  }

  /** Returns the whole page, with what was gathered under its title. */
  public String page(String title) {
    return new Html()
        .markup("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
        .markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">")
        .element("title", "Mellin: " + title)
        .markup("<style>" + style() + "</style></head><body><main>")
        .element("h1", title)
        .markup(body + "</main></body></html>\n")
        .toString();
  }

  private static String style() {
    try (InputStream in = Html.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  @Override
  public String toString() {
    return body.toString();
  }
}
