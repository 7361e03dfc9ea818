package dev.jyew.junit;

import dev.jyew.expander.javac.CompilerSettings;
import dev.jyew.expander.javac.Javac;
import dev.jyew.expander.javac.SourceFiles;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.system.Jdk;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compiles some of a project's files again, against the classes that the IDE has made of the rest. */
final class Recompiled {
    private Recompiled() {}

    /** Returns the classes by name, or throws a {@link Failure}. */
    static Map<String, byte[]> classesOf(List<Path> sources, List<Path> classPath) {
        // The IDE has compiled what other processors write, but Lombok changes the very files that are compiled here.
        List<Path> lombok = classPath.stream()
                .filter(entry -> String.valueOf(entry.getFileName()).matches("lombok(-[\\d.]+)?\\.jar"))
                .toList();
        CompilerSettings settings = new CompilerSettings(List.of("-parameters"), lombok, List.of(), List.of());
        try (Javac javac = new Javac(classPath, settings)) {
            Javac.Result result =
                    Jdk.withDeepStack(() -> javac.compile(new SourceFiles(sources, settings).read(), Map.of(), false));
            if (!result.diagnostics().isEmpty()) {
                throw new Failure(result.diagnostics());
            }
            Map<String, byte[]> classes = new HashMap<>();
            result.classes().values().forEach(classes::putAll);
            return classes;
        }
    }
}
