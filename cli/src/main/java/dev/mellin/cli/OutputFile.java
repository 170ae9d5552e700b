package dev.mellin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.SYNC;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A file that is written whole or not at all. */
final class OutputFile {
  private static final int MAX_LINKS = 40;

  private final String name;
  private final Path target;

  private OutputFile(String name, Path target) {
    this.name = name;
    this.target = target;
  }

  /**
   * Checks a name before the work begins, since a wrong one should not show only after minutes.
   *
   * @param others the run's other files, which must not be overwritten
   */
  static OutputFile of(String name, @Nullable String... others) {
    if (name.equals(Input.STANDARD)) {
      throw Failure.usage("cannot write to -; give the name of a file");
    }
    Path target = followed(name);
    Path folder = target.getParent();
    String reason = null;
    if (folder == null || Files.isDirectory(target)) {
      reason = "it is a folder";
    } else if (!Files.isDirectory(folder)) {
      reason = "its folder does not exist";
    } else if ((Files.exists(target) && !Files.isWritable(target))
        || (!isStream(target) && !Files.isWritable(folder))) {
      reason = "it or its folder is read-only";
    }
    for (String other : others) {
      if (other != null && !isStream(target) && followed(other).equals(target)) {
        reason = "that would overwrite another file of this run";
      }
    }
    if (reason != null) {
      throw Failure.usage("cannot write " + name + ": " + reason);
    }
    return new OutputFile(name, target);
  }

  /** A link stays one, and its target is written, even if that does not exist yet. */
  private static Path followed(String name) {
    Path path = Input.path(name).toAbsolutePath();
    try {
      for (int i = 0; i < MAX_LINKS && Files.isSymbolicLink(path) && !isStream(path); i++) {
        path = path.resolveSibling(Files.readSymbolicLink(path));
      }
      Path folder = path.getParent();
      return folder == null ? path : folder.toRealPath().resolve(path.getFileName());
    } catch (IOException noFolder) {
      return path;
    }
  }

  /** A pipe or a device is written to, and never replaced. */
  private static boolean isStream(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path);
  }

  void write(String text) {
    write(text.getBytes(UTF_8));
  }

  void write(byte[] content) {
    try {
      if (isStream(target)) {
        Files.write(target, content);
      } else {
        replace(content);
      }
    } catch (IOException failure) {
      String reason =
          failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
      throw Failure.unwritable(
          name, reason == null ? "its folder has gone, or is read-only" : reason);
    }
  }

  private void replace(byte[] content) throws IOException {
    Path draft = target.resolveSibling(".mellin-" + UUID.randomUUID());
    draft.toFile().deleteOnExit();
    try {
      Files.write(draft, content, CREATE_NEW, SYNC);
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
