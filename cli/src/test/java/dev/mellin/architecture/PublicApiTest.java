package dev.mellin.architecture;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mellin.distributions.Lifetime;
import dev.mellin.expressions.Formula;
import dev.mellin.special.SpecialFunctions;
import dev.mellin.validation.Verifier;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the libraries export to everyone is a promise, and config/public-api.txt lists it. */
class PublicApiTest {
  private static final Pattern OWN_PACKAGE =
      Pattern.compile("dev\\.mellin(\\.[a-z]+)+(?=\\.[A-Z])");
  private static final Set<String> EXPORTED = new TreeSet<>();
  private static final List<String> LINES = new ArrayList<>();

  @BeforeAll
  static void readTheModules() throws Exception {
    for (Class<?> member :
        List.of(SpecialFunctions.class, Lifetime.class, Formula.class, Verifier.class)) {
      Path location = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
      ModuleReference module = ModuleFinder.of(location).findAll().iterator().next();
      module.descriptor().exports().stream()
          .filter(export -> !export.isQualified())
          .forEach(export -> EXPORTED.add(export.source()));
      LINES.add("module " + module.descriptor().name());
      try (ModuleReader reader = module.open()) {
        for (String file :
            reader.list().filter(name -> name.matches(".*/[^-]*\\.class")).sorted().toList()) {
          String name = file.replace(".class", "").replace('/', '.');
          if (EXPORTED.contains(name.substring(0, name.lastIndexOf('.')))) {
            describe(Class.forName(name, false, member.getClassLoader()));
          }
        }
      }
    }
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static void describe(Class<?> type) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!isVisible(outer.getModifiers())) {
        return;
      }
    }
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    Stream<Type> supertypes =
        Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass())
                .filter(
                    parent -> !type.isEnum() && !type.isRecord() && !parent.equals(Object.class)),
            Stream.of(type.getGenericInterfaces()));
    LINES.add(
        "  "
            + kind
            + " "
            + type.getName()
            + supertypes.map(parent -> " is " + parent.getTypeName()).collect(joining()));
    Stream<String> fields =
        Stream.of(type.getDeclaredFields())
            .filter(field -> isVisible(field.getModifiers()))
            .map(Field::toGenericString);
    Stream<String> calls =
        Stream.<Executable>concat(
                Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
            .filter(call -> isVisible(call.getModifiers()) && !call.isSynthetic())
            .filter(call -> !Set.of("equals", "hashCode", "toString").contains(call.getName()))
            .filter(call -> !(type.isEnum() && call.getName().matches("values|valueOf")))
            .map(Executable::toGenericString);
    Stream.concat(fields, calls)
        .map(text -> "    " + text.replace("public ", "").replace(type.getName() + ".", ""))
        .sorted()
        .forEach(LINES::add);
  }

  @Test
  void itIsWhatWasPromised() throws IOException {
    List<String> found =
        LINES.stream()
            .map(line -> line.replaceAll("java\\.(lang|util|math)\\.(?=[A-Z])", ""))
            .toList();
    Path listing = Files.write(Path.of("target/public-api.txt"), found);
    assertThat(found)
        .as("the API; if the change is meant, copy cli/%s to config/", listing)
        .containsExactlyElementsOf(Files.readAllLines(Path.of("../config/public-api.txt")));
  }

  @Test
  void itNamesNoTypeThatIsNotExported() {
    assertThat(
            LINES.stream()
                .flatMap(line -> OWN_PACKAGE.matcher(line).results())
                .map(MatchResult::group))
        .isNotEmpty()
        .isSubsetOf(EXPORTED);
  }
}
