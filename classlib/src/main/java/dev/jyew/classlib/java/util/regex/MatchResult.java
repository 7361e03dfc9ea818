package dev.jyew.classlib.java.util.regex;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.jspecify.annotations.Nullable;

public interface MatchResult {
    int start();

    int start(int group);

    int end();

    int end(int group);

    String group();

    @Nullable
    String group(int group);

    int groupCount();

    default int start(String name) {
        return start(numberOf(name));
    }

    default int end(String name) {
        return end(numberOf(name));
    }

    default @Nullable String group(String name) {
        return group(numberOf(name));
    }

    default Map<String, Integer> namedGroups() {
        throw new UnsupportedOperationException("namedGroups()");
    }

    default boolean hasMatch() {
        throw new UnsupportedOperationException("hasMatch()");
    }

    private int numberOf(String name) {
        requireNonNull(name, "Group name");
        start();
        Integer number = namedGroups().get(name);
        if (number == null) {
            throw new IllegalArgumentException("No group with name <" + name + ">");
        }
        return number;
    }
}
