package dev.jyew.project;

/** What may be downloaded while a project is read. */
public enum Downloads {
    NONE,
    MISSING,
    /** Also newer snapshots, and what could not be had before, as with Maven's {@code -U}. */
    REFRESH
}
