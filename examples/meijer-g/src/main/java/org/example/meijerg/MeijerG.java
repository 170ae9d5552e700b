package org.example.meijerg;

import dev.mellin.special.SpecialFunctions;
import dev.mellin.value.Value;
import java.util.List;

/** Prints a Meijer G to 50 digits. */
final class MeijerG {
  private MeijerG() {}

  static Value atThree() {
    return SpecialFunctions.meijerG(List.of(), List.of(), List.of(0, 0, "1/2"), List.of(), 3, 50);
  }

  public static void main(String[] args) {
    Value g = atThree();
    System.out.println(g + " (" + g.guarantee() + ")");
  }
}
