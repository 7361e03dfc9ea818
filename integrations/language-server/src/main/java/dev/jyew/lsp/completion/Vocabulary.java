package dev.jyew.lsp.completion;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The names of HTML and CSS that are offered. They come from vocabulary.txt. */
final class Vocabulary {
    /** {@code value} is the snippet that follows the name. */
    record Attribute(String name, String value, boolean isGlobal) {}

    private static final Map<String, List<String>> WORDS = read();

    private Vocabulary() {}

    private static Map<String, List<String>> read() {
        Map<String, List<String>> words = new HashMap<>();
        try (InputStream in = requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.txt"))) {
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .forEach(line -> {
                        String[] sides = line.split(": ", 2);
                        for (String key : sides[0].split(" ")) {
                            words.computeIfAbsent(key, unused -> new ArrayList<>())
                                    .addAll(List.of(sides[1].split(" ")));
                        }
                    });
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
        return words;
    }

    private static List<String> wordsOf(String key) {
        return WORDS.getOrDefault(key, List.of());
    }

    static List<String> tags() {
        return wordsOf("[tags]");
    }

    static List<String> cssProperties() {
        return wordsOf("[css]");
    }

    static List<Attribute> attributesOf(String tag) {
        return Stream.concat(
                        wordsOf(tag).stream().map(word -> attribute(word, false)),
                        wordsOf("*").stream().map(word -> attribute(word, true)))
                .toList();
    }

    private static Attribute attribute(String word, boolean isGlobal) {
        String name = word.replaceAll("[?!]$", "");
        return new Attribute(name, word.endsWith("?") ? "" : word.endsWith("!") ? "={$1}" : "=\"$1\"", isGlobal);
    }

    static List<String> valuesOf(String tag, String attribute) {
        return WORDS.getOrDefault(tag + "." + attribute, wordsOf("*." + attribute));
    }
}
