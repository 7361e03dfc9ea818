package dev.jyew.e2e.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.e2e.Accessibility;
import dev.jyew.e2e.Tab;
import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial to its end, and uses the result. */
class TutorialTest {
    @TempDir
    Path temp;

    private Sandbox follow() {
        Running.jyew(temp, "new", "explorer", "--template", "spring-boot").succeeds();
        Sandbox app = new Sandbox(temp.resolve("explorer"))
                .delete("shared/src/main/java/app/shared/Notes.java")
                .delete("shared/src/test/java/app/shared/AppTest.java")
                .delete("backend/src/main/java/app/backend/NotesController.java");
        for (String sample : Manual.blocks(Manual.TUTORIAL, "java")) {
            String module = sample.replaceAll("(?s)package app\\.(\\w+).*", "$1");
            app.write(
                    "%s/src/%s/java/app/%1$s/%s"
                            .formatted(module, Manual.isTest(sample) ? "test" : "main", Manual.fileOf(sample)),
                    sample);
        }
        return app.edit("shared/src/main/java/app/shared/App.java", "</main>", "<ProposalForm/></main>");
    }

    @Test
    void itEndsInAJarThatWorksAndATestThatPasses() {
        Sandbox app = follow();
        assertThat(app.maven("package").succeeds().out()).contains("Tests run: 1, Failures: 0");

        try (Running backend = Running.springBoot(app.directory(), "backend/target/app.jar");
                Tab tab = new Tab(backend.springBootUrl())) {
            tab.await("window.wasmBindings");
            tab.at("text=From save to screen").click();
            tab.shows("article p", "30 minutes. Where the milliseconds go.");

            tab.type("\tfrom SAVE to screen\n");
            tab.shows("[role=alert]:not(:empty)", "is taken");
            Accessibility.check(tab, "tutorial");
            tab.type(", again\n");
            tab.at("text=from SAVE to screen, again").click();
            tab.shows("article p", "30 minutes. Just proposed.");
            tab.expect("input >> nth=0").hasValue("");
        }
    }
}
