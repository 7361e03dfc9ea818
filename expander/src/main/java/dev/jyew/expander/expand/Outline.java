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
    /**
     * A template's static part. Each of the {@code holes} is named after its Java code, so it keeps its name when it
     * moves.
     */
    public record Skeleton(String code, List<String> holes) {}

    /**
     * Like {@link #shape}, but it also changes when holes are reordered, since compiled code evaluates them in source
     * order.
     */
    public String behaviour() {
        StringBuilder all = new StringBuilder(shape);
        skeletons.values().forEach(skeleton -> all.append(skeleton.holes()));
        return all.toString();
    }
}
