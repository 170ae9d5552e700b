package dev.mellin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The code blocks of the README and of docs/, fenced or indented. */
final class Manual {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK =
      Pattern.compile(
          "(?m)^```(?<language>\\w*)\n(?<fenced>(?s:.*?))^```$|(?<=\n\n)(?<indented> {4}.*\n(\n* {4}.*\n)*)");
  private static final Pattern SAVED = Pattern.compile("Save this as `([\\w.-]+)`:\\s*$");

  /**
   * One block.
   *
   * @param file the name under which the page tells the reader to save it, or nothing
   */
  record Block(String place, String language, String file, String text) {}

  private Manual() {}

  static String page(String name) throws IOException {
    return Files.readString(ROOT.resolve(name));
  }

  static List<Block> blocks() throws IOException {
    List<String> names = new ArrayList<>(List.of("README.md"));
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      docs.map(file -> "docs/" + file.getFileName())
          .filter(name -> name.endsWith(".md"))
          .sorted()
          .forEach(names::add);
    }
    List<Block> blocks = new ArrayList<>();
    for (String name : names) {
      String page = page(name);
      for (Matcher block = BLOCK.matcher(page); block.find(); ) {
        String above = page.substring(0, block.start());
        Matcher saved = SAVED.matcher(above);
        boolean fenced = block.group("fenced") != null;
        blocks.add(
            new Block(
                name + ":" + (above.lines().count() + 1),
                fenced ? block.group("language") : "",
                saved.find() ? saved.group(1) : "",
                fenced
                    ? block.group("fenced")
                    : block.group("indented").replaceAll("(?m)^ {4}", "")));
      }
    }
    return blocks;
  }

  /** Saves the files that the manual shows, as a reader would. */
  static void saveFiles(Path folder) throws IOException {
    for (Block block : blocks()) {
      if (!block.file.isEmpty()) {
        Files.writeString(folder.resolve(block.file), block.text);
      }
    }
  }
}
