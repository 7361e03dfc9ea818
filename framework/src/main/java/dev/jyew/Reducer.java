package dev.jyew;

import java.util.function.BiFunction;

/** State that changes through actions, made by {@link Hooks#useReducer}. */
public final class Reducer<S, A> {
    final State<S> state;
    BiFunction<S, A, S> reduce;

    Reducer(State<S> state, BiFunction<S, A, S> reduce) {
        this.state = state;
        this.reduce = reduce;
    }

    /** The current value. A view that calls this renders again when it changes. */
    public S get() {
        return state.get();
    }

    /** Replaces the value with what the reducer's function makes of it and the action. */
    public void dispatch(A action) {
        state.update(current -> reduce.apply(current, action));
    }
}
