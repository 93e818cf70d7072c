package nerode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("nerode");

  /** From the bottom up. The packages of one layer do not know each other. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("text", "automata"),
          List.of("syntax"),
          List.of("analysis"),
          List.of("formats", "explain"),
          List.of("ide"),
          List.of("lsp"),
          List.of("cli"));

  @Test
  void aPackageImportsOnlyThoseBelowIt() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      for (String name : LAYERS.get(layer)) {
        String[] forbidden =
            packages(
                LAYERS.stream()
                    .skip(layer)
                    .flatMap(List::stream)
                    .filter(other -> !other.equals(name)));
        noClasses()
            .that()
            .resideInAPackage("nerode." + name + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(PRODUCT);
      }
    }
  }

  @Test
  void everyClassIsInALayer() {
    classes()
        .should()
        .resideInAnyPackage(
            packages(Stream.concat(Stream.of("grammar"), LAYERS.stream().flatMap(List::stream))))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "org.antlr.., syntax",
    "nerode.grammar.., syntax",
    "org.eclipse.lsp4j.., lsp",
    "picocli.., cli",
    "javax.xml.., formats",
    "org.snakeyaml.., formats",
    "org.w3c.dom.., formats",
    "org.xml.sax.., formats"
  })
  void aLibraryIsUsedByOnePackage(String library, String user) {
    noClasses()
        .that()
        .resideOutsideOfPackages("nerode." + user + "..", "nerode.grammar")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  private static String[] packages(Stream<String> names) {
    return names.map(name -> "nerode." + name + "..").toArray(String[]::new);
  }
}
