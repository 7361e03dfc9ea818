package app;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Random expressions on random texts. */
final class RegexCases {
    private static final String[] ATOMS =
            ("a a b b c A . \\d \\w \\W \\s \\S \\h \\R é É 😀 \\. \\n \\x41 \\u0062 \\0141 \\Qa.\\E \\X [ab] [^a] [a-c] [^\\d\\s] []a] [a-] [\\w&&[^b]] [a[b-c]] [^a[b]]"
                            + " [é-ü] [😀-😎] \\p{L} \\P{Lu} \\p{Lower} \\p{Alpha} \\p{Punct} \\p{IsLatin} \\p{IsAlphabetic} \\p{javaWhitespace} \\pN \\p{InBasicLatin}")
                    .split(" ");
    private static final String[] ANCHORS =
            "^ $ \\b \\B \\A \\z \\Z \\G \\1 \\2 (?i) (?m) (?s) (?iu) (?U) (?d) (?x) (?-i)".split(" ");
    private static final String[] QUANTIFIERS = "* + ? * + ? {2} {1,} {0,2} {1,3}".split(" ");
    private static final String[] LETTERS = {
        "a", "a", "a", "b", "b", "c", "A", "B", "1", " ", "\n", "\r\n", ".", "é", "É", "😀", "_", "e\u0301"
    };

    static void addAll() {
        Suite.add("random expressions", 6000, p -> {
            Pattern pattern = Pattern.compile(p.note(expression(p.randomly(), 3)));
            // With a look-behind, the JVM may start a match inside a surrogate pair.
            String text = p.note(pattern.pattern().contains("(?<") ? text(p).replace("😀", "") : text(p));
            return List.of(
                    pattern.matcher(text).results().toList(),
                    pattern.matcher(text).matches(),
                    pattern.matcher(text).lookingAt(),
                    pattern.split(text),
                    pattern.matcher(text).replaceAll("<$0>"));
        });
        Suite.add("random regions", 1500, p -> {
            Matcher matcher = Pattern.compile(p.note(expression(p.randomly(), 1)))
                    .matcher(p.note("a" + text(p).replace("😀", "") + "b"));
            matcher.region(1, matcher.regionEnd() - 1)
                    .useAnchoringBounds(p.note(p.oneIn(2)))
                    .useTransparentBounds(p.note(p.oneIn(2)));
            return List.of(matcher.find(), matcher, matcher.hitEnd());
        });
        Suite.add("malformed expressions", 2500, p -> {
            StringBuilder regex = new StringBuilder();
            for (int i = p.randomly().below(6); i >= 0; i--) {
                regex.append(
                        p.of("a b ( ) ( ) [ ] { } {1 {2} , * + ? | \\ ^ - (? (?< (?<= \\p \\k \\x \\u \\c \\0 \\E \\y"
                                .split(" ")));
            }
            return Pattern.compile(p.note(regex.toString()))
                    .matcher("ab-]{1}")
                    .results()
                    .toList();
        });
    }

    private static String text(Pick p) {
        StringBuilder text = new StringBuilder();
        for (int i = p.below(9); i > 0; i--) {
            text.append(LETTERS[p.below(p.oneIn(2) ? 6 : LETTERS.length)]);
        }
        return text.toString();
    }

    private static String expression(Pick p, int depth) {
        StringBuilder regex = new StringBuilder();
        for (int i = p.below(3); i >= 0; i--) {
            if (p.oneIn(7)) {
                regex.append(p.of(ANCHORS));
            } else if (p.oneIn(14)) {
                regex.append(p.of("(?<=", "(?<!"))
                        .append(p.of("a", "ab", "[bc]{1,2}", "a|bc", "\\s", "^", "a?"))
                        .append(')');
            } else {
                regex.append(
                        depth > 0 && p.oneIn(3)
                                ? p.of("(", "(", "(", "(?:", "(?:", "(?>", "(?=", "(?!", "(?i:")
                                        + expression(p, depth - 1) + ")"
                                : ATOMS[p.below(p.oneIn(2) ? 7 : ATOMS.length)]);
                regex.append(p.oneIn(2) ? p.of(QUANTIFIERS) + p.of("", "", "", "?", "+") : "");
            }
        }
        return p.oneIn(4) ? regex + "|" + (p.oneIn(5) ? "" : expression(p, depth - 1)) : regex.toString();
    }
}
