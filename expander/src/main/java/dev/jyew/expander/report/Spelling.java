package dev.jyew.expander.report;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private Spelling() {}

    public static Optional<String> closest(String typed, Collection<String> known) {
        int allowed = Math.max(1, Math.min(3, (typed.length() + 1) / 3));
        String lower = typed.toLowerCase(Locale.ROOT);
        Function<String, Integer> distance = name -> distance(lower, name.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(name -> !name.equals(typed) && Math.abs(name.length() - typed.length()) <= allowed)
                .filter(name -> distance.apply(name) <= Math.min(allowed, typed.length() - 1))
                .min(Comparator.comparing(distance).thenComparing(Comparator.naturalOrder()));
    }

    /** "Did you mean ...?", or the other hint if nothing is close. */
    public static String hint(String typed, Collection<String> known, String otherwise) {
        return suggest(typed, known, otherwise).text();
    }

    /** As {@link #hint}, for a diagnostic whose span is the typed name. */
    public static Hint suggest(String typed, Collection<String> known, String otherwise) {
        return closest(typed, known).map(Spelling::didYouMean).orElse(new Hint(otherwise));
    }

    public static Hint didYouMean(String name) {
        return Hint.replacing("Did you mean `" + name + "`?", name);
    }

    /** The edit distance between two words, where swapping adjacent characters counts as one edit. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
