package dev.mellin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Enough of a shell for examples: single quotes, echo, pipes, a final {@code > FILE}, comments. */
record Shell(Path folder) {
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|[^\\s'])+");
  private static final Pattern FILE =
      Pattern.compile("[\\w/-]+\\.(wl|toml|csv|html|md|svg|png|bash)");

  /** A real shell would expand or obey these, so an example must have them in quotes. */
  private static final String SPECIAL = "[^*?\\[\\]{}()<>|&;$!\"\\\\`~]*";

  static boolean isMellin(String line) {
    return line.matches("(echo .*\\| )?(\\./)?mellin .*");
  }

  /** Runs a line, and checks that it succeeds; but a claim may fail. */
  Run runToSuccess(String line) throws IOException {
    Run run = run(line);
    assertThat(run.status())
        .as(run.err())
        .isLessThanOrEqualTo(line.contains("mellin verify") ? 1 : 0);
    assertThat(run.out() + run.err()).doesNotContain("internal error", "ill-formed", "undecided");
    return run;
  }

  Run run(String line) throws IOException {
    Run run = new Run(0, "", "");
    for (List<String> words : pipeline(line)) {
      int end = words.contains(">") ? words.indexOf(">") : words.size();
      run =
          words.get(0).equals("echo")
              ? new Run(0, words.get(1) + "\n", "")
              : Run.withInput(run.out(), words.subList(1, end).toArray(String[]::new));
      if (end < words.size()) {
        Files.writeString(Path.of(words.get(end + 1)), run.out());
      }
      words.stream()
          .filter(word -> word.startsWith(folder.toString()))
          .forEach(file -> assertThat(Path.of(file)).isNotEmptyFile());
    }
    String prefix = folder + File.separator;
    return new Run(run.status(), run.out().replace(prefix, ""), run.err().replace(prefix, ""));
  }

  /** The words of each command, with the names of files moved into the folder. */
  List<List<String>> pipeline(String line) {
    List<List<String>> commands = new ArrayList<>(List.of(new ArrayList<>()));
    for (String word :
        WORD.matcher(line)
            .results()
            .map(match -> match.group())
            .takeWhile(word -> !word.equals("#"))
            .toList()) {
      List<String> last = commands.get(commands.size() - 1);
      if (word.equals("|")) {
        commands.add(new ArrayList<>());
      } else if (FILE.matcher(word).matches()) {
        last.add(folder.resolve(Path.of(word).getFileName()).toString());
      } else {
        assertThat(word.replaceAll("'[^']*'|^>$", "")).matches(SPECIAL);
        last.add(word.replace("'", ""));
      }
    }
    return commands;
  }
}
