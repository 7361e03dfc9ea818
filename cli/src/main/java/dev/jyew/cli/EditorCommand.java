package dev.jyew.cli;

import dev.jyew.expander.report.Failure;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "editor",
        description = "Sets up an editor to check, complete and rename inside templates.",
        footer = {"", "Example:", "  jyew editor vscode"})
final class EditorCommand extends Subcommand {
    enum Editor {
        VSCODE,
        INTELLIJ,
        NEOVIM
    }

    @Parameters(
            paramLabel = "vscode|intellij|neovim",
            description = "The editor. Any other can run `jyew lsp` for Java files.")
    private Editor editor = Editor.VSCODE;

    @Override
    public void run() {
        EditorSetup setup = new EditorSetup(environment(), terminal());
        try {
            switch (editor) {
                case VSCODE -> setup.vscode();
                case INTELLIJ -> setup.intellij();
                case NEOVIM -> setup.neovim();
            }
        } catch (IOException error) {
            throw Failure.couldNot("set the editor up", error);
        }
    }
}
