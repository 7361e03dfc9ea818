package dev.jyew.bundler.tools;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Processes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The hooks of one stage, running side by side. */
public final class HookStage implements AutoCloseable {
    private final Map<Process, BuildConfig.Hook> running = new LinkedHashMap<>();

    public HookStage(BuildConfig.Stage stage, BuildConfig config, Path staging) {
        for (BuildConfig.Hook hook : config.hooks()) {
            if (hook.stage() == stage) {
                start(hook, config, staging);
            }
        }
    }

    private void start(BuildConfig.Hook hook, BuildConfig config, Path staging) {
        List<String> command = new ArrayList<>(hook.command());
        String program = command.get(0);
        boolean isPath = program.contains("/") || program.contains(File.separator);
        command.set(
                0,
                isPath
                        ? config.projectDirectory().resolve(program).toString()
                        : Processes.find(program, List.of()).map(Path::toString).orElse(program));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(config.projectDirectory().toFile())
                .inheritIO();
        builder.environment()
                .putAll(Map.of(
                        "TRUNK_PROFILE", config.release() ? "release" : "debug",
                        "TRUNK_PUBLIC_URL", config.publicUrl(),
                        "TRUNK_HTML_FILE", config.html().toString(),
                        "TRUNK_SOURCE_DIR", config.sourceDirectory().toString(),
                        "TRUNK_STAGING_DIR", staging.toString(),
                        "TRUNK_DIST_DIR", config.dist().toString()));
        try {
            running.put(Processes.start(builder), hook);
        } catch (IOException error) {
            close();
            throw new Failure(
                    "The " + hook.stage() + " hook `" + program + "` could not be started.",
                    "`command` names one program, on the PATH or by its path. It runs with no shell, so its arguments go in `command_arguments`.");
        }
    }

    /** Waits for all of them, and fails if one did. */
    public void await() {
        running.forEach((process, hook) -> {
            int exit = Processes.await(process);
            if (exit != 0) {
                throw new Failure(
                        "The " + hook.stage() + " hook `" + String.join(" ", hook.command()) + "` ended with exit code "
                                + exit + ".",
                        "Its own output is in the terminal.");
            }
        });
    }

    @Override
    public void close() {
        running.keySet().stream().filter(Process::isAlive).forEach(Processes::stop);
    }
}
