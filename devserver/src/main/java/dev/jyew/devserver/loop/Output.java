package dev.jyew.devserver.loop;

/** What the edit loop is for. */
public enum Output {
    /** Writing dist after each build. */
    DIST,
    /** Serving with autoreload off, so open pages do not change. */
    PAGES,
    /** Serving with autoreload on, so open pages follow each save. */
    HOT_PAGES
}
