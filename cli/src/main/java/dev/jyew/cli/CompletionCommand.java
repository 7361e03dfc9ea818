package dev.jyew.cli;

import picocli.AutoComplete;
import picocli.CommandLine.*;

@Command(
        name = "completion",
        description = "Prints a script that completes commands in bash and zsh.",
        footer = {"", "Example:", "  source <(jyew completion)"})
final class CompletionCommand extends Subcommand {
    @Parameters(paramLabel = "SHELL", arity = "0..1", description = "bash or zsh; one script serves both.")
    private String shell = "bash";

    @Override
    public void run() {
        if (!shell.matches("bash|zsh")) {
            throw new ParameterException(
                    spec.commandLine(), "There is completion for bash and zsh, not for " + shell + ".");
        }
        System.out.print(AutoComplete.bash("jyew", spec.root().commandLine()));
    }
}
