package dev.mellin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every {@code mellin} command of the manual. After {@code $}, what follows is its output: the
 * results, with the messages before or after them. A command that ends in {@code # slow} is only
 * parsed, unless {@code -Dmellin.slow} is given. Other programs build or measure, and are not run.
 */
class ManualCommandsTest {
  @TempDir Path folder;

  @TestFactory
  List<DynamicTest> everyCommandDoesWhatIsShown() throws IOException {
    Manual.saveFiles(folder);
    Shell shell = new Shell(folder);
    List<DynamicTest> tests = new ArrayList<>();
    for (Manual.Block block : Manual.blocks()) {
      String text = block.text().replace("\\\n", "");
      if (text.startsWith("$ ")) {
        for (String example : text.substring(2).split("(?m)^\\$ ")) {
          tests.add(dynamicTest(block.place(), () -> compare(shell, example.split("\n", 2))));
        }
      } else if (block.language().matches("|sh|bash|console")) {
        text.lines()
            .filter(line -> line.contains("mellin "))
            .forEach(line -> tests.add(dynamicTest(block.place(), () -> run(shell, line))));
      }
    }
    assertThat(tests).hasSizeGreaterThan(25);
    return tests;
  }

  private static void compare(Shell shell, String[] commandAndOutput) throws IOException {
    assertThat(commandAndOutput[0]).matches(Shell::isMellin);
    Run run = shell.run(commandAndOutput[0]);
    assertThat(commandAndOutput[1]).isIn(run.out() + run.err(), run.err() + run.out());
  }

  private static void run(Shell shell, String line) throws IOException {
    assertThat(line).matches(Shell::isMellin);
    if (!line.endsWith("# slow")) {
      shell.runToSuccess(line);
    } else if (Boolean.getBoolean("mellin.slow")) {
      assertThat(shell.run(line).status()).isLessThan(2);
    } else {
      Parser.read(shell.pipeline(line).get(0).stream().skip(1).toArray(String[]::new));
    }
  }

  @Test
  void everyAxisHasTheValuesShown() throws IOException {
    List<MatchResult> rows =
        Pattern.compile("(?m)^\\| `((\\w)=.+)` \\| (.+) \\|$")
            .matcher(Manual.page("docs/command-line.md"))
            .results()
            .toList();
    assertThat(rows).hasSizeGreaterThan(4);
    for (MatchResult row : rows) {
      Run table = Run.of("table", row.group(2), "--for", row.group(1));
      Run list = Run.withInput(row.group(3).replace(',', '\n'), "eval", "-", "--format=csv");
      assertThat(numbers(table)).isNotEmpty().isEqualTo(numbers(list));
    }
  }

  private static List<String> numbers(Run run) throws IOException {
    assertThat(run.status()).isZero();
    return run.csv().stream().map(row -> row.get("re") + " " + row.get("im")).toList();
  }
}
