import org.jspecify.annotations.NullMarked;

/** Meijer G, Fox H, Fox–Wright and Goyal–Laddha functions to any number of digits. */
@NullMarked
module dev.mellin.special {
  requires static transitive org.jspecify;
  requires transitive org.apfloat;
  requires transitive ch.obermuhlner.math.big;

  exports dev.mellin.special;
  exports dev.mellin.value;
  exports dev.mellin.special.ball to
      dev.mellin.distributions,
      dev.mellin.expressions,
      dev.mellin.validation;
  exports dev.mellin.special.decimal to
      dev.mellin.distributions,
      dev.mellin.expressions,
      dev.mellin.validation;
  exports dev.mellin.special.exact to
      dev.mellin.distributions,
      dev.mellin.expressions,
      dev.mellin.validation;
  exports dev.mellin.special.functions to
      dev.mellin.distributions,
      dev.mellin.expressions,
      dev.mellin.validation;
  exports dev.mellin.special.gamma to
      dev.mellin.distributions,
      dev.mellin.expressions;
  exports dev.mellin.special.input to
      dev.mellin.distributions,
      dev.mellin.expressions;
}
