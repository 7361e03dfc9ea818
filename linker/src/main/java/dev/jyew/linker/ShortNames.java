package dev.jyew.linker;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Gives out the shortest names that are free. */
final class ShortNames {
    static final String SMALL_LETTERS = "abcdefghijklmnopqrstuvwxyz";
    static final String CAPITALS = SMALL_LETTERS.toUpperCase(Locale.ROOT);

    private static final Set<String> KEYWORDS = Set.of("do", "if", "in", "of", "as", "for", "let", "new", "try", "var");

    private final String letters;
    private final Set<String> taken;
    private final List<String> names = new ArrayList<>();
    private int tried;

    ShortNames(String letters, Set<String> taken) {
        this.letters = letters;
        this.taken = taken;
    }

    String get(int number) {
        while (names.size() <= number) {
            int round = tried / letters.length();
            String name =
                    letters.charAt(tried++ % letters.length()) + (round == 0 ? "" : Integer.toString(round - 1, 36));
            if (!taken.contains(name) && !KEYWORDS.contains(name)) {
                names.add(name);
            }
        }
        return names.get(number);
    }
}
