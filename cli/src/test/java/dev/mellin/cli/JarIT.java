package dev.mellin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The runnable jar, alone in a folder. */
@EnabledOnOs(OS.LINUX)
class JarIT {
  private static final String MELLIN = "java -XX:TieredStopAtLevel=1 -jar mellin.jar ";

  @TempDir Path folder;

  @BeforeEach
  void copy() throws IOException {
    Files.copy(Program.JAR, folder.resolve("mellin.jar"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "tr | TR | eval 'α = 1/3; Gamma[α] − 2×α'",
        "tr | TR | fit --data aarset --model WEIBULL,TEW --format csv",
        "de | DE | fit --data aarset --model Weibull --at 1234.5 --report a.html",
        "ar | EG | verify --paper tew --id tew-03,tew-05",
        "ar | EG | fit --help"
      })
  void theOutputIsTheSameUnderAnyLocale(String language, String country, String arguments)
      throws Exception {
    String java =
        "CLICOLOR_FORCE=1 java -Duser.language=" + language + " -Duser.country=" + country;
    Run run = new Program(folder).bash(MELLIN.replace("java", java) + arguments);
    Path inner = Files.createDirectory(folder.resolve("inner"));
    assertThat(run).isEqualTo(new Shell(inner).runToSuccess("mellin " + arguments));
    if (arguments.contains("a.html")) {
      assertThat(folder.resolve("a.html")).hasSameBinaryContentAs(inner.resolve("a.html"));
    }
  }

  @Test
  void eachLineOfAPipeIsAnsweredBeforeTheNextIsWritten() throws Exception {
    String script =
        """
        coproc %s eval - --digits 1
        for line in 1+1 'a = 3; a' 'a a'; do
          printf '%%s\\r\\n' "$line" >&"${COPROC[1]}"
          read -r value rest <&"${COPROC[0]}"
          echo "$value"
        done
        eval "exec ${COPROC[1]}>&-"
        wait
        """;
    assertThat(new Program(folder).bash(script.formatted(MELLIN)))
        .isEqualTo(new Run(0, "2e0\n3e0\n9e0\n", ""));
  }

  @Test
  void anEndlessRunStopsWithItsReader() throws Exception {
    Run run =
        new Program(folder)
            .bash(MELLIN + "eval --file <(yes 1+1 2>/dev/null) --digits 1 | head -n 2");
    assertThat(run.values()).containsExactly("2e0", "2e0");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aFullDiskLeavesTheOldFile() throws Exception {
    Path report = Files.writeString(folder.resolve("r.html"), "old");
    Run run =
        new Program(folder)
            .bash(
                "ulimit -f 1; "
                    + MELLIN.replace("java", "java -XX:-UsePerfData")
                    + "verify 1==1 --report r.html");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("mellin: cannot write r.html: ").hasLineCount(1);
    assertThat(report).hasContent("old");
    assertThat(folder).isDirectoryNotContaining("glob:**/.mellin-*");
  }

  @Test
  void aMachineWithoutFontsIsNamed() throws Exception {
    Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    String java = "FONTCONFIG_FILE=$PWD/fonts.conf java -Duser.home=$PWD";
    Run run =
        new Program(folder).bash(MELLIN.replace("java", java) + "plot x --for x=0..1 -o a.svg");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("mellin: plots need fonts");
    assertThat(folder.resolve("a.svg")).doesNotExist();
  }

  @Test
  void bashCompletesCommandsOptionsAndValues() throws Exception {
    Files.writeString(folder.resolve("mellin.bash"), Run.of("completion", "bash").out());
    String script =
        """
        source mellin.bash
        function=$(complete -p mellin | sed 's/.*-F \\([^ ]*\\).*/\\1/')
        for COMP_LINE in 'mellin ver' 'mellin eval --dig' 'mellin eval --format j' \\
          'mellin reduce --to p' 'mellin verify --paper k' 'mellin fit --data aa'; do
          read -ra COMP_WORDS <<<"$COMP_LINE"
          COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
          $function
          echo "${COMPREPLY[@]}"
        done
        """;
    assertThat(new Program(folder).bash(script).out().lines())
        .containsExactly("verify", "--digits", "json", "pFq", "kwew", "aarset");
  }

  @Test
  void everyLibraryIsListedAndKeepsItsLicencesAndNotices() throws IOException {
    try (ZipFile jar = new ZipFile(Program.JAR.toFile())) {
      assertThat(text(jar, "META-INF/Mellin-LICENSE")).isEqualTo(Manual.page("LICENSE"));
      List<String> listed =
          List.of(text(jar, "META-INF/THIRD-PARTY.txt").replace('.', '/').split("\\s+"));
      assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")))
          .filteredOn(name -> !name.startsWith("dev/mellin/"))
          .allMatch(name -> listed.stream().anyMatch(word -> name.startsWith(word + "/")));
      for (String name : List.of("LICENSE", "LICENSE.txt", "NOTICE", "NOTICE.txt")) {
        String kept = text(jar, "META-INF/" + name);
        List<URL> originals =
            Collections.list(getClass().getClassLoader().getResources("META-INF/" + name)).stream()
                .filter(
                    url ->
                        url.getPath()
                            .matches(
                                ".*/(commons-(rng|numbers|stat|log)|batik|xmlgraphics|jackson-core)[^/]*!.*"))
                .toList();
        assertThat(originals).isNotEmpty();
        for (URL original : originals) {
          try (InputStream in = original.openStream()) {
            assertThat(kept.contains(new String(in.readAllBytes(), UTF_8)))
                .as("%s", original)
                .isTrue();
          }
        }
      }
    }
  }

  private static String text(ZipFile jar, String name) throws IOException {
    return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), UTF_8);
  }
}
