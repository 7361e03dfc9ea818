package dev.jyew.expander.syntax;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An attribute. Its value is a series of texts and holes; one with no value has none. A spread is named {@code ...}.
 * {@code start} and {@code end} are those of its name.
 */
public record Attribute(String name, List<MarkupNode> value, boolean quoted, int start, int end) {
    public static final String SPREAD = "...";

    /** Whether it was written with no value, as {@code disabled} is. */
    public boolean isBare() {
        return value.isEmpty() && !quoted;
    }

    /** The value, if it has no holes. */
    public @Nullable String text() {
        return value.stream().allMatch(MarkupNode.Text.class::isInstance)
                ? value.stream().map(part -> ((MarkupNode.Text) part).text()).collect(Collectors.joining())
                : null;
    }

    /** The Java, if the value is one hole without quotes. */
    public @Nullable Code code() {
        return !quoted && value.size() == 1 && value.get(0) instanceof MarkupNode.Hole hole ? hole.code() : null;
    }
}
