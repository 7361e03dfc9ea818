package dev.jyew.devserver.log;

import dev.jyew.expander.report.Diagnostic;
import java.util.List;

/** Where the loop and the server say what happens. */
public interface Log {
    void info(String message);

    /** For {@code --verbose}. */
    void detail(String message);

    void report(List<Diagnostic> diagnostics);

    /** Shows that a slow step is running, until the next message. */
    void progress(String activity);

    /** A save has started a build, so the screen may be cleared. */
    void rebuildStarts();
}
