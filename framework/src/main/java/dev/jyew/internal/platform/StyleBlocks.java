package dev.jyew.internal.platform;

import dev.jyew.internal.dom.Host;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** On the JVM, the rules behind each scoped class name. A name is a digest of its rules, so all renders can share these. */
public final class StyleBlocks {
    private static final Map<String, Block> BLOCKS = new ConcurrentHashMap<>();

    private record Block(String rules, boolean embedded, int order) {}

    private StyleBlocks() {}

    public static void define(String name, String rules, boolean embedded) {
        BLOCKS.computeIfAbsent(name, unused -> new Block(rules, embedded, BLOCKS.size()));
    }

    /**
     * Records that the current render, if any, uses the block. Scanning the HTML for class names would miss a block
     * with only global rules.
     */
    public static void use(String name) {
        Host host = Platform.hostOrNull();
        if (host != null) {
            host.addStyle(name, "");
        }
    }

    /** Joins the rules of the named blocks in the order of their definition, which within a file is source order. */
    public static String rules(Collection<String> names, boolean onlyEmbedded) {
        return names.stream()
                .map(BLOCKS::get)
                .filter(block -> block != null && (block.embedded || !onlyEmbedded))
                .sorted(Comparator.comparingInt(Block::order))
                .map(Block::rules)
                .collect(Collectors.joining());
    }
}
