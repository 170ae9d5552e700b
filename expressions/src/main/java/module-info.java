import org.jspecify.annotations.NullMarked;

/** The formula language: a subset of the Wolfram Language, evaluated to any number of digits. */
@NullMarked
module dev.mellin.expressions {
  requires transitive dev.mellin.distributions;
  requires transitive dev.mellin.special;
  requires org.pcollections;
  requires static org.jspecify;

  exports dev.mellin.expressions;
  exports dev.mellin.expressions.calculus to
      dev.mellin.validation;
  exports dev.mellin.expressions.grid to
      dev.mellin.cli;
  exports dev.mellin.expressions.interpreter to
      dev.mellin.validation;
  exports dev.mellin.expressions.notation to
      dev.mellin.validation;
  exports dev.mellin.expressions.syntax to
      dev.mellin.validation;
  exports dev.mellin.expressions.term to
      dev.mellin.validation;
}
