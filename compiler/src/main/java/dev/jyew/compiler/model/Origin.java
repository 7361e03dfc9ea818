package dev.jyew.compiler.model;

/** How a program came about. */
public enum Origin {
    WHOLE_BUILD("TeaVM wrote the whole module"),
    PATCH("The edited methods were patched into the last module"),
    CACHE("The module was read from the last run's cache");

    /** For the log. */
    public final String description;

    Origin(String description) {
        this.description = description;
    }
}
