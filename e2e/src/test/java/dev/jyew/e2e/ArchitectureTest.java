package dev.jyew.e2e;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.*;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/testsupport/"))
            .importPackages("dev.jyew");

    @Test
    void dependenciesPointOneWayAndTheFrameworkKnowsNoTool() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy("dev.jyew.cli..")
                .layer("plugin")
                .definedBy("dev.jyew.maven..")
                .layer("gradle")
                .definedBy("dev.jyew.gradle..")
                .layer("spring")
                .definedBy("dev.jyew.spring..")
                .layer("lsp")
                .definedBy("dev.jyew.lsp..")
                .layer("devserver")
                .definedBy("dev.jyew.devserver..")
                .layer("bundler")
                .definedBy("dev.jyew.bundler..")
                .layer("compiler")
                .definedBy("dev.jyew.compiler..")
                .layer("expander")
                .definedBy("dev.jyew.expander..")
                .layer("project")
                .definedBy("dev.jyew.project..")
                .layer("classlib")
                .definedBy("dev.jyew.classlib..")
                .layer("framework")
                .definedBy(
                        "dev.jyew",
                        "dev.jyew.internal..",
                        "dev.jyew.events",
                        "dev.jyew.browser",
                        "dev.jyew.data",
                        "dev.jyew.form",
                        "dev.jyew.format",
                        "dev.jyew.services",
                        "dev.jyew.router",
                        "dev.jyew.agent",
                        "dev.jyew.server",
                        "dev.jyew.testing")
                .ensureAllClassesAreContainedInArchitecture()
                .whereLayer("cli")
                .mayOnlyAccessLayers("project", "lsp", "devserver", "bundler", "compiler", "expander")
                .whereLayer("plugin")
                .mayOnlyAccessLayers("bundler", "compiler", "expander")
                .whereLayer("gradle")
                .mayOnlyAccessLayers("project", "bundler", "expander")
                .whereLayer("spring")
                .mayOnlyAccessLayers("framework")
                .whereLayer("lsp")
                .mayOnlyAccessLayers("expander")
                .whereLayer("devserver")
                .mayOnlyAccessLayers("bundler", "compiler", "expander")
                .whereLayer("bundler")
                .mayOnlyAccessLayers("compiler", "expander")
                .whereLayer("compiler")
                .mayOnlyAccessLayers("expander")
                .whereLayer("project")
                .mayOnlyAccessLayers("expander")
                .whereLayer("expander")
                .mayNotAccessAnyLayer()
                .whereLayer("classlib")
                .mayNotAccessAnyLayer()
                .whereLayer("framework")
                .mayNotAccessAnyLayer()
                .check(CLASSES);
    }

    @Test
    void packagesBelowTheRootHaveNoCycles() {
        // The class library has the JDK's packages, and so their cycles.
        slices().matching("dev.jyew.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(resideOutsideOfPackage("dev.jyew.classlib..")));
    }

    @Test
    void theExpanderNeedsNoTeaVm() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.jyew.expander..", "dev.jyew.project..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.teavm..")
                .check(CLASSES);
    }

    @Test
    void theRendererKnowsNothingOfHotReloadOrOfAServer() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.jyew.internal.component", "dev.jyew.internal.binding", "dev.jyew.internal.render")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.jyew.internal.hot..", "dev.jyew.internal.server", "dev.jyew.internal.browser")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage("dev.jyew", "dev.jyew.internal.binding", "dev.jyew.internal.render")
                .should()
                .callMethod("dev.jyew.internal.platform.Platform", "isHot")
                .check(CLASSES);
    }

    @Test
    void aHostKnowsNothingOfWhatIsShownInIt() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.jyew.internal.dom", "dev.jyew.internal.browser", "dev.jyew.internal.platform")
                .should()
                .transitivelyDependOnClassesThat()
                .haveFullyQualifiedName("dev.jyew.Html")
                .check(CLASSES);
    }

    @Test
    void theEditLoopDecidesWithNoThreadClockOrFile() {
        noClasses()
                .that()
                .haveNameMatching(".*\\.loop\\.(EditLoop|LoopState)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(util\\.concurrent\\..*|time\\..*|lang\\.(Thread|System)|io\\.File|nio\\.file\\.Files)")
                .check(CLASSES);
    }
}
