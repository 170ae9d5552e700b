package org.example.claims;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mellin.validation.Claim;
import dev.mellin.validation.Ledger;
import dev.mellin.validation.Verdict;
import dev.mellin.validation.Verifier;
import org.junit.jupiter.api.Test;

class IdentitiesTest {
  @Test
  void theFormulaHolds() {
    Verifier.standard().assertHolds(Identities.RIGHT);
  }

  @Test
  void aSlipIsFound() {
    assertEquals(Verdict.FAILS, Verifier.standard().check(Identities.WRONG).verdict());
  }

  @Test
  void aPapersCdfHolds() {
    Claim cdf = Ledger.paper("tew").claim("tew-04");
    Verifier.standard().assertHolds(cdf);
  }
}
