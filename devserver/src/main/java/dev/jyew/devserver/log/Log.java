package dev.jyew.devserver.log;

import dev.jyew.expander.report.Diagnostic;
import java.util.List;

/** Where the loop and the server say what happens. */
public interface Log {
    void info(String message);

    /** For {@code --verbose}. */
    void detail(String message);

    void report(List<Diagnostic> diagnostics);

    /** Something long has begun; it ends with the next message. */
    void progress(String activity);

    void rebuildStarts();
}
