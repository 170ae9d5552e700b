package dev.mellin.cli.format;

/** The layouts that {@code eval}, {@code fit} and {@code simulate} offer. */
public enum Format {
  TEXT,
  JSON,
  CSV
}
