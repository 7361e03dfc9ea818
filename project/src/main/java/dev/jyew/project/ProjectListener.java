package dev.jyew.project;

import dev.jyew.expander.report.Diagnostic;

/** Hears what happens while a project is read. */
public interface ProjectListener {
    /** Called before the first download. */
    void downloadsStart();

    void downloading(String file);

    void warn(Diagnostic warning);
}
