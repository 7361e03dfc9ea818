package dev.jyew.expander.expand;

import dev.jyew.expander.report.SourceText;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The Java that a file expands to, with a mapping from its positions back to the user's source. */
public final class Expansion {
    /** The end of the name of the class that holds a file's skeletons and rules. */
    public static final String HOLDER_SUFFIX = "$Jyew";

    /**
     * A range of the expanded text that was copied from the source. {@code sourceOffset} maps an index in the range to
     * its source offset.
     */
    record Copied(int start, int end, IntUnaryOperator sourceOffset) {}

    /**
     * A range of the expanded text, with the message and the source range to report if javac rejects the generated code
     * there.
     */
    public record Remark(
            int start,
            int end,
            int sourceStart,
            int sourceEnd,
            String message,
            @Nullable String hint) {}

    private final SourceText source;
    private final String java;
    private final NavigableMap<Integer, Copied> copied = new TreeMap<>();
    private final List<Remark> remarks;

    Expansion(SourceText source, String java, List<Copied> copies, List<Remark> remarks) {
        this.source = source;
        this.java = java;
        this.remarks = remarks;
        copies.forEach(copy -> copied.put(copy.start(), copy));
    }

    public SourceText source() {
        return source;
    }

    public String java() {
        return java;
    }

    /** Where the character at this position stands in the source, if the user wrote it. */
    public OptionalInt sourceOffset(int position) {
        Map.Entry<Integer, Copied> entry = copied.floorEntry(position);
        return entry == null || position >= entry.getValue().end()
                ? OptionalInt.empty()
                : OptionalInt.of(entry.getValue().sourceOffset().applyAsInt(position - entry.getKey()));
    }

    /** The innermost remark about this position. */
    public Optional<Remark> remarkAt(int position) {
        return remarks.stream()
                .filter(remark -> remark.start() <= position && position < remark.end())
                .min(Comparator.comparingInt(remark -> remark.end() - remark.start()));
    }
}
