package dev.jyew.devserver.watch;

import dev.jyew.bundler.Bundle;
import dev.jyew.bundler.Bundler;
import dev.jyew.expander.Templates;
import dev.jyew.expander.expand.Outline;
import dev.jyew.expander.report.Failure;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes the edits that need no compile straight to the page: stylesheets, skeletons and {@code css} calls. */
final class QuickLane implements AutoCloseable {
    private final LiveSite site;
    /** The files that this has dealt with since the running build began, which that build may have missed. */
    private final Set<Path> recent = new HashSet<>();

    private @Nullable Templates templates;

    QuickLane(LiveSite site) {
        this.site = site;
    }

    /** Shows the changes if all of them are of that kind, and returns whether they were. */
    synchronized boolean apply(Bundler bundler, Set<Path> changed) {
        Bundle bundle = site.bundle();
        if (bundle == null || !isUsable(bundler)) {
            return false;
        }
        Map<Path, Outline> edits = new HashMap<>(site.edits());
        for (Path file : changed) {
            if (!bundle.draft().isOnlyStyle(file) && !addEdit(bundle, file, edits)) {
                return false;
            }
        }
        try {
            site.show(
                    bundler.restyle(bundle, changed, edits),
                    edits,
                    bundler.config(),
                    false,
                    site.snapshot().errors());
        } catch (Failure leftToTheBuild) {
            return false;
        }
        recent.addAll(changed);
        return true;
    }

    /** A hook may read or write any file, so with hooks every change is a whole build. */
    private static boolean isUsable(Bundler bundler) {
        return bundler.isHot() && bundler.config().hooks().isEmpty();
    }

    private boolean addEdit(Bundle bundle, Path file, Map<Path, Outline> edits) {
        Outline compiled = bundle.app() == null ? null : bundle.app().outlines().get(file);
        if (compiled == null) {
            return false;
        }
        if (templates == null) {
            templates = new Templates(List.of());
        }
        Optional<Outline> edited =
                templates.outline(file).filter(outline -> outline.shape().equals(compiled.shape()));
        edited.ifPresent(outline -> edits.put(file, outline));
        return edited.isPresent();
    }

    synchronized void buildStarts() {
        recent.clear();
    }

    /** Shows a finished build, with whatever this lane has shown while it ran. */
    synchronized boolean show(Bundler bundler, Bundle built, boolean reload) {
        Map<Path, Outline> edits = new HashMap<>();
        Bundle current = built;
        if (isUsable(bundler) && !recent.isEmpty()) {
            recent.forEach(file -> addEdit(built, file, edits));
            try {
                current = bundler.restyle(built, recent, edits);
            } catch (Failure savedAgainSince) {
                edits.clear();
            }
        }
        return site.show(current, edits, bundler.config(), reload, null);
    }

    /** Does the work of an edit for nothing, so that the first real one is quick. */
    synchronized void warmUp(Bundler bundler) {
        Bundle bundle = site.bundle();
        if (bundle != null && bundle.app() != null && isUsable(bundler)) {
            Map<Path, Outline> edits = new HashMap<>();
            bundle.app().outlines().keySet().stream().limit(3).forEach(file -> addEdit(bundle, file, edits));
        }
    }

    @Override
    public synchronized void close() {
        if (templates != null) {
            templates.close();
        }
    }
}
