package gearwise;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the direction of imports. */
class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/gearwise/rules/"))
            .importPackages("gearwise");

    /** Each may use only those before it. */
    private static final List<String> LAYERS =
            List.of("units", "formulas", "text", "design", "catalog", "family", "drivetrain", "advisor", "report");

    @Test
    void importsPointDownTheLayers() {
        for (int i = 0; i < LAYERS.size(); i++) {
            String[] above = Stream.concat(
                            LAYERS.subList(i + 1, LAYERS.size()).stream().map(layer -> "gearwise." + layer + ".."),
                            Stream.of("gearwise", "gearwise.cli..", "gearwise.web..", "gearwise.build.."))
                    .toArray(String[]::new);
            // A unit that cannot be parsed is reported as a message, so units and text know each other.
            String[] banned = i == 0 ? Arrays.copyOfRange(above, 2, above.length) : above;
            noClasses()
                    .that()
                    .resideInAPackage("gearwise." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(banned)
                    .check(MAIN);
        }
    }

    @Test
    void formulasArePure() {
        classes()
                .that()
                .resideInAPackage("gearwise.formulas..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("gearwise.formulas..", "gearwise.units", "java..", "org.jspecify..")
                .check(MAIN);
    }

    @Test
    void nothingOutsideTheFamiliesKnowsOneOfThem() {
        noClasses()
                .that()
                .resideOutsideOfPackage("gearwise.family.*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("gearwise.family.*..")
                .check(MAIN);
        slices().matching("gearwise.family.(*)..").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void onlyTheRuleEngineKnowsDroolsAndOnlyOneClassItsInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage("gearwise.advisor.rules")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.kie..", "org.drools..")
                .check(MAIN);
        noClasses()
                .that(DescribedPredicate.not(JavaClass.Predicates.simpleName("Drools")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.drools..")
                .check(MAIN);
    }

    @Test
    void onlyTheWebKnowsSpring() {
        noClasses()
                .that()
                .resideOutsideOfPackage("gearwise.web..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework..")
                .check(MAIN);
    }
}
