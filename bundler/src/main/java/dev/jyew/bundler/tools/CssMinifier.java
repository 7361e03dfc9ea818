package dev.jyew.bundler.tools;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Removes comments and needless space from CSS, and changes nothing else. */
public final class CssMinifier {
    private static final Pattern TOKEN = Pattern.compile(
            "(?is)(\"(?:\\\\.|[^\"\\\\\\n])*+\"|'(?:\\\\.|[^'\\\\\\n])*+'|url\\([^\"')]*+\\)|\\\\\\p{XDigit}{1,6}\\s?|\\\\.|/\\*!.*?\\*/)|((?:\\s|/\\*(?!!).*?\\*/)++)|.");

    private CssMinifier() {}

    public static String minify(String css) {
        StringBuilder out = new StringBuilder();
        String gap = "";
        boolean afterPunctuation = true;
        for (Matcher token = TOKEN.matcher(css); token.find(); ) {
            String text = token.group();
            if (token.group(2) != null) {
                // A comment with no space around it must still separate two tokens. It cannot become a space, which
                // would be a descendant combinator in a selector.
                gap = text.replaceAll("(?s)/\\*.*?\\*/", "").isEmpty() ? "/**/" : " ";
                continue;
            }
            boolean isPunctuation = token.group(1) == null && "{};,".contains(text);
            boolean emptyValue = text.equals(";") && !out.isEmpty() && out.charAt(out.length() - 1) == ':';
            out.append((afterPunctuation || isPunctuation) && !emptyValue ? "" : gap)
                    .append(text);
            afterPunctuation = isPunctuation || (token.group(1) == null && text.equals(":"));
            gap = "";
        }
        return out.toString();
    }
}
