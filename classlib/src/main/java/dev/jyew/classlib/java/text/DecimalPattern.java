package dev.jyew.classlib.java.text;

import dev.jyew.classlib.Texts;

/** One half of a {@link DecimalFormat}'s pattern, for positive or for negative numbers, as it has been read. */
final class DecimalPattern {
    final Affix prefix;
    final Affix suffix;

    /** The digits and their signs, without the exponent. */
    final String digits;

    /** Zero without an exponent. */
    int exponentDigits;

    /** Where the next half starts. */
    int position;

    private final String pattern;

    DecimalPattern(String pattern, int start) {
        this.pattern = pattern;
        position = start;
        prefix = affix(true);
        String read = digits();
        if (Texts.at(pattern, position) == 'E' && !read.isEmpty()) {
            while (Texts.at(pattern, ++position) == '0') {
                exponentDigits++;
            }
            require(exponentDigits > 0 || start > 0);
        }
        // The JVM takes digits that stand after the suffix as part of the number.
        StringBuilder after = new StringBuilder(affix(false).text());
        for (String more = digits(); !more.isEmpty(); more = digits()) {
            read += more;
            after.append(affix(false).text());
        }
        digits = read;
        suffix = new Affix(after.toString());
        require(position == pattern.length() || start == 0);
        position++;
    }

    void require(boolean isWellFormed) {
        if (!isWellFormed) {
            throw new IllegalArgumentException("Malformed pattern \"" + pattern + "\"");
        }
    }

    private String digits() {
        int start = position;
        while ("0#,.".indexOf(Texts.at(pattern, position)) >= 0) {
            position++;
        }
        return pattern.substring(start, position);
    }

    private Affix affix(boolean isPrefix) {
        StringBuilder text = new StringBuilder();
        boolean isQuoted = false;
        for (; position < pattern.length(); position++) {
            char c = pattern.charAt(position);
            boolean isDoubled = (c == '\'' || (c == '¤' && !isQuoted)) && Texts.at(pattern, position + 1) == c;
            position += isDoubled ? 1 : 0;
            if (c == '\'' && !isDoubled) {
                isQuoted = !isQuoted;
            } else if (!isQuoted && "0#,.;".indexOf(c) >= 0) {
                require(c != ';' || !isPrefix);
                break;
            } else if (!isQuoted && "-%‰¤".indexOf(c) >= 0) {
                text.append(Affix.SYMBOL).append(isDoubled ? '$' : c);
            } else {
                text.append(c);
            }
        }
        require(!isQuoted);
        return new Affix(text.toString());
    }

    int count(String part, char wanted) {
        return part.length() - part.replace(String.valueOf(wanted), "").length();
    }
}
