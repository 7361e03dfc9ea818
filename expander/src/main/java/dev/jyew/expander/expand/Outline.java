package dev.jyew.expander.expand;

import java.util.Map;

/**
 * What can be known of a file without compiling it.
 *
 * @param shape a digest of all that only a compile can change; an edit that keeps it needs none
 * @param skeletons for each template's id, the names of its holes, a line break, and its skeleton
 * @param css the rules of its {@code css} calls
 * @param embeddedCss the rules of its {@code embeddedCss} calls
 */
public record Outline(String shape, Map<String, String> skeletons, String css, String embeddedCss) {}
