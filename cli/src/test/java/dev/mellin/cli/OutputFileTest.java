package dev.mellin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputFileTest {
  @TempDir Path folder;

  @Test
  void aFileIsReplacedInOneStepAndKeepsItsLinksAndPermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("x".repeat(250)), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
    try (InputStream reader = Files.newInputStream(file)) {
      OutputFile.of(link.toString()).write("new");
      assertThat(reader).hasContent("old");
    }
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void aNamedPipeIsWrittenTo() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    Process reader = new ProcessBuilder("cat", pipe.toString()).start();
    try {
      OutputFile.of(pipe.toString()).write("through");
      assertThat(Files.isRegularFile(pipe)).isFalse();
      assertThat(reader.getInputStream()).hasContent("through");
    } finally {
      reader.destroy();
    }
  }

  @Test
  void aFolderThatGoesAwayIsNamed() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    OutputFile file = OutputFile.of(inner.resolve("a.html").toString());
    Files.delete(inner);
    assertThatThrownBy(() -> file.write("text")).hasMessageContainingAll("a.html", "folder");
  }

  @Test
  void noOtherFileOfTheRunIsOverwritten() throws IOException {
    String text = "format = 1\n[[claim]]\nformula = '1 == 1'\n";
    Path claims = Files.writeString(folder.resolve("c.toml"), text);
    String alias = Files.createSymbolicLink(folder.resolve("alias"), claims).toString();
    String page = folder.resolve("page").toString();
    for (Run run :
        new Run[] {
          Run.of("verify", claims.toString(), "--report", alias),
          Run.of("verify", "1 == 1", "--report", page, "--errata", page),
          Run.of("fit", alias, "--report", claims.toString())
        }) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("would overwrite");
    }
    assertThat(claims).hasContent(text);
  }
}
