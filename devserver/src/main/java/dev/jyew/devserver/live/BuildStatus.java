package dev.jyew.devserver.live;

import dev.jyew.expander.report.Diagnostic;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What pages are told of the builds besides their results: which are running, and their warnings. Any thread may use it. */
public final class BuildStatus {
    public enum Part {
        APP,
        BACKEND
    }

    /** {@code failures} counts the builds that have failed, so that a page can reopen a closed overlay for the same errors. */
    private record Message(String type, Set<Part> building, List<Problem> warnings, int failures) {}

    private final Path project;
    private final Set<Part> building = EnumSet.noneOf(Part.class);
    private final Map<Part, List<Diagnostic>> warnings = new EnumMap<>(Part.class);
    private int failures;
    private volatile String json = "";
    private volatile Consumer<String> listener = message -> {};

    BuildStatus(Path project) {
        this.project = project;
        publish();
    }

    /** The listener gets each new {@link #json}. */
    public void onChange(Consumer<String> newListener) {
        listener = newListener;
    }

    public String json() {
        return json;
    }

    public synchronized void setBuilding(Part part, boolean isBuilding) {
        if (isBuilding ? building.add(part) : building.remove(part)) {
            publish();
        }
    }

    public synchronized void setWarnings(Part part, List<Diagnostic> found) {
        if (!found.equals(warnings.put(part, found))) {
            publish();
        }
    }

    public synchronized void countFailure() {
        failures++;
        publish();
    }

    private void publish() {
        List<Diagnostic> all = Diagnostic.sorted(
                warnings.values().stream().flatMap(List::stream).toList());
        String next = LiveSite.JSON.toJson(new Message("status", building, Problem.allOf(all, project), failures));
        if (!next.equals(json)) {
            json = next;
            listener.accept(next);
        }
    }
}
