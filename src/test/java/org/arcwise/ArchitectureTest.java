package org.arcwise;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Data flows one way: file, spectrum, curve, history, page. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.isJar())
            .importPackages("org.arcwise");

    @Test
    void packagesDependOnlyOnThoseBeforeThem() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String name : List.of(
                "spectrum", "inference", "curve", "circuit", "signal", "formats", "analysis", "health", "portal")) {
            layers = layers.layer(name).definedBy("org.arcwise." + name + "..");
        }
        layers.whereLayer("spectrum")
                .mayNotAccessAnyLayer()
                .whereLayer("inference")
                .mayNotAccessAnyLayer()
                .whereLayer("curve")
                .mayOnlyAccessLayers("spectrum")
                .whereLayer("circuit")
                .mayOnlyAccessLayers("spectrum", "inference", "curve")
                .whereLayer("signal")
                .mayOnlyAccessLayers("spectrum", "circuit")
                .whereLayer("formats")
                .mayOnlyAccessLayers("spectrum", "signal")
                .whereLayer("analysis")
                .mayOnlyAccessLayers("spectrum", "inference", "curve", "circuit")
                .whereLayer("health")
                .mayOnlyAccessLayers("spectrum", "inference", "curve", "circuit", "analysis")
                .check(PRODUCT);
    }

    @Test
    void noPackagesDependOnOneAnotherInACircle() {
        SlicesRuleDefinition.slices()
                .matching("org.arcwise.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void onlyThePortalKnowsTheServer() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.arcwise.portal..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "org.hibernate..", "java.sql..", "io.vertx..")
                .check(PRODUCT);
    }
}
