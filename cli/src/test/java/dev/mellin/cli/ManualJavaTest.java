package dev.mellin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs every Java block of the manual, with only exported packages imported. A
 * declaration that ends in {@code // is TEXT} must have that value. A block that declares a method
 * is only compiled.
 */
class ManualJavaTest {
  private static final List<String> PACKAGES =
      List.of(
          "dev.mellin.special",
          "dev.mellin.value",
          "dev.mellin.distributions",
          "dev.mellin.distributions.data",
          "dev.mellin.distributions.inference",
          "dev.mellin.expressions",
          "dev.mellin.validation",
          "java.math",
          "java.util",
          "org.apache.commons.rng",
          "org.apache.commons.rng.simple",
          "org.apache.commons.statistics.distribution",
          "org.apfloat");

  @Test
  void everyBlockRuns(@TempDir Path folder) throws Exception {
    List<Manual.Block> blocks =
        Manual.blocks().stream().filter(block -> block.language().equals("java")).toList();
    assertThat(blocks).hasSizeGreaterThan(6);
    StringBuilder source = new StringBuilder();
    PACKAGES.forEach(name -> source.append("import ").append(name).append(".*;\n"));
    source.append("public class Examples {\n");
    for (int i = 0; i < blocks.size(); i++) {
      String code =
          blocks
              .get(i)
              .text()
              .replaceAll(
                  "(?m)^(\\S+ (\\w+) = .*;) +// is (.+)$",
                  "$1 org.junit.jupiter.api.Assertions.assertEquals(\"$3\", String.valueOf($2));");
      assertThat(code).doesNotContain("// is ");
      boolean isMethod = code.matches("(?s)(/\\*\\*.*\\*/\\s*)?static .*");
      source.append(
          "%s\npublic static void example%s() throws Exception {\n%s}\n"
              .formatted(isMethod ? code : "", i, isMethod ? "" : code));
    }
    Path file = Files.writeString(folder.resolve("Examples.java"), source.append("}\n"));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, "-proc:none", "-encoding", "UTF-8", file.toString());
    assertThat(status).as("%s", messages.toString(UTF_8)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      for (int i = 0; i < blocks.size(); i++) {
        Method example = loader.loadClass("Examples").getMethod("example" + i);
        assertThatCode(() -> example.invoke(null))
            .as(blocks.get(i).place())
            .doesNotThrowAnyException();
      }
    }
  }
}
