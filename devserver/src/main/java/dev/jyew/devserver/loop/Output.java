package dev.jyew.devserver.loop;

/** What the edit loop is for. */
public enum Output {
    /** Writing dist after each build. */
    DIST,
    /** Serving pages that nothing updates. */
    PAGES,
    /** Serving pages that take changes as they run. */
    HOT_PAGES
}
