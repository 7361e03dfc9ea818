package dev.jyew.internal.binding;

import dev.jyew.State;
import dev.jyew.events.Event;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.dom.BindingTarget;
import dev.jyew.internal.dom.DomEvent;
import dev.jyew.internal.dom.DomNode;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The {@code bind:} attributes: a controlled value, and the listener that writes the user's change back. */
public final class TwoWay {
    private TwoWay() {}

    private static Binding of(Binding control, String type, Consumer<Event> listener) {
        return Bindings.pair(Bindings.listener(type, false, listener), control);
    }

    public static Binding text(State<String> state) {
        return of(
                Bindings.value(AttributeValues.text(state.get()), BindingTarget.STRICT),
                "input",
                e -> state.set(e.value()));
    }

    /**
     * Binds a number. An empty field gives null if the state has held null before. Any other text that does not parse stays
     * in the field and makes it invalid, so that its form is not submitted with the last number that did.
     */
    @SuppressWarnings("NullAway") // The state is only given null if it has held that.
    public static <T> Binding number(State<T> state, Function<String, T> parse, Function<T, String> print) {
        Supplier<String> shown = () -> state.get() == null ? "" : print.apply(state.get());
        Binding value = Bindings.pair(endHoldOfEarlier(state), Bindings.value(shown.get(), BindingTarget.LOOSE));
        return of(value, "input", e -> {
            DomEvent event = ((AnyEvent) e).event;
            String text = e.value().trim();
            boolean isEmpty = text.isEmpty() && !(event.number("target.validity.badInput") > 0);
            try {
                state.set(isEmpty && ((Bindable) state).hasHeldNull ? null : parse.apply(text));
            } catch (NumberFormatException unfinished) {
                holdInvalidText(event.node("currentTarget"), state, shown);
            }
        });
    }

    /** A control that is bound to another state, or to none, no longer shows the text that the earlier one refused. */
    private static Binding endHoldOfEarlier(Bindable bound) {
        return new Binding() {
            @Override
            @SuppressWarnings("ReferenceEquality")
            public Object apply(BindingTarget node, @Nullable Object earlier, ComponentInstance owner) {
                if (earlier != bound) {
                    undo(node, earlier, owner);
                }
                return bound;
            }

            @Override
            public void undo(BindingTarget node, @Nullable Object earlier, ComponentInstance owner) {
                if (earlier instanceof Bindable state) {
                    state.runOnNextSet();
                }
            }
        };
    }

    /** Leaves the control's text alone until the state is next set, by the user or by the app. */
    private static void holdInvalidText(DomNode control, Bindable state, Supplier<String> shown) {
        control.controlValue(null, BindingTarget.LOOSE);
        control.setInvalid(true);
        Runnable earlier = state.onNextSet;
        state.onNextSet = () -> {
            if (earlier != null) {
                earlier.run();
            }
            control.setInvalid(false);
            control.controlValue(shown.get(), BindingTarget.LOOSE);
        };
    }

    /** Binds an enum. An option that matches no constant, such as a placeholder, sets the state to null. */
    @SuppressWarnings("NullAway") // Only a state that is meant to be null has such an option.
    public static <E extends Enum<E>> Binding constant(State<E> state, Class<E> type) {
        return of(Bindings.value(AttributeValues.text(state.get()), BindingTarget.STRICT), "input", e -> {
            E chosen = null;
            for (E constant : type.getEnumConstants()) {
                chosen = constant.toString().equals(e.value()) ? constant : chosen;
            }
            state.set(chosen);
        });
    }

    public static Binding selection(State<List<String>> state) {
        return of(Bindings.value(state.get(), BindingTarget.STRICT), "input", e -> state.set(e.values()));
    }

    public static Binding checked(State<Boolean> state) {
        return of(Bindings.checked(state.get()), "change", e -> state.set(e.checked()));
    }

    public static <T> Binding radio(State<T> state, T value) {
        return choice(value, Objects.equals(state.get(), value), e -> state.set(value));
    }

    public static <T, C extends Collection<T>> Binding checkbox(State<C> state, T value, Function<C, C> copy) {
        return choice(value, state.get().contains(value), e -> {
            C chosen = copy.apply(state.get());
            chosen.remove(value);
            if (e.checked()) {
                chosen.add(value);
            }
            state.set(chosen);
        });
    }

    private static Binding choice(Object value, boolean chosen, Consumer<Event> listener) {
        return of(choice(value, chosen), "change", listener);
    }

    /** The value and the state of a radio button or a checkbox in a group. */
    public static Binding choice(Object value, boolean chosen) {
        return Bindings.pair(Bindings.attribute("value", AttributeValues.text(value)), Bindings.checked(chosen));
    }
}
