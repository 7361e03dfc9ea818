package dev.jyew.expander.expand;

import java.util.List;
import java.util.Map;

/**
 * What can be known of a file without compiling it.
 *
 * @param shape a digest of all that only a compile can change. An edit that keeps it can be shown without one.
 * @param skeletons by the ids of their templates
 * @param css the rules of its {@code css} calls
 * @param embeddedCss the rules of its {@code embeddedCss} calls
 */
public record Outline(String shape, Map<String, Skeleton> skeletons, String css, String embeddedCss) {
    /** {@code holes} are named by their Java, so a hole keeps its name wherever it moves. */
    public record Skeleton(String code, List<String> holes) {}

    /** As the shape, but it also changes when holes move, since compiled code evaluates them in the order of the source. */
    public String behaviour() {
        StringBuilder all = new StringBuilder(shape);
        skeletons.values().forEach(skeleton -> all.append(skeleton.holes()));
        return all.toString();
    }
}
