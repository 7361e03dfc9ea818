package dev.jyew.expander.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the mistakes in one file, so that one build reports them all. */
public final class Problems {
    private static final int MAX_PER_FILE = 100;

    /** Something that compiles, but cannot be what was meant. */
    public record Warning(int offset, String message, String hint) {}

    private final SourceText source;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Diagnostic> found = new ArrayList<>();

    public Problems(SourceText source) {
        this.source = source;
    }

    public SourceText source() {
        return source;
    }

    public void add(int start, int end, String message, @Nullable String hint) {
        if (found.size() < MAX_PER_FILE) {
            found.add(Diagnostic.error(message, source.span(start, end), hint));
        }
    }

    public void addWith(int start, int end, String message, Hint hint) {
        if (found.size() < MAX_PER_FILE) {
            found.add(Diagnostic.errorWith(message, source.span(start, end), hint));
        }
    }

    public List<Diagnostic> list() {
        return List.copyOf(found);
    }

    public void warn(int offset, String message, String hint) {
        if (warnings.size() < MAX_PER_FILE) {
            warnings.add(new Warning(offset, message, hint));
        }
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}
