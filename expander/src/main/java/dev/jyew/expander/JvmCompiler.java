package dev.jyew.expander;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.expander.javac.MainMethod;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Digest;
import dev.jyew.expander.system.Jdk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compiles a project that runs on the JVM, such as a backend, again and again. */
public final class JvmCompiler implements AutoCloseable {
    /**
     * A compiled project.
     *
     * @param shape a digest that ignores edits to the skeletons and style rules of other Maven modules, since those are
     *     meant for the browser
     */
    public record Program(Map<String, byte[]> classes, String mainClass, String shape) {
        public void writeTo(Path directory) throws IOException {
            for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
                Path file = directory.resolve(entry.getKey().replace('.', '/') + ".class");
                Files.createDirectories(requireNonNull(file.getParent()));
                Files.write(file, entry.getValue());
            }
        }
    }

    private final Project project;
    private final JavaBuild java;

    public JvmCompiler(Project project) {
        this.project = project;
        java = new JavaBuild(project.sourceRoots(), project.classPath(), false);
    }

    public Project project() {
        return project;
    }

    /**
     * Compiles the current sources, or throws a {@link Failure}. The main class is looked for in the first source root
     * only.
     */
    public Program compile() {
        Map<Path, JavaBuild.Unit> units = Jdk.withDeepStack(java::update);
        Map<String, byte[]> all = new HashMap<>();
        Map<String, byte[]> own = new HashMap<>();
        units.forEach((file, unit) -> {
            all.putAll(unit.classes());
            own.putAll(isOwn(unit) ? unit.classes() : Map.of());
        });
        List<String> mains = MainMethod.candidates(own);
        if (mains.size() != 1) {
            throw new Failure(
                    "The backend must have one class with a `main` method, but has "
                            + (mains.isEmpty() ? "none" : String.join(", ", mains)) + ".",
                    "Leave one in " + project.sourceRoots().get(0)
                            + ", or start it yourself and remove `backend` from [jyew].");
        }
        return new Program(
                all,
                mains.get(0),
                Digest.of(units.values().stream()
                        .map(unit -> isOwn(unit)
                                ? unit.source().text()
                                : unit.outline().behaviour())
                        .toList()
                        .toString()));
    }

    private boolean isOwn(JavaBuild.Unit unit) {
        return unit.source().file().startsWith(project.sourceRoots().get(0));
    }

    @Override
    public void close() {
        java.close();
    }
}
