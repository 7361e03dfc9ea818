package dev.jyew.lsp.features;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the usual parts of a Javadoc comment into Markdown. */
final class JavadocText {
    private static final Pattern BLOCK = Pattern.compile("(?s)<pre>\\s*\\{@code\\s(.*?)}\\s*</pre>");
    private static final Pattern INLINE =
            Pattern.compile("\\{@(?:code|literal|link|linkplain)\\s+#?((?:[^{}]|\\{[^{}]*})*+)}");

    private JavadocText() {}

    static String toMarkdown(String javadoc) {
        StringBuilder markdown = new StringBuilder();
        Matcher block = BLOCK.matcher(javadoc);
        int copied = 0;
        while (block.find()) {
            markdown.append(prose(javadoc.substring(copied, block.start())))
                    .append("\n\n```java\n")
                    .append(block.group(1).stripIndent().strip())
                    .append("\n```\n\n");
            copied = block.end();
        }
        return (markdown + prose(javadoc.substring(copied))).strip();
    }

    /** What the comment says of one parameter. */
    static Optional<String> parameter(String javadoc, String name) {
        Matcher tag = Pattern.compile("(?s)@param\\s+" + Pattern.quote(name) + "\\s(.*?)(?=\\n\\s*@|$)")
                .matcher(javadoc);
        return tag.find() ? Optional.of(prose(tag.group(1))) : Optional.empty();
    }

    private static String prose(String text) {
        return INLINE.matcher(text.replaceAll("(?m)^[ \\t]+", "").replaceAll("(?m)^<p>", "\n"))
                .replaceAll(tag -> Matcher.quoteReplacement("`" + tag.group(1).strip() + "`"))
                .replaceAll("(?m)^@(\\w+)", "\n*$1*")
                .strip();
    }
}
