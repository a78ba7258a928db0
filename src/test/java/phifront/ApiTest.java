package phifront;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import phifront.base.Internal;

/**
 * Holds the supported API to {@code api.txt}. A released line of that file must never go; a new
 * public member needs a line of its own.
 */
class ApiTest {
  private static final List<Class<?>> TYPES =
      new ClassFileImporter()
              .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
              .importPackages("phifront")
              .stream()
              .<Class<?>>map(JavaClass::reflect)
              .filter(ApiTest::isVisible)
              .sorted(Comparator.comparing(Class::getName))
              .toList();

  private static final List<String> API =
      TYPES.stream().filter(type -> !isInternal(type)).flatMap(ApiTest::members).toList();

  private static boolean isInternal(Class<?> type) {
    return Stream.of(type.getPackage(), type.getNestHost())
        .anyMatch(part -> part.isAnnotationPresent(Internal.class));
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static Stream<String> members(Class<?> type) {
    Stream<String> fields = Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString);
    Stream<String> calls =
        Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Arrays::stream)
            .filter(call -> !call.isAnnotationPresent(Internal.class))
            .filter(
                call -> !call.isSynthetic() && !call.getName().matches("equals|hashCode|toString"))
            .map(Executable::toGenericString);
    return Stream.concat(
        Stream.of(type.getName()),
        Stream.concat(fields, calls)
            .filter(line -> line.startsWith("public "))
            .map(
                line ->
                    "  "
                        + line.replace(type.getName() + ".", "")
                            .replaceAll("public |java\\.[a-z.]+", ""))
            .sorted());
  }

  @Test
  void theApiIsTheListedOne() throws IOException {
    Path found = Files.write(Path.of("target/api.txt"), API);
    assertThat(found).hasSameTextualContentAs(Path.of("src/test/resources/api.txt"));
  }

  @Test
  void noInternalTypeShowsInIt() {
    String internal =
        TYPES.stream()
            .filter(ApiTest::isInternal)
            .map(type -> Pattern.quote(type.getName()))
            .collect(Collectors.joining("|", "(", ")\\b"));
    assertThat(API).isNotEmpty().noneMatch(Pattern.compile(internal).asPredicate());
  }

  @Test
  void theJavadocLeavesOutTheInternalPackages() throws IOException {
    assertThat(Files.readString(Path.of("pom.xml")))
        .contains(
            TYPES.stream()
                .map(Class::getPackage)
                .filter(one -> one.isAnnotationPresent(Internal.class))
                .map(Package::getName)
                .distinct()
                .collect(Collectors.joining(":", "<excludePackageNames>", "<")));
  }
}
