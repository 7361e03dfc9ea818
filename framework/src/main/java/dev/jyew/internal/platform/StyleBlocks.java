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

    /** Notes that the current render, if there is one, uses the block. One with only global rules leaves no other trace. */
    public static void use(String name) {
        Host host = Platform.hostOrNull();
        if (host != null) {
            host.addStyle(name, "");
        }
    }

    /** In the order of their definitions, which within a file is that of the source. */
    public static String rules(Collection<String> names, boolean onlyEmbedded) {
        return names.stream()
                .map(BLOCKS::get)
                .filter(block -> block != null && (block.embedded || !onlyEmbedded))
                .sorted(Comparator.comparingInt(Block::order))
                .map(Block::rules)
                .collect(Collectors.joining());
    }
}
