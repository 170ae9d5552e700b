import org.jspecify.annotations.NullMarked;

/** Claims and their verdicts, and the ledger of the five papers. */
@NullMarked
module dev.mellin.validation {
  requires transitive dev.mellin.expressions;
  requires org.tomlj;
  requires static org.jspecify;

  exports dev.mellin.validation;
  exports dev.mellin.validation.report to
      dev.mellin.cli;
  exports dev.mellin.validation.text to
      dev.mellin.cli;
}
