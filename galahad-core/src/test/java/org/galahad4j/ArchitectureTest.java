package org.galahad4j;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.galahad4j.foundation.Control;
import org.galahad4j.foundation.Setting;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS =
            List.of("foundation", "matrix", "kernel", "ordering", "linear", "precondition", "subproblem", "nonlinear");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("Test") && !location.contains("/test"))
            .importPackages("org.galahad4j");

    @Test
    void aLayerUsesOnlyThoseBeforeIt() {
        for (int layer = 0; layer + 1 < LAYERS.size(); layer++) {
            String[] later = LAYERS.stream()
                    .skip(layer + 1)
                    .map(name -> "org.galahad4j." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.galahad4j." + LAYERS.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .allowEmptyShould(true)
                    .check(CLASSES);
        }
    }

    @Test
    void theCoreKnowsNothingOfC() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.lang.foreign")
                .check(CLASSES);
    }

    @Test
    void onlyTheChoiceOfKernelIsStaticAndMutable() {
        fields().that()
                .areStatic()
                .and()
                .areNotDeclaredIn("org.galahad4j.kernel.Kernels")
                .should()
                .beFinal()
                .check(CLASSES);
    }

    @Test
    void everyOptionIsDescribed() {
        fields().that()
                .areDeclaredInClassesThat()
                .areAssignableTo(Control.class)
                .and()
                .arePublic()
                .and()
                .areNotStatic()
                .should()
                .beAnnotatedWith(Setting.class)
                .check(CLASSES);
    }
}
