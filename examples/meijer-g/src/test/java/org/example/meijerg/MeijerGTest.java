package org.example.meijerg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mellin.value.Guarantee;
import dev.mellin.value.Value;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class MeijerGTest {
  private static final String MPMATH = "3.9158002410253787549508149426509110960201883693576e-2";

  @Test
  void hasTheDigitsOfMpmath() {
    Value g = MeijerG.atThree();
    assertEquals(MPMATH, g.re());
    assertEquals(Guarantee.PROVED, g.guarantee());
  }

  @Test
  void comesOutInOtherNumberTypes() {
    Value g = MeijerG.atThree();
    assertEquals(new BigDecimal(MPMATH), g.toBigComplex().re);
    assertEquals(MPMATH, g.toApfloat().toString());
  }
}
