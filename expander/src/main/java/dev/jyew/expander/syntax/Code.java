package dev.jyew.expander.syntax;

import java.util.List;
import java.util.stream.Collectors;

/** A piece of the user's Java from inside a template, with the markup and the calls in it picked out. */
public record Code(List<Part> parts, int start, int end) {
    public sealed interface Part {}

    /** Java with no comments, and no line break inside a token. */
    public record Java(Chars chars) implements Part {}

    public record Inline(List<MarkupNode> nodes) implements Part {}

    public record Css(Literal rules, boolean embedded) implements Part {}

    /** A call such as {@code Codec.of(Type.class)}. */
    public record Derived(String owner, String type, int start, int end) implements Part {}

    /** The plain Java in this, trimmed. */
    public String text() {
        return parts.stream()
                .map(part -> part instanceof Java java ? java.chars().text : "…")
                .collect(Collectors.joining())
                .strip();
    }
}
