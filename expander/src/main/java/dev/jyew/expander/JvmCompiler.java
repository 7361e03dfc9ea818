package dev.jyew.expander;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.expander.javac.MainMethod;
import dev.jyew.expander.javac.Words;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Digest;
import dev.jyew.expander.system.Jdk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Incrementally compiles a project that runs on the JVM, such as a backend. */
public final class JvmCompiler implements AutoCloseable {
    /**
     * A compiled project.
     *
     * @param resources the files that annotation processors wrote, by their paths
     * @param shape a digest that ignores the edits which are meant for the browser alone: to components that the program does not
     *     use, and to the skeletons and style rules of other modules
     */
    public record Program(Map<String, byte[]> classes, Map<String, byte[]> resources, String mainClass, String shape) {
        public void writeTo(Path directory) throws IOException {
            Map<String, byte[]> files = new HashMap<>(resources);
            classes.forEach((name, bytes) -> files.put(name.replace('.', '/') + ".class", bytes));
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                Path file = directory.resolve(entry.getKey());
                Files.createDirectories(requireNonNull(file.getParent()));
                Files.write(file, entry.getValue());
            }
        }
    }

    /** A method that returns a {@code RenderedApp}, and has no block inside it. */
    private static final Pattern RENDERED_APP = Pattern.compile("\\bRenderedApp\\s+\\w+\\([^)]*\\)\\s*\\{[^{}]*}");

    private static final Pattern IMPORT = Pattern.compile("(?m)^import [\\w.]+\\.(\\w+);");

    private final Project project;
    private final JavaBuild java;

    public JvmCompiler(Project project) {
        this.project = project;
        java = new JavaBuild(project.sourceRoots(), project.classPath(), project.compiler(), false);
    }

    public Project project() {
        return project;
    }

    /** Compiles the current sources, or throws a {@link Failure}. The main class is looked for in the module's own. */
    public Program compile() {
        Collection<JavaBuild.Unit> units = Jdk.withDeepStack(java::update).values();
        Map<String, byte[]> all = new HashMap<>();
        Map<String, byte[]> own = new HashMap<>();
        for (JavaBuild.Unit unit : units) {
            all.putAll(unit.classes());
            own.putAll(isOwn(unit) ? unit.classes() : Map.of());
        }
        String main = mainClass(own);
        return new Program(
                all,
                java.generatedResources(),
                main,
                Digest.of(neededOf(units, main).stream()
                        .map(unit -> isOwn(unit)
                                ? unit.source().text()
                                : unit.outline().behaviour())
                        .toList()
                        .toString()));
    }

    /** The warnings of the last compile. */
    public List<Diagnostic> warnings() {
        return java.warnings();
    }

    private String mainClass(Map<String, byte[]> own) {
        List<String> mains = MainMethod.candidates(own);
        List<String> applications = mains.stream()
                .filter(name -> annotationsOf(requireNonNull(own.get(name)))
                        .anyMatch(type -> type.endsWith("/SpringBootApplication;")))
                .toList();
        if (applications.size() != 1 && mains.size() != 1) {
            throw new Failure(
                    "The backend must have one class with a `main` method, but has "
                            + (mains.isEmpty() ? "none" : String.join(", ", mains)) + ".",
                    "Leave one in its own module, or start it yourself and remove `backend` from [jyew].");
        }
        return (applications.size() == 1 ? applications : mains).get(0);
    }

    /** The descriptors of the annotations that a framework can find on a class. */
    private static Stream<String> annotationsOf(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE);
        return Stream.ofNullable(type.visibleAnnotations).flatMap(List::stream).map(annotation -> annotation.desc);
    }

    /**
     * The files that the program may use. One with templates and no annotated class counts only if the others name it,
     * directly or indirectly. Any other file always counts, since a framework such as Spring may find it by scanning.
     */
    private static List<JavaBuild.Unit> neededOf(Collection<JavaBuild.Unit> units, String main) {
        Set<JavaBuild.Unit> unused = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<JavaBuild.Unit> toFollow = new ArrayDeque<>();
        for (JavaBuild.Unit unit : units) {
            boolean isOnlyView = !unit.outline().skeletons().isEmpty()
                    && !unit.classes().containsKey(main)
                    && unit.classes().values().stream()
                            .flatMap(JvmCompiler::annotationsOf)
                            .findAny()
                            .isEmpty();
            (isOnlyView ? unused : toFollow).add(unit);
        }
        while (!toFollow.isEmpty()) {
            Words words = wordsThatRun(toFollow.remove());
            List<JavaBuild.Unit> named = unused.stream()
                    .filter(unit -> unit.classes().keySet().stream()
                            .anyMatch(name -> words.has(name.substring(name.lastIndexOf('.') + 1))))
                    .toList();
            named.forEach(unused::remove);
            toFollow.addAll(named);
        }
        return units.stream().filter(unit -> !unused.contains(unit)).toList();
    }

    /** In development the Spring Boot starter has no site, so it never renders the components that a bean gives it. */
    private static Words wordsThatRun(JavaBuild.Unit unit) {
        if (!unit.words().has("RenderedApp")) {
            return unit.words();
        }
        String rest = RENDERED_APP.matcher(unit.source().text()).replaceAll("");
        Words used = Words.of(IMPORT.matcher(rest).replaceAll(""));
        return Words.of(IMPORT.matcher(rest).replaceAll(line -> used.has(line.group(1)) ? line.group() : ""));
    }

    private boolean isOwn(JavaBuild.Unit unit) {
        return project.ownRoots().stream().anyMatch(unit.source().file()::startsWith);
    }

    @Override
    public void close() {
        java.close();
    }
}
