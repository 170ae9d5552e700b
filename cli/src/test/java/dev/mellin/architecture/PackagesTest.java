package dev.mellin.architecture;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.mellin.special.SpecialFunctions;
import org.junit.jupiter.api.Test;

class PackagesTest {
  @Test
  void noModuleHasACycleOfPackages() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.mellin");
    assertThat(classes.contain(SpecialFunctions.class)).as("the other modules are seen").isTrue();
    slices().matching("dev.mellin.(**)").should().beFreeOfCycles().check(classes);
  }
}
