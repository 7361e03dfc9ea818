package dev.jyew.cli;

import dev.jyew.expander.Project;
import dev.jyew.expander.system.Jdk;
import dev.jyew.lsp.JyewLanguageServer;
import dev.jyew.lsp.workspace.Builds;
import dev.jyew.project.Downloads;
import dev.jyew.project.ProjectReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.Option;

@Command(
        name = "lsp",
        description = "Runs the language server for templates. Your editor starts this.",
        footer = {
            "",
            "`jyew editor` sets an editor up to run it.",
            "",
            "Example, as the command of another editor:",
            "  jyew lsp"
        })
final class LspCommand extends Subcommand implements Builds, IExitCodeGenerator {
    @Option(names = "--stdio", hidden = true, description = "Some editors add this. There is no other way to connect.")
    @SuppressWarnings("UnusedVariable")
    private boolean stdio;

    private final Map<Path, ProjectReader> readers = new HashMap<>();
    private boolean wasShutDown;

    @Override
    public void run() {
        Jdk.require();
        // Standard output is the protocol's. Whatever else prints, such as an annotation processor, goes to the
        // editor's log.
        PrintStream protocol = System.out;
        System.setOut(System.err);
        wasShutDown = JyewLanguageServer.serve(this, System.in, protocol);
    }

    @Override
    public int getExitCode() {
        return wasShutDown ? 0 : 1;
    }

    private ProjectReader readerOf(Path module) {
        return readers.computeIfAbsent(
                module, directory -> projects(directory, flags().isOffline() ? Downloads.NONE : Downloads.MISSING));
    }

    @Override
    public Project mainSources(Path module) {
        return readerOf(module).read(module);
    }

    @Override
    public Project tests(Path module) {
        return readerOf(module).readTests(module);
    }

    @Override
    public List<Path> buildFiles(Path module) {
        return readerOf(module).buildFiles(module);
    }

    @Override
    public Path rootOf(Path module) {
        return readerOf(module).rootOf(module);
    }
}
