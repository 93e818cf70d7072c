package nerode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.IntStream;
import nerode.automata.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("nerode");

  /** From the bottom up. The packages of one layer do not know each other. */
  private static final List<String> LAYERS =
      List.of(
          "text grammar",
          "automata",
          "automata.regex automata.properties automata.repair",
          "syntax",
          "syntax.typed",
          "model",
          "analysis.sections",
          "analysis.diagnostics",
          "analysis.doubts analysis.expectations",
          "analysis.binding",
          "analysis.checks",
          "analysis",
          "edit page",
          "picture.layout",
          "picture",
          "explain.topics formats.common",
          "formats.tables",
          "explain formats.jflap formats.dot formats.data formats.tikz formats.mermaid formats.att formats.svg",
          "formats",
          "grading grading.download diagram ide",
          "grading.course practice practice.drill",
          "grading.report ide.completion ide.hover ide.rename",
          "ide.actions",
          "service",
          "lsp io",
          "lsp.stdio",
          "cli");

  /** These look a name up, check a size, fill in a request, or put a result into words. */
  private static final List<String> NAMES_AND_WORDS =
      List.of(
          "Lookup",
          "Limits",
          "LimitExceeded",
          "DfaOrder",
          "Quoting",
          "Evidence",
          "Diagnostic",
          "MachineWriter");

  @Test
  void aPackageImportsOnlyThoseBelowIt() {
    assertThat(PRODUCT.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("nerode"))
        .isNotEmpty()
        .filteredOn(
            use ->
                !use.getTargetClass()
                    .getPackageName()
                    .equals(use.getOriginClass().getPackageName()))
        .filteredOn(use -> layer(use.getTargetClass()) >= layer(use.getOriginClass()))
        .isEmpty();
  }

  @Test
  void everyClassIsInALayerAndHasANameOfItsOwn() {
    assertThat(PRODUCT).allMatch(type -> layer(type) >= 0);
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "org.antlr.., syntax formats.dot",
    "nerode.grammar.., syntax formats.dot",
    "org.eclipse.lsp4j.., lsp",
    "picocli.., cli",
    "io.github.xstream.., formats.jflap",
    "org.snakeyaml.., formats.data",
    "org.xmlpull.., formats.jflap"
  })
  void aLibraryStaysInItsPackages(String library, String users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            ("nerode.grammar nerode." + users.replace(" ", ".. nerode.") + "..").split(" ", -1))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  /** All else has to run in a browser too. */
  @Test
  void onlyTheOutermostPackagesTouchFilesThreadsOrProcesses() {
    noClasses()
        .that()
        .resideOutsideOfPackages("nerode.io", "nerode.lsp.stdio", "nerode.cli")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.(nio\\.(file|channels)\\..*|io\\.(RandomAccess)?File.*|lang\\.(Thread|Process).*|util\\.Timer|util\\.concurrent\\.(Executors|.*ExecutorService|ForkJoin.*))")
        .orShould()
        .callMethodWhere(
            DescribedPredicate.describe(
                "start threads or processes, or wait",
                call -> call.getName().matches("parallel(Stream)?|delayedExecutor|exec|exit|wait")))
        .check(PRODUCT);
  }

  @Test
  void theAdaptersStartAllWorkThroughTheService() {
    List<JavaCodeUnitAccess<?>> calls =
        PRODUCT.stream()
            .filter(type -> layer(type) > LAYERS.indexOf("service"))
            .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
            .filter(call -> layer(call.getTargetOwner()) > 0)
            .filter(call -> layer(call.getTargetOwner()) < LAYERS.indexOf("service"))
            .toList();
    assertThat(calls).isNotEmpty();
    assertThat(calls.stream().filter(ArchitectureTest::startsWork).map(JavaAccess::getDescription))
        .isEmpty();
  }

  /** All but making a request, reading a result, and putting either into words. */
  private static boolean startsWork(JavaCodeUnitAccess<?> call) {
    JavaClass owner = call.getTargetOwner();
    if (call.getTarget().getRawParameterTypes().stream()
        .anyMatch(type -> type.isEquivalentTo(Budget.class))) {
      return true;
    } else if (owner.isEnum() || NAMES_AND_WORDS.contains(owner.getSimpleName())) {
      return false;
    }
    return call.getName().equals(JavaConstructor.CONSTRUCTOR_NAME)
        ? !owner.isRecord()
        : call.getTarget()
            .resolveMember()
            .orElseThrow()
            .getModifiers()
            .contains(JavaModifier.STATIC);
  }

  /** They may hand records in, and read those that come back. */
  @Test
  void theAdaptersStartNoGradingButThroughTheFacade() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> layer(type) > LAYERS.indexOf("service"))
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream()))
        .filteredOn(call -> call.getTargetOwner().getPackageName().startsWith("nerode.grading"))
        .isNotEmpty()
        .filteredOn(call -> !call.getTargetOwner().isEnum())
        .noneMatch(call -> call.getName().equals("<init>") && !call.getTargetOwner().isRecord())
        .flatMap(call -> call.getTarget().resolveMember().stream().toList())
        .noneMatch(member -> ((HasModifiers) member).getModifiers().contains(JavaModifier.STATIC));
  }

  private static int layer(JavaClass type) {
    String name = type.getPackageName().replaceFirst("^nerode\\.", "");
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> List.of(LAYERS.get(layer).split(" ", -1)).contains(name))
        .findFirst()
        .orElse(-1);
  }
}
