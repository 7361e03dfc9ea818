package dev.jyew.expander.report;

/** An edit that an editor can offer for a diagnostic. */
public record Fix(Kind kind, String text) {
    public enum Kind {
        /** The text takes the place of the diagnostic's span. */
        REPLACE,
        /** The text is imported. */
        IMPORT
    }
}
