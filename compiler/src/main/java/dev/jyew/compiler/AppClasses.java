package dev.jyew.compiler;

import dev.jyew.compiler.teavm.EntryPoint;
import dev.jyew.expander.javac.JavaBuild;
import dev.jyew.expander.javac.MainMethod;
import dev.jyew.expander.report.SourceText;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One version of an app, as javac has compiled it.
 *
 * @param classes the class files by name, with that of the entry point
 * @param sources the source of each of the app's own classes
 */
record AppClasses(
        Map<Path, JavaBuild.Unit> units,
        Map<String, byte[]> classes,
        Map<String, SourceText> sources,
        EntryPoint entry) {
    static AppClasses of(Map<Path, JavaBuild.Unit> units, @Nullable String mainClass, boolean hot) {
        Map<String, byte[]> classes = new HashMap<>();
        Map<String, SourceText> sources = new HashMap<>();
        units.values()
                .forEach(unit -> unit.classes().forEach((name, bytes) -> {
                    classes.put(name, bytes);
                    sources.put(name, unit.source());
                }));
        EntryPoint entry = new EntryPoint(MainMethod.find(classes, mainClass), hot);
        classes.put(entry.className(), entry.classFile());
        return new AppClasses(units, classes, sources, entry);
    }
}
