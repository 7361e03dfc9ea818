package dev.jyew.linker;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Gives out the shortest names that are free. */
final class ShortNames {
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";
    private static final Set<String> KEYWORDS = Set.of("do", "if", "in", "of", "as", "for", "let", "new", "try", "var");

    private final Set<String> taken;
    private final List<String> names = new ArrayList<>();
    private int tried;

    ShortNames(Set<String> taken) {
        this.taken = taken;
    }

    String get(int number) {
        while (names.size() <= number) {
            int round = tried / LETTERS.length();
            String name =
                    LETTERS.charAt(tried++ % LETTERS.length()) + (round == 0 ? "" : Integer.toString(round - 1, 36));
            if (!taken.contains(name) && !KEYWORDS.contains(name)) {
                names.add(name);
            }
        }
        return names.get(number);
    }
}
