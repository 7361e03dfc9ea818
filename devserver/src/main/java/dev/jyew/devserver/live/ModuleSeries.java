package dev.jyew.devserver.live;

import dev.jyew.bundler.BuiltApp;
import dev.jyew.compiler.hot.AppSchema;
import dev.jyew.expander.expand.Outline;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive builds of an app that differ only in skeletons and style rules. A page keeps the program that it has for as
 * long as the series lasts.
 *
 * @param id is random, so that a restarted server never repeats the id of a program that an open page still runs
 * @param editedFiles the files whose skeletons have differed from the first build's at any time
 */
record ModuleSeries(String id, BuiltApp first, String shape, AppSchema schema, Set<Path> editedFiles) {
    /** The series that this app belongs to: the current one, or a new one. */
    static ModuleSeries of(@Nullable ModuleSeries current, BuiltApp app, Map<Path, Outline> edits) {
        String shape = app.compiled().shape();
        if (current == null || !current.shape.equals(shape)) {
            return new ModuleSeries(
                    UUID.randomUUID().toString(), app, shape, app.compiled().schema(), edits.keySet());
        }
        Set<Path> edited = new HashSet<>(current.editedFiles);
        edited.addAll(edits.keySet());
        Map<Path, Outline> atFirst = current.first.compiled().outlines();
        app.compiled().outlines().forEach((file, outline) -> {
            if (!outline.equals(atFirst.get(file))) {
                edited.add(file);
            }
        });
        return new ModuleSeries(current.id, current.first, shape, current.schema, edited);
    }

    PageState.Module describe(BuiltApp app, Map<Path, Outline> edits) {
        Map<String, Outline.Skeleton> skeletons = new TreeMap<>();
        for (Path file : editedFiles) {
            Outline outline = edits.getOrDefault(file, app.compiled().outlines().get(file));
            skeletons.putAll(outline == null ? Map.of() : outline.skeletons());
        }
        return new PageState.Module(id, app.files().wasmUrl(), skeletons, schema);
    }
}
