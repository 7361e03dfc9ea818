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

    public S get() {
        return state.get();
    }

    public void dispatch(A action) {
        state.update(current -> reduce.apply(current, action));
    }
}
