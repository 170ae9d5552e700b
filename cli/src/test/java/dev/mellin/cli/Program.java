package dev.mellin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs bash scripts in a folder, with this JDK first on the path and the locale C. */
record Program(Path folder) {
  static final Path JAR = Path.of(System.getProperty("mellin.jar", "target/mellin.jar"));

  Run bash(String script) throws IOException, InterruptedException {
    // In a file, the script's letters do not depend on the locale of the tests.
    Path file = Files.writeString(folder.resolve(".script"), script);
    Path out = folder.resolve(".out");
    Path err = folder.resolve(".err");
    ProcessBuilder builder =
        new ProcessBuilder("bash", file.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().keySet().removeIf(name -> name.contains("JAVA"));
    builder.environment().put("LC_ALL", "C");
    builder
        .environment()
        .merge("PATH", System.getProperty("java.home") + "/bin", (rest, jdk) -> jdk + ":" + rest);
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as(script).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
