package dev.jyew.devserver.loop;

import dev.jyew.bundler.BuildResult;
import dev.jyew.bundler.Bundle;
import dev.jyew.bundler.Bundler;
import dev.jyew.devserver.watch.Watcher;
import dev.jyew.expander.Templates;
import dev.jyew.expander.expand.Outline;
import dev.jyew.expander.javac.CompilerSettings;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Shows the edits that need no compile: stylesheets, skeletons and {@code css} calls. Its methods run on one thread. */
final class PreviewWorker implements AutoCloseable {
    private static final int WARM_UP_FILES = 3;

    private final Bundler bundler;
    private final Watcher watcher;
    private final FileVersions versions;
    private @Nullable Templates templates;

    PreviewWorker(Bundler bundler, Watcher watcher, FileVersions versions) {
        this.bundler = bundler;
        this.watcher = watcher;
        this.versions = versions;
    }

    /** The result that leaves all of the preview's files to a build. */
    static LoopEvent refusal(LoopAction.StartPreview action) {
        return new LoopEvent.Previewed(action.site(), action.site().draft().styleInputs(), action.files());
    }

    LoopEvent preview(LoopAction.StartPreview action) {
        Bundle site = action.site();
        if (!bundler.canRestyle(site)) {
            return refusal(action);
        }
        Set<Path> styles = site.draft().styleInputs();
        Map<Path, Outline> edits = new HashMap<>(site.edits());
        Set<Path> refused = new HashSet<>();
        for (Path file : action.files()) {
            if (!styles.contains(file)) {
                sameShapedOutline(site, file)
                        .ifPresentOrElse(outline -> edits.put(file, outline), () -> refused.add(file));
            }
            // The preview changes the site, so a save that undoes the edit must count as a change too.
            versions.forgetBelow(file);
        }
        // A mistake in a stylesheet is left for a build to report.
        if (refused.size() == action.files().size()
                || !(bundler.restyle(site, action.files(), edits) instanceof BuildResult.Passed passed)) {
            return refusal(action);
        }
        watcher.add(passed.inputs().styles(), versions::remember);
        return new LoopEvent.Previewed(passed.bundle(), passed.inputs().styles(), refused);
    }

    /** The file's outline as it is now, if the compiled app can take it. */
    private Optional<Outline> sameShapedOutline(Bundle site, Path file) {
        Outline compiled =
                site.app() == null ? null : site.app().compiled().outlines().get(file);
        if (compiled == null) {
            return Optional.empty();
        }
        if (templates == null) {
            templates = new Templates(List.of(), CompilerSettings.DEFAULT);
        }
        return templates.outline(file).filter(outline -> outline.shape().equals(compiled.shape()));
    }

    /** Outlines a few files and drops the result, so that the first real edit finds that code compiled. */
    void warmUpJit(Bundle site) {
        if (site.app() != null) {
            site.app().compiled().outlines().keySet().stream()
                    .limit(WARM_UP_FILES)
                    .forEach(file -> sameShapedOutline(site, file));
        }
    }

    @Override
    public void close() {
        if (templates != null) {
            templates.close();
        }
    }
}
