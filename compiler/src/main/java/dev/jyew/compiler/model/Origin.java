package dev.jyew.compiler.model;

/**
 * How a program came about.
 *
 * @param description a sentence for the log
 * @param isSlow whether the live linker should have made the program, which users are told even without asking for details
 */
public record Origin(String description, boolean isSlow) {
    public static final Origin WHOLE_BUILD = new Origin("TeaVM wrote the whole module", false);
    public static final Origin LIVE_LINKER = new Origin("The live linker wrote the module", false);
    public static final Origin CACHE = new Origin("The module was read from the last run's cache", false);

    /** A whole build in place of the live linker. */
    public static Origin fallback(String reason) {
        return new Origin(WHOLE_BUILD.description + ", because " + reason, true);
    }
}
