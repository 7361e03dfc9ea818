package dev.jyew.compiler.model;

/** What a build is for. */
public enum Mode {
    /** Small and fast: optimised, with no names and no development checks. */
    RELEASE,
    /** Quick to build, with names, a source map and development checks. */
    DEBUG,
    /** As {@link #DEBUG}, and able to take over a running page. Only {@code jyew serve} asks for it. */
    HOT
}
