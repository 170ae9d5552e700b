package dev.mellin.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class RepairTest {
  private static final Verifier MENDER =
      Verifier.standard()
          .withDigits(20)
          .withPoints(12)
          .withTimeout(Duration.ofSeconds(60))
          .withRepairs();
  private static final int PLANTED = Integer.getInteger("mellin.slips", 48);

  /** True claims in a, b and x, whose right sides get the slips. */
  private static final List<String> TRUTHS =
      List.of(
          "Sin[a + 2 b] == Sin[a] Cos[2 b] + 2 Cos[a] Sin[b] Cos[b]",
          "Gamma[2 a] == 2^(2 a - 1) Gamma[a] Gamma[a + 1/2]/Sqrt[Pi]",
          "Beta[a, b + 1] == b Gamma[a] Gamma[b]/Gamma[a + b + 1]",
          "D[1 - Exp[-a x - x^b], x] == (a + b x^(b - 1)) Exp[-a x - x^b]",
          "Integrate[t^a Exp[-b t^2], {t, 0, Infinity}] == Gamma[(a + 1)/2]/(2 b^((a + 1)/2))",
          "Sum[(n + 1) Exp[-n (a + b)], {n, 0, Infinity}] == 1/(1 - Exp[-a - b])^2",
          "Gamma[a + 1, x] == a Gamma[a, x] + x^a Exp[-x]",
          "BesselK[a + 1, x] == BesselK[a - 1, x] + 2 a/x BesselK[a, x]",
          "Hypergeometric1F1[a, a + b, x] == Exp[x] Hypergeometric1F1[b, a + b, -x]",
          "(a + x)^3 - b == a^3 + 3 a x (a + x) + x^3 - b",
          "Log[(a + b)^x/a] == x Log[1 + b/a] + (x - 1) Log[a]",
          "D[x^a/(1 + b x), x] == x^(a - 1) (a + (a - 1) b x)/(1 + b x)^2");

  private static Claim ledger(String id) {
    return Ledger.paper("tew").claim(id);
  }

  @Test
  void findsTheMissingTwoInTheMomentsOfTew() {
    assertThat(MENDER.check(ledger("tew-15")).repairs())
        .anyMatch(repair -> repair.contains("(2 λ)^(r + k)"));
  }

  @Test
  void findsTheSignInTheSurvivalFunctionOfTew() {
    assertThat(MENDER.check(ledger("tew-19")).repairs())
        .anyMatch(repair -> repair.endsWith("+ α (1 - Exp[-λ x - β x^k])^2"));
  }

  @Test
  void namesTheSymbolThatAnUnboundOneStoodFor() {
    assertThat(
            MENDER.check(Claim.of("(a + b)^2 == a^2 + 2 a c + b^2", "a=1..2", "b=3..4")).repairs())
        .containsExactly("(a + b)^2 == a^2 + 2 a b + b^2");
  }

  @Test
  void offersNothingThatHoldsOnlyAtTheCounterexample() {
    assertThat(MENDER.check(Claim.of("Abs[x] == x", "x=-1..1")).repairs()).isEmpty();
  }

  /** The slips are made in the text, by means that share nothing with the search. */
  @Test
  void mendsFourInFivePlantedSlips() {
    Random random = new Random(5);
    List<String> missed = new ArrayList<>();
    int planted = 0;
    while (planted < PLANTED) {
      String[] sides = TRUTHS.get(planted % TRUTHS.size()).split(" == ");
      String slipped = sides[0] + " == " + slip(sides[1], random);
      Finding finding = MENDER.check(Claim.of(slipped, "a=0.6..2", "b=2.2..3", "x=0.3..1.4"));
      if (finding.verdict() == Verdict.FAILS) {
        planted++;
        if (finding.repairs().isEmpty()) {
          missed.add(slipped);
        }
      }
    }
    System.out.println(
        "mended " + (planted - missed.size()) + " of " + planted + "; missed " + missed);
    assertThat(missed).hasSizeLessThanOrEqualTo(planted / 5);
  }

  private static String slip(String side, Random random) {
    String symbol = "\\b[abx]\\b";
    String other = List.of("a", "b", "x").get(random.nextInt(3));
    return switch (random.nextInt(7)) {
      case 0 -> change(side, " [-+] ", sign -> sign.equals(" + ") ? " - " : " + ", random);
      case 1 ->
          change(
              side,
              "\\b\\d\\b",
              n -> Integer.toString(Integer.parseInt(n) + (random.nextBoolean() ? 1 : -1)),
              random);
      case 2 ->
          change(
              side,
              symbol,
              name -> "(" + name + (random.nextBoolean() ? " + 1)" : " - 1)"),
              random);
      case 3 -> change(side, symbol, name -> other, random);
      case 4 ->
          side.replaceAll("\\ba\\b", "#")
              .replaceAll("\\b" + other + "\\b", "a")
              .replace("#", other);
      case 5 ->
          change(
              side,
              symbol,
              name -> "(" + (random.nextBoolean() ? "2" : other) + " " + name + ")",
              random);
      default -> change(side, "(?<![\\^/])\\b[abx2-9] (?=[\\w(])", factor -> "", random);
    };
  }

  private static String change(
      String text, String regex, UnaryOperator<String> change, Random random) {
    List<MatchResult> places = Pattern.compile(regex).matcher(text).results().toList();
    if (places.isEmpty()) {
      return text;
    }
    MatchResult place = places.get(random.nextInt(places.size()));
    return text.substring(0, place.start())
        + change.apply(place.group())
        + text.substring(place.end());
  }
}
