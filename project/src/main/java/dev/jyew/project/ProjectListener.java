package dev.jyew.project;

import dev.jyew.expander.report.Diagnostic;

/** Hears what happens while a project is read. */
public interface ProjectListener {
    /** Something slow starts, such as "Downloading dependencies". */
    void progress(String activity);

    /** For a verbose log. */
    void detail(String message);

    void warn(Diagnostic warning);
}
