package dev.mellin.expressions.interpreter;

import dev.mellin.special.ball.Limits;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;

/** Guesses what an unknown name was meant to be. */
final class Spelling {
  private static final int LONGEST = 60;

  /** What other systems call a function, where that is too far from ours to be found by edits. */
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "ln",
          "Log",
          "asin",
          "ArcSin",
          "acos",
          "ArcCos",
          "atan",
          "ArcTan",
          "digamma",
          "PolyGamma",
          "hyper",
          "HypergeometricPFQ",
          "hyp1f1",
          "Hypergeometric1F1",
          "hyp2f1",
          "Hypergeometric2F1",
          "Γ",
          "Gamma",
          "ζ",
          "Zeta");

  private Spelling() {}

  /** The known name that is fewest edits away, or two known names that were run together. */
  static Optional<String> nearest(String name, SortedSet<String> known) {
    if (name.length() > LONGEST) {
      return Optional.empty();
    }
    String lower = name.toLowerCase(Locale.ROOT);
    String best = SYNONYMS.getOrDefault(name, SYNONYMS.get(lower));
    // Beyond this many edits, too little of the name is left to call it a misspelling.
    int fewest = best == null ? (name.length() + 1) / 2 : 0;
    for (String candidate : known) {
      Limits.checkInterrupt();
      int edits =
          candidate.length() > LONGEST
              ? Integer.MAX_VALUE
              : distance(lower, candidate.toLowerCase(Locale.ROOT));
      if (edits < fewest) {
        fewest = edits;
        best = candidate;
      }
    }
    for (int cut = 1; best == null && cut < name.length(); cut++) {
      if (known.contains(name.substring(0, cut)) && known.contains(name.substring(cut))) {
        best = name.substring(0, cut) + "*" + name.substring(cut);
      }
    }
    return Optional.ofNullable(best);
  }

  /** Insertions, deletions, substitutions and swaps of neighbours (optimal string alignment). */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int substitution = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(substitution, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
