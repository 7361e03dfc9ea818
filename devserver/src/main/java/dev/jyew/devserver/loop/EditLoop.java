package dev.jyew.devserver.loop;

import static dev.jyew.devserver.loop.LoopState.NEVER;
import static java.util.Objects.requireNonNull;

import dev.jyew.bundler.BuildResult;
import dev.jyew.bundler.Bundle;
import dev.jyew.bundler.Inputs;
import dev.jyew.devserver.loop.LoopState.Edit;
import dev.jyew.devserver.loop.LoopState.Errors;
import dev.jyew.devserver.loop.LoopState.Stage;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every decision of the edit loop, with no thread, clock or file. One build and one preview can run at a time, so an edit
 * that needs no compile never waits for one. All the saves during a build cause a single further one.
 */
final class EditLoop {
    /** How long the rest of a save may take: the content of an empty file, or the other files of a rename. */
    static final long GRACE_MILLIS = 80;

    /** How long after a previewed edit the module catches up. Open pages are already right, so typing comes first. */
    static final long CATCH_UP_MILLIS = 700;

    /** How long after a build the server counts as idle, and saves that build and warms up. */
    static final long IDLE_MILLIS = 2000;

    /** The same after the first build: just long enough for an open browser to load the page. */
    static final long FIRST_IDLE_MILLIS = 500;

    /** {@code wakeAt} is when to send a {@link LoopEvent.Tick} if no other event comes. */
    record Step(LoopState state, List<LoopAction> actions, long wakeAt) {}

    // One step's working copy of the state.
    private final Map<Path, Edit> edits;
    private @Nullable Bundle site;
    private Inputs inputs;
    private @Nullable Task build;
    private @Nullable Task preview;
    private boolean previewIsOutdated;
    private @Nullable Task heldBuild;
    private Errors errors;
    private long saveCacheAt;

    private final long now;
    private final List<LoopAction> actions = new ArrayList<>();
    private long wakeAt = NEVER;

    private EditLoop(LoopState state, long now) {
        edits = new LinkedHashMap<>(state.edits());
        site = state.site();
        inputs = state.inputs();
        build = state.build();
        preview = state.preview();
        previewIsOutdated = state.previewIsOutdated();
        heldBuild = state.heldBuild();
        errors = state.errors();
        saveCacheAt = state.saveCacheAt();
        this.now = now;
    }

    static Step start(long now) {
        EditLoop loop = new EditLoop(LoopState.EMPTY, now);
        loop.startBuild(Task.Kind.FIRST_BUILD, Set.of());
        return loop.step();
    }

    static Step next(LoopState state, LoopEvent event, long now) {
        EditLoop loop = new EditLoop(state, now);
        loop.record(event);
        loop.classifySaves();
        loop.previewIfDue();
        loop.buildIfDue();
        loop.useIdleTime();
        return loop.step();
    }

    private Step step() {
        LoopState state = new LoopState(
                Collections.unmodifiableMap(edits),
                site,
                inputs,
                build,
                preview,
                previewIsOutdated,
                heldBuild,
                errors,
                saveCacheAt);
        return new Step(state, List.copyOf(actions), wakeAt);
    }

    private void record(LoopEvent event) {
        if (event instanceof LoopEvent.Saved saved) {
            saved.files()
                    .forEach(file -> edits.put(
                            file, new Edit(saved.incomplete().contains(file) ? Stage.INCOMPLETE : Stage.SAVED, now)));
        } else if (event instanceof LoopEvent.Previewed previewed) {
            previewEnded(previewed);
        } else if (event instanceof LoopEvent.BuildEnded ended) {
            Task task = new Task(requireNonNull(build).kind(), ended.changed(), build.startedAt());
            clearBuild();
            if (ended.result() instanceof BuildResult.Failed failed) {
                buildFailed(task, failed);
            } else {
                buildPassed(task, ended.result());
            }
        } else if (event instanceof LoopEvent.BuildSkipped) {
            clearBuild();
        } else if (event instanceof LoopEvent.BackendBuilt backend) {
            backendBuilt(backend.errors());
        }
    }

    private void previewEnded(LoopEvent.Previewed result) {
        Task task = requireNonNull(preview);
        preview = null;
        moveAll(Stage.MAYBE_INPUT, Stage.SAVED);
        if (previewIsOutdated) {
            previewIsOutdated = false;
            return;
        }
        site = result.site();
        inputs = inputs.withStyles(result.styles());
        filesAt(Stage.PREVIEWING)
                .forEach(file -> move(file, result.refused().contains(file) ? Stage.TO_BUILD : Stage.PREVIEWED));
        if (!result.refused().containsAll(task.files())) {
            Set<Path> shown = new LinkedHashSet<>(task.files());
            shown.removeAll(result.refused());
            boolean reportsBuild = heldBuild != null && heldBuild.kind() != Task.Kind.CATCH_UP;
            publish(reportsBuild ? heldBuild : new Task(task.kind(), shown, task.startedAt()));
        }
    }

    private void clearBuild() {
        build = null;
        moveAll(Stage.MAYBE_INPUT, Stage.SAVED);
    }

    private void buildPassed(Task task, BuildResult result) {
        site = result.orThrow();
        inputs = result.inputs();
        errors = errors.afterPass();
        // The build may have read these files before they were saved, so they are previewed again on top of it.
        moveAll(Stage.PREVIEWED, Stage.SAVED);
        moveAll(Stage.PREVIEWING, Stage.SAVED);
        previewIsOutdated = preview != null;
        heldBuild = task;
        saveCacheAt = now + (task.kind() == Task.Kind.FIRST_BUILD ? FIRST_IDLE_MILLIS : IDLE_MILLIS);
    }

    private void buildFailed(Task task, BuildResult.Failed result) {
        // A file may have been caught half written, so the errors wait a moment for the rest of the save.
        errors = errors.afterFailure(result.failure().diagnostics(), now + GRACE_MILLIS);
        if (task.kind() == Task.Kind.FIRST_BUILD) {
            announceFailure();
        }
    }

    private void backendBuilt(List<Diagnostic> found) {
        errors = errors.withBackend(found, true);
        if (heldBuild == null && (site != null || !errors.shown().isEmpty())) {
            publish(null);
        }
    }

    /** Decides what each new save needs. */
    private void classifySaves() {
        for (Path file : filesAt(Stage.INCOMPLETE, Stage.SAVED)) {
            Edit edit = requireNonNull(edits.get(file));
            if (!mayBeRead(file)) {
                if (build == null && preview == null) {
                    edits.remove(file);
                } else {
                    move(file, Stage.MAYBE_INPUT);
                }
            } else if (edit.stage() == Stage.SAVED || isDue(edit.savedAt() + GRACE_MILLIS)) {
                boolean mayPreview = site != null && (inputs.isJava(file) || inputs.isOnlyStyle(file));
                move(file, mayPreview ? Stage.SAVED : Stage.TO_BUILD);
            }
        }
        if (build == null && hasFailed()) {
            // Any edit may be the fix, also one that the failed build read too early.
            moveAll(Stage.PREVIEWED, Stage.TO_BUILD);
        } else if (build == null) {
            // A previewed stylesheet is in the site already, which the next build starts from.
            filesAt(Stage.PREVIEWED).stream()
                    .filter(file -> !inputs.isJava(file))
                    .forEach(edits::remove);
        }
    }

    /** Whether saving the file should start work. Until a build passes its inputs are not all known, so every file does. */
    private boolean mayBeRead(Path file) {
        return hasFailed() || (site == null && build == null) || inputs.contains(file);
    }

    private void previewIfDue() {
        Set<Path> files = filesAt(Stage.SAVED);
        if (preview == null && !files.isEmpty()) {
            moveAll(Stage.SAVED, Stage.PREVIEWING);
            preview = new Task(Task.Kind.PREVIEW, files, now);
            actions.add(new LoopAction.StartPreview(requireNonNull(site), files));
        } else if (heldBuild != null
                && files.isEmpty()
                && filesAt(Stage.PREVIEWING).isEmpty()) {
            publish(heldBuild);
        }
    }

    private void buildIfDue() {
        if (build != null || heldBuild != null || !filesAt(Stage.INCOMPLETE).isEmpty()) {
            return;
        }
        if (!filesAt(Stage.TO_BUILD).isEmpty()) {
            startBuild(Task.Kind.REBUILD, filesAt(Stage.TO_BUILD, Stage.PREVIEWED));
        } else if (preview == null && !edits.isEmpty()) {
            long lastSave =
                    edits.values().stream().mapToLong(Edit::savedAt).max().orElseThrow();
            if (inputs.stylesReadSources() || isDue(lastSave + CATCH_UP_MILLIS)) {
                startBuild(Task.Kind.CATCH_UP, filesAt(Stage.PREVIEWED));
            }
        }
    }

    private void startBuild(Task.Kind kind, Set<Path> files) {
        edits.keySet().removeAll(files);
        build = new Task(kind, files, now);
        boolean onlyJava = !hasFailed() && files.stream().allMatch(inputs::isJava);
        actions.add(new LoopAction.StartBuild(build, onlyJava ? site : null));
    }

    private void useIdleTime() {
        if (build != null || !edits.isEmpty()) {
            return;
        }
        if (isDue(errors.announceAt())) {
            announceFailure();
        }
        if (errors.backendUnreported() && errors.announceAt() == NEVER) {
            // The site's own build has reported the mistakes in sources that the two share.
            List<Diagnostic> own = errors.ofBackend().stream()
                    .filter(error -> !errors.shown().contains(error))
                    .toList();
            errors = errors.withBackend(errors.ofBackend(), false);
            if (!own.isEmpty()) {
                actions.add(new LoopAction.Report(own));
            }
        }
        if (isDue(saveCacheAt)) {
            saveCacheAt = NEVER;
            actions.add(new LoopAction.SaveModuleCache());
            actions.add(new LoopAction.WarmUp(requireNonNull(site)));
        }
    }

    private void announceFailure() {
        errors = errors.announced();
        actions.add(new LoopAction.Report(errors.shown()));
        publish(null);
    }

    private void publish(@Nullable Task task) {
        heldBuild = null;
        actions.add(new LoopAction.Publish(site, errors.forPages(), task));
    }

    private boolean hasFailed() {
        return !errors.ofBuild().isEmpty();
    }

    /** Whether the time has come. If not, the loop is woken then. */
    private boolean isDue(long time) {
        if (time > now) {
            wakeAt = Math.min(wakeAt, time);
        }
        return time <= now;
    }

    private Set<Path> filesAt(Stage... stages) {
        List<Stage> wanted = List.of(stages);
        Set<Path> files = new LinkedHashSet<>();
        edits.forEach((file, edit) -> {
            if (wanted.contains(edit.stage())) {
                files.add(file);
            }
        });
        return files;
    }

    private void move(Path file, Stage stage) {
        edits.computeIfPresent(file, (same, edit) -> new Edit(stage, edit.savedAt()));
    }

    private void moveAll(Stage from, Stage to) {
        filesAt(from).forEach(file -> move(file, to));
    }
}
