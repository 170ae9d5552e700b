package org.example.claims;

import dev.mellin.validation.Claim;
import dev.mellin.validation.Verifier;

/** Checks Legendre's duplication formula, as it should be and with a factor 2 too many. */
final class Identities {
  static final Claim RIGHT =
      Claim.of("Gamma[2 x] == 2^(2 x - 1) Gamma[x] Gamma[x + 1/2]/Sqrt[Pi]", "x=0.1..5");
  static final Claim WRONG =
      Claim.of("Gamma[2 x] == 2^(2 x) Gamma[x] Gamma[x + 1/2]/Sqrt[Pi]", "x=0.1..5");

  private Identities() {}

  public static void main(String[] args) {
    System.out.println(Verifier.standard().check(RIGHT));
    System.out.println(Verifier.standard().check(WRONG));
  }
}
