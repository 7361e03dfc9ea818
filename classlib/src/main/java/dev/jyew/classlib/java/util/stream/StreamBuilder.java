package dev.jyew.classlib.java.util.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The builders of streams of numbers are adapters around one of these. */
final class StreamBuilder<T> implements Stream.Builder<T> {
    private @Nullable List<T> elements = new ArrayList<>();

    private List<T> unbuilt() {
        if (elements == null) {
            throw new IllegalStateException();
        }
        return elements;
    }

    @Override
    public void accept(T element) {
        unbuilt().add(element);
    }

    @Override
    public ObjectStream<T> build() {
        ObjectStream<T> stream = ObjectStream.of(unbuilt());
        elements = null;
        return stream;
    }
}
