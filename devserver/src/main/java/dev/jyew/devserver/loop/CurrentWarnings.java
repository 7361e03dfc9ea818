package dev.jyew.devserver.loop;

import dev.jyew.bundler.tools.Workspace;
import dev.jyew.devserver.live.BuildStatus;
import dev.jyew.expander.Project;
import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Passes a build's warnings on, and keeps those that still hold for open pages. A partial build only repeats some of them. */
final class CurrentWarnings implements Workspace {
    private final Workspace workspace;
    private final BuildStatus status;
    private final Set<Diagnostic> ofSite = new LinkedHashSet<>();
    private List<Diagnostic> ofApp = List.of();

    CurrentWarnings(Workspace workspace, BuildStatus status) {
        this.workspace = workspace;
        this.status = status;
    }

    @Override
    public Project project(Path directory) {
        return workspace.project(directory);
    }

    @Override
    public List<Path> buildFiles(Path directory) {
        return workspace.buildFiles(directory);
    }

    @Override
    public List<Path> allSourceRoots(Path directory) {
        return workspace.allSourceRoots(directory);
    }

    @Override
    public List<Path> resolve(String coordinates) {
        return workspace.resolve(coordinates);
    }

    @Override
    public synchronized void warn(Diagnostic warning) {
        workspace.warn(warning);
        ofSite.add(warning);
    }

    /** Call it before the whole site is built again. */
    synchronized void forgetAll() {
        ofSite.clear();
    }

    /** Call it before these stylesheets are built again. */
    synchronized void forgetThoseIn(Set<Path> files) {
        ofSite.removeIf(warning ->
                warning.span() != null && files.contains(warning.span().file()));
    }

    /** Call it after a build that has passed. */
    synchronized void setApp(List<Diagnostic> warnings) {
        ofApp = warnings;
        warnings.forEach(ofSite::remove);
    }

    synchronized void publish() {
        status.setWarnings(
                BuildStatus.Part.APP,
                Stream.concat(ofSite.stream(), ofApp.stream()).toList());
    }
}
