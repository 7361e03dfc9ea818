package todomvc;

import dev.jyew.router.*;

/** The routes, each of which shows some of the todos. */
sealed interface Filter {
    /** Also for any address that is not one of the others. */
    @At("/*")
    record All() implements Filter {}

    @At("/active")
    record Active() implements Filter {}

    @At("/completed")
    record Completed() implements Filter {}

    default boolean shows(Todo todo) {
        return this instanceof All || todo.completed() == this instanceof Completed;
    }
}
