package dev.jyew.bundler.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.bundler.config.BuildConfig;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Digest;
import dev.jyew.expander.system.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code rel="tailwind-css"}, through the Tailwind that the project or the machine has. */
record TailwindSheet(AssetTag tag, Path module) implements Asset {
    private static final Pattern VERSION = Pattern.compile("v(\\d+\\.\\d+\\.\\d+)");

    @Override
    public Emitted emit(Emitter emitter) throws IOException {
        BuildConfig config = emitter.config;
        Path program = Processes.findForProject(tag.kind().replace("-css", "css"), config.projectDirectory())
                .or(() -> Processes.findForProject("tailwindcss", config.projectDirectory()))
                .orElseThrow(() -> tag.failure(
                        "Tailwind is not installed.",
                        "Run `npm install tailwindcss @tailwindcss/cli` in " + config.projectDirectory()
                                + ", or put Tailwind's standalone program on the PATH as `tailwindcss`."));
        List<Path> inputs = new ArrayList<>(List.of(tag.file()));
        List<String> command = new ArrayList<>(List.of(program.toString()));
        if (tag.has("data-config")) {
            inputs.add(tag.path("data-config", false));
            command.addAll(List.of("--config", inputs.get(1).toString()));
        } else {
            Stream.of("js", "cjs", "mjs", "ts")
                    .map(ending -> config.projectDirectory().resolve("tailwind.config." + ending))
                    .filter(Files::exists)
                    .forEach(inputs::add);
        }
        command.addAll(sourceArguments(emitter, inputs.size() > 1 ? inputs.get(1) : null));
        if (emitter.minifies(tag)) {
            command.add("--minify");
        }
        String css = run(command, config);
        Matcher version = VERSION.matcher(css);
        if (config.tailwindVersion() != null
                && version.find()
                && !version.group(1).equals(config.tailwindVersion())) {
            emitter.workspace.warn(Diagnostic.warning(
                    "`tools.tailwindcss` asks for " + config.tailwindVersion() + ", but " + program + " is "
                            + version.group(1) + ".",
                    null,
                    null));
        }
        return emitter.generatedSheet(tag, css, inputs);
    }

    /** Tailwind 4 finds the sources by itself, and Tailwind 3 must be told. Both get a file with the classes that they would miss. */
    private List<String> sourceArguments(Emitter emitter, @Nullable Path ownConfig) throws IOException {
        BuildConfig config = emitter.config;
        String missed = TemplateClasses.in(
                sourceRoots(emitter), config.projectDirectory().resolve("src"));
        Path work = Files.createDirectories(config.workDirectory());
        Path classes = Files.writeString(work.resolve("tailwind-classes.txt"), missed);
        String sheet = tag.file().toString();
        if (!Emitter.text(tag.file()).contains("@tailwind ")) {
            if (missed.isBlank()) {
                return List.of("--input", sheet);
            }
            String both =
                    "@import \"" + relative(work, tag.file()) + "\";\n@source \"./" + classes.getFileName() + "\";\n";
            return List.of(
                    "--input",
                    Files.writeString(work.resolve("tailwind-" + Digest.of(sheet) + ".css"), both)
                            .toString());
        }
        String listed = relative(config.projectDirectory(), classes);
        if (ownConfig == null) {
            return List.of(
                    "--input",
                    sheet,
                    "--content",
                    "src/**/*.java," + config.html().toString().replace('\\', '/') + "," + listed);
        } else if (!missed.isBlank() && !Emitter.text(ownConfig).contains(listed)) {
            emitter.workspace.warn(Diagnostic.warning(
                    "Tailwind does not see the classes in `class:name`, in an unquoted `class`, or in other modules.",
                    null,
                    "Add \"" + listed + "\" to `content` in " + ownConfig.getFileName() + "."));
        }
        return List.of("--input", sheet);
    }

    private static String relative(Path from, Path file) {
        return from.relativize(file).toString().replace('\\', '/');
    }

    private List<Path> sourceRoots(Emitter emitter) {
        try {
            return emitter.workspace.allSourceRoots(module);
        } catch (Failure reportedForTheApp) {
            return List.of();
        }
    }

    private String run(List<String> command, BuildConfig config) throws IOException {
        Path log = Files.createTempFile(Files.createDirectories(config.workDirectory()), "tailwind", ".log");
        try {
            Process process = Processes.start(new ProcessBuilder(command)
                    .directory(config.projectDirectory().toFile())
                    .redirectError(log.toFile()));
            process.getOutputStream().close();
            String css = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (Processes.await(process) != 0) {
                throw tag.failure(
                        "Tailwind failed:\n"
                                + new String(Files.readAllBytes(log), UTF_8)
                                        .replaceAll("\\e\\[[\\d;]*m", "")
                                        .strip(),
                        "Mend " + tag.file().getFileName() + " or Tailwind's config.");
            }
            return css;
        } finally {
            Files.delete(log);
        }
    }

    @Override
    public boolean isStyle() {
        return true;
    }

    @Override
    public boolean readsSources() {
        return true;
    }
}
