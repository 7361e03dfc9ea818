package dev.jyew.classlib.java.util.stream;

import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives the elements of a stream one at a time. Each stage of a pipeline pulls from the one before. */
interface Source<T> {
    /** Passes the next element on, or returns false if there is none. It is not called again after that. */
    boolean next(Consumer<? super T> action);

    static <T> Source<T> of(Iterator<? extends T> items) {
        return action -> {
            boolean more = items.hasNext();
            if (more) {
                action.accept(items.next());
            }
            return more;
        };
    }

    /** A source that is made when its first element is wanted. */
    static <T> Source<T> lazy(Supplier<Source<T>> make) {
        return new Source<>() {
            private @Nullable Source<T> made;

            @Override
            public boolean next(Consumer<? super T> action) {
                if (made == null) {
                    made = make.get();
                }
                return made.next(action);
            }
        };
    }
}
