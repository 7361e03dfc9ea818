package dev.jyew.e2e.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.testsupport.Running;
import dev.jyew.testsupport.Sandbox;
import dev.jyew.testsupport.Wire;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.*;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** Runs {@code jyew lsp} on the fullstack template, with its real build tool. */
final class LanguageServerCheck {
    private LanguageServerCheck() {}

    /** {@code sources} is the path of the template's base package. */
    static void renamesInEveryModuleAndItsTests(Sandbox app, String sources, Map<String, String> environment) {
        String prefix = sources.replace('/', '.');
        String use = "class %s { String of(" + prefix + ".shared.Talk talk) { return talk.title(); } }";
        String inTest = "shared/src/test/java/" + sources + "/shared/InTest.java";
        String inBackend = "backend/src/main/java/InBackend.java";
        String template = "shared/src/main/java/" + sources + "/shared/TalkList.java";
        app.write(inTest, "package " + prefix + ".shared; @org.junit.jupiter.api.Disabled " + use.formatted("InTest"))
                .write(inBackend, use.formatted("InBackend"));

        ProcessBuilder builder = new ProcessBuilder(
                        Running.JAVA, Running.QUICK_JIT, "-cp", Running.TOOL, "dev.jyew.cli.Main", "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(environment);
        Process process = Wire.call(builder::start);
        try {
            Object deaf = Proxy.newProxyInstance(
                    LanguageClient.class.getClassLoader(),
                    new Class<?>[] {LanguageClient.class},
                    (self, method, arguments) -> null);
            var launcher = LSPLauncher.createClientLauncher(
                    (LanguageClient) deaf, process.getInputStream(), process.getOutputStream());
            Future<?> unused = launcher.startListening();
            LanguageServer server = launcher.getRemoteProxy();
            server.initialize(new InitializeParams()).join();

            TextDocumentIdentifier document =
                    new TextDocumentIdentifier(app.path(inBackend).toUri().toString());
            WorkspaceEdit edit = server.getTextDocumentService()
                    .rename(new RenameParams(
                            document, new Position(0, app.read(inBackend).indexOf("title")), "heading"))
                    .join();

            assertThat(edit.getChanges().keySet())
                    .map(uri -> Path.of(URI.create(uri)))
                    .contains(
                            app.path(inTest),
                            app.path(inBackend),
                            app.path(template),
                            app.path(template).resolveSibling("Talk.java"));
            server.shutdown().join();
            server.exit();
            assertThat(process.onExit().join().exitValue()).isZero();
        } finally {
            process.destroy();
        }
    }
}
