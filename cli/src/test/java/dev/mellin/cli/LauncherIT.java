package dev.mellin.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a small checkout, whose Maven counts its builds and hands over the real jar. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final String START = "PATH=$PWD/bin:$PATH\n";

  /** With this Java, which prints its arguments, a build costs nothing. */
  private static final String ECHOING = START + "export JAVA_HOME=$PWD/jdk\n";

  @TempDir Path folder;
  private Program program;

  @BeforeEach
  void checkOut() throws Exception {
    program = new Program(folder);
    Path checkout = Files.createDirectory(folder.resolve("my checkout"));
    Files.copy(Path.of("../mellin"), checkout.resolve("mellin"), COPY_ATTRIBUTES);
    Files.copy(Program.JAR, folder.resolve("built.jar"));
    String script =
        """
        set -e
        mkdir -p bin jdk/bin 'my checkout'/{.mvn,cli/src/{main,test}}
        touch builds 'my checkout'/{pom.xml,cli/pom.xml,cli/src/main/A.java}
        ln -s '../my checkout/mellin' bin/mellin
        cat >bin/mvn <<'END'
        #!/bin/sh
        echo build >>../builds
        if grep -q broken cli/src/main/A.java; then echo 'A.java: error'; exit 1; fi
        mkdir -p cli/target/quick && cp ../built.jar cli/target/quick/mellin.jar
        END
        printf '%s\\n' '#!/bin/sh' 'printf "<%s>" "$@"' >jdk/bin/java
        chmod +x bin/mvn jdk/bin/java
        """;
    assertThat(program.bash(script)).isEqualTo(new Run(0, "", ""));
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  @Test
  void itRunsThroughALinkFromAnotherFolderUnderAnyLocale() throws Exception {
    Run run =
        program.bash(
            START + "echo 'α = 2; α^2' >μ.wl; mellin eval --file μ.wl --digits 2; mellin eval 1/0");
    assertThat(run.values()).containsExactly("4.0e0");
    assertThat(run.err()).isEqualTo("error (undefined): column 2: division by zero\n");
    assertThat(run.status()).isEqualTo(1);
    assertThat(builds()).isEqualTo(1);
    assertThat(folder.resolve("my checkout/target/launcher")).isDirectoryContaining("glob:**.jsa");
  }

  @Test
  void itBuildsOnceForEachStateOfTheSources() throws Exception {
    program.bash(
        ECHOING + "mellin & mellin & wait; touch 'my checkout'/cli/src/test/B.java; mellin");
    assertThat(builds()).isEqualTo(1);
    program.bash(ECHOING + "echo changed >'my checkout'/cli/src/main/A.java; mellin; mellin");
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void argumentsAndOptionsArriveAsTheyWereGiven() throws Exception {
    assertThat(program.bash(ECHOING + "JAVA_OPTS='-Xmx64m *' mellin eval 'a * b' ''").out())
        .contains("<-Dmellin.terminal=false><-Xmx64m><*><-jar>")
        .endsWith(".jar><eval><a * b><>");
  }

  @Test
  void aFailedBuildRunsNoOlderJar() throws Exception {
    program.bash(ECHOING + "mellin");
    assertThat(program.bash(ECHOING + "echo broken >'my checkout'/cli/src/main/A.java; mellin"))
        .isEqualTo(new Run(2, "", "A.java: error\nmellin: the build failed\n"));
  }

  @Test
  void aMissingJavaIsNamed() throws Exception {
    Run run = program.bash(START + "JAVA_HOME=$PWD/absent mellin eval 1");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("absent/bin/java was not found");
  }
}
