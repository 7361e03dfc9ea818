package dev.jyew.bundler.tools;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Removes comments and needless space from CSS, and changes nothing else. */
public final class CssMinifier {
    /** What is copied as it is: strings, unquoted URLs, escapes, and comments that start with an exclamation mark. */
    private static final String VERBATIM = String.join(
            "|",
            "\"(?:\\\\.|[^\"\\\\\\n])*+\"",
            "'(?:\\\\.|[^'\\\\\\n])*+'",
            "url\\([^\"')]*+\\)",
            "\\\\\\p{XDigit}{1,6}\\s?",
            "\\\\.",
            "/\\*!.*?\\*/");

    /** A run of white space and other comments. */
    private static final String GAP = "(?:\\s|/\\*(?!!).*?\\*/)++";

    private static final Pattern TOKEN = Pattern.compile("(?is)(?<verbatim>" + VERBATIM + ")|(?<gap>" + GAP + ")|.");

    private CssMinifier() {}

    public static String minify(String css) {
        StringBuilder out = new StringBuilder();
        String gap = "";
        boolean afterPunctuation = true;
        for (Matcher token = TOKEN.matcher(css); token.find(); ) {
            String text = token.group();
            if (token.group("gap") != null) {
                // A comment with no space around it must still separate two tokens. It cannot become a space, which
                // would be a descendant combinator in a selector.
                gap = text.replaceAll("(?s)/\\*.*?\\*/", "").isEmpty() ? "/**/" : " ";
                continue;
            }
            boolean isPunctuation = token.group("verbatim") == null && "{};,".contains(text);
            // The space in `--name: ;` is the value of the custom property.
            boolean emptyValue = text.equals(";") && !out.isEmpty() && out.charAt(out.length() - 1) == ':';
            out.append((afterPunctuation || isPunctuation) && !emptyValue ? "" : gap)
                    .append(text);
            afterPunctuation = isPunctuation || (token.group("verbatim") == null && text.equals(":"));
            gap = "";
        }
        return out.toString();
    }
}
