package dev.jyew.expander.syntax;

/**
 * A stretch of a template that an editor colours, completes or follows. Offsets are those of the file.
 *
 * @param owner the offset at which what it belongs to starts, as each kind says, or else -1
 */
public record Token(Kind kind, int start, int end, int owner) {
    public enum Kind {
        /** The name in a start tag. */
        TAG,
        /** The name in an end tag. Its owner is the name in the start tag. */
        END_TAG,
        /** The name of an attribute. Its owner is the name in the tag. */
        ATTRIBUTE,
        /** An attribute in the short form {@code {name}}, with its braces. Its owner is the name in the tag. */
        SHORTHAND,
        /** What is between an attribute's quotes, which may hold other tokens. Its owner is the attribute's name. */
        VALUE,
        /** A word such as {@code @if}. */
        DIRECTIVE,
        /** A bracket of a tag, a hole or a block. */
        PUNCTUATION,
        COMMENT,
        /** Java with no markup in it. Its owner is the bracket or the directive that opens the Java. */
        JAVA,
        /** Java that was left out of the expansion for its syntax. */
        SKIPPED,
        /** The inside of a {@code css} call. */
        CSS
    }

    /** Whether a caret at this offset is in the token or at one of its ends. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }
}
