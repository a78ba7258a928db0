package phifront;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import phifront.study.PaperStudy;
import phifront.study.TuneStudy;

class ArchitectureTest {
  private static final List<String> ORDER =
      Stream.of(
              "base",
              "weight",
              "kernel",
              "scheme",
              "analysis",
              "objective",
              "search",
              "signal",
              "tune",
              "fit",
              "study",
              "paper",
              "output",
              "table",
              "data",
              "format",
              "chart",
              "report",
              "cli")
          .map(name -> "phifront." + name)
          .toList();
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("phifront");

  @Test
  void eachPackageUsesOnlyThoseAboveIt() {
    assertThat(CLASSES.stream().map(JavaClass::getPackageName).distinct())
        .containsExactlyInAnyOrderElementsOf(ORDER);
    for (int i = 0; i + 1 < ORDER.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(ORDER.get(i))
          // Two supported facades stand among the studies: that of the paper's checks, which use
          // them, and that of tune, whose results have their remarks in words too.
          .and()
          .doNotBelongToAnyOf(PaperStudy.class, TuneStudy.class)
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "search, org.moeaframework",
    "chart, org.jfree",
    "chart report, java.awt",
    "cli, picocli",
    "weight, org.scijava",
    "format, org.tomlj",
    "table format, de.siegmar",
    "table, org.apache.commons.compress",
    "format, com.google.gson"
  })
  void eachLibraryStaysInItsPackages(String homes, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            Stream.of(homes.split(" ", -1)).map(home -> "phifront." + home).toArray(String[]::new))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library + "..")
        .check(CLASSES);
  }

  @Test
  void nothingDownToTheStudiesDoesInputOrOutput() {
    noClasses()
        .that()
        .resideInAnyPackage(
            ORDER.subList(0, ORDER.indexOf("phifront.output")).toArray(String[]::new))
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage("java.io..", "java.nio.file..", "java.net..")
                .and(DescribedPredicate.not(JavaClass.Predicates.equivalentTo(Serializable.class))))
        .check(CLASSES);
  }
}
