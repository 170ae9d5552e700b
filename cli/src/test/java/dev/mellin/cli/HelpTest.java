package dev.mellin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
  static Stream<String> commands() {
    return Stream.concat(Stream.of(""), Parser.commandLine().getSubcommands().keySet().stream());
  }

  /** The examples are taken as they are printed, and use the files of the manual. */
  @ParameterizedTest
  @MethodSource("commands")
  void everyExampleRuns(String command, @TempDir Path folder) throws IOException {
    Manual.saveFiles(folder);
    Run help = Run.of((command + " --help").strip().split(" "));
    assertThat(help.status()).isZero();
    assertThat(help).isEqualTo(Run.of(("help " + command).split(" ")));
    List<String> examples =
        help.out()
            .split("Examples:\\R")[1]
            .replaceAll("\\\\\\R", "")
            .lines()
            .map(String::strip)
            .toList();
    assertThat(examples).anyMatch(example -> example.startsWith("mellin " + command));
    for (String example : examples) {
      if (!example.startsWith("source ")) {
        assertThat(example).matches(Shell::isMellin);
        new Shell(folder).runToSuccess(example);
      }
    }
  }

  @Test
  void theVersionIsANumberAndNoCommandListsThem() {
    assertThat(Run.of("--version").out()).matches("mellin \\d+\\.\\d+\\.\\d+\\S*\n");
    assertThat(Run.of("eval", "-V")).isEqualTo(Run.of("--version"));
    assertThat(Run.of().status()).isEqualTo(2);
    assertThat(Run.of().err()).contains("eval, table, verify", "mellin --help");
  }
}
