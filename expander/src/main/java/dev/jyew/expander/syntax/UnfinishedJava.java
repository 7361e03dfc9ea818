package dev.jyew.expander.syntax;

import java.util.Set;
import java.util.regex.Pattern;

/** Guesses where the Java in a template ends when its closing bracket is missing, as it is while the user types. */
final class UnfinishedJava {
    /** What can only be markup: the end of a tag, an end tag, a start tag that is no type argument, or a directive. */
    private static final Pattern MARKUP =
            Pattern.compile("/>|</[\\p{L}>@]|<!--|<[a-z][\\w-]*>|<\\p{L}[\\w.-]*(?:\\s+[\\w:-]+=[\"'{]|\\s*/>)"
                    + "|@(?:if|else|for|switch|case|default|var)\\b");

    /** As in {@code Stream.<Tea>of(}. */
    private static final Pattern TYPE_ARGUMENTS_OF_CALL =
            Pattern.compile("<\\p{Lu}[\\p{javaJavaIdentifierPart}\\s.,<>?\\[\\]]*>\\s*\\p{javaJavaIdentifierPart}+\\(");

    private static final Set<String> BEFORE_BLOCK = Set.of("else", "try", "do", "finally");

    private UnfinishedJava() {}

    /** Whether the text at this index cannot go on from the token before it. */
    static boolean endsAt(Chars code, int index, String previous, boolean isInHeader) {
        char next = code.at(index);
        boolean followsName = !previous.isEmpty()
                && Character.isJavaIdentifierPart(previous.charAt(0))
                && !BEFORE_BLOCK.contains(previous);
        return MARKUP.matcher(code.text).region(index, code.length()).lookingAt()
                || (previous.equals(".")
                        && "<>{".indexOf(next) >= 0
                        && !TYPE_ARGUMENTS_OF_CALL
                                .matcher(code.text)
                                .region(index, code.length())
                                .lookingAt())
                || (next == '{' && (followsName || (isInHeader && !previous.equals("]") && !previous.equals("->"))));
    }

    /** The Java that closes these brackets, of which the innermost is the last. */
    static String closing(CharSequence brackets) {
        return new StringBuilder(brackets)
                .reverse()
                .toString()
                .replace("(", ")")
                .replace("[", "]")
                .replace("{", ";}");
    }
}
