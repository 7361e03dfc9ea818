package dev.jyew.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.jyew.State;
import dev.jyew.Trusted;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.dom.BindingTarget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** The bindings that write a value to an element. */
public final class Bindings {
    private Bindings() {}

    /** A binding that writes when its value changes, or on every render if the user can change the element too. */
    private abstract static class Writer extends Binding {
        private final @Nullable Object value;
        private final boolean always;

        Writer(@Nullable Object value, boolean always) {
            this.value = value;
            this.always = always;
        }

        abstract void write(BindingTarget node, @Nullable Object written);

        @Override
        public @Nullable Object apply(BindingTarget node, @Nullable Object state, ComponentInstance owner) {
            if ((always && value != null) || !Objects.equals(value, state)) {
                write(node, value);
            }
            return value;
        }

        @Override
        public void undo(BindingTarget node, @Nullable Object state, ComponentInstance owner) {
            write(node, null);
        }
    }

    private static @Nullable Object unwrap(@Nullable Object value) {
        Object held = value instanceof State<?> state ? state.get() : value;
        return held instanceof Optional<?> optional ? optional.orElse(null) : held;
    }

    /** Copies a collection, so that a change made in place shows as a change. */
    private static @Nullable Object snapshot(@Nullable Object given) {
        Object value = unwrap(given);
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                copy.put(entry.getKey(), snapshot(entry.getValue()));
            }
            return copy;
        }
        List<@Nullable Object> items = value == null ? null : Items.of(value);
        if (items == null) {
            return value;
        }
        for (int i = 0; i < items.size(); i++) {
            items.set(i, snapshot(items.get(i)));
        }
        return items;
    }

    public static Binding attribute(String name, @Nullable Object value) {
        return new Writer(AttributeValues.of(value), false) {
            @Override
            void write(BindingTarget node, @Nullable Object written) {
                AttributeValues.write(node, name, written);
            }
        };
    }

    public static Binding value(@Nullable Object value, int mode) {
        Object plain = unwrap(value);
        List<@Nullable Object> items = plain == null || plain instanceof String ? null : Items.of(plain);
        for (int i = 0; items != null && i < items.size(); i++) {
            items.set(i, AttributeValues.text(items.get(i)));
        }
        return new Writer(
                items != null ? items : plain == null ? null : plain.toString(), mode == BindingTarget.STRICT) {
            @Override
            void write(BindingTarget node, @Nullable Object written) {
                node.controlValue(written, mode);
            }
        };
    }

    public static Binding checked(@Nullable Boolean checked) {
        return new Writer(checked, true) {
            @Override
            void write(BindingTarget node, @Nullable Object written) {
                node.controlChecked((Boolean) written);
            }
        };
    }

    /** A boolean such as {@code selected}. Its attribute only sets the default, so the DOM property is set too. */
    public static Binding flag(String name, @Nullable Boolean on) {
        return new Writer(on, false) {
            @Override
            void write(BindingTarget node, @Nullable Object written) {
                boolean set = written != null && (Boolean) written;
                if (!name.equals("indeterminate")) {
                    node.setAttribute(name, set ? "" : null);
                }
                node.setProperty(name, set);
            }
        };
    }

    public static Binding property(String name, @Nullable Object value) {
        if (AttributeValues.isAmong(name, " innerhtml outerhtml srcdoc ")
                && value != null
                && !(value instanceof Trusted)) {
            throw new IllegalArgumentException(
                    "`" + name + "` takes raw HTML. Use dangerouslySetInnerHtml, or Jyew.trusted(...).");
        }
        return new Writer(snapshot(value), false) {
            @Override
            void write(BindingTarget node, @Nullable Object written) {
                boolean blocked = written != null
                        && !(written instanceof Trusted)
                        && AttributeValues.isBlocked(name, text(written));
                node.setProperty(name, blocked ? "" : written);
            }

            private String text(Object written) {
                return written instanceof Number || written instanceof Map ? "" : AttributeValues.text(written);
            }
        };
    }

    /** On a custom element, plain values are attributes and structured ones are properties. */
    public static Binding custom(String name, @Nullable Object value) {
        Object plain = snapshot(value);
        boolean isProperty = plain instanceof List || plain instanceof Map || plain instanceof JSObject;
        Binding write = isProperty ? property(name, plain) : attribute(name, plain);
        return new Binding() {
            @Override
            public @Nullable Object apply(BindingTarget node, @Nullable Object state, ComponentInstance owner) {
                if (!isProperty && (state instanceof List || state instanceof Map || state instanceof JSObject)) {
                    node.setProperty(name, null);
                }
                return write.apply(node, state, owner);
            }

            @Override
            public void undo(BindingTarget node, @Nullable Object state, ComponentInstance owner) {
                write.undo(node, state, owner);
            }
        };
    }

    public static Binding innerHtml(@Nullable String html) {
        return new Writer(html, false) {
            @Override
            void write(BindingTarget node, @Nullable Object written) {
                node.setInnerHtml(written == null ? "" : (String) written);
            }
        };
    }

    public static Binding listener(String type, boolean passive, @Nullable Object code) {
        return new Binding() {
            @Override
            public @Nullable Object apply(BindingTarget node, @Nullable Object state, ComponentInstance owner) {
                return Handler.apply(node, type, passive, (Handler) state, code, owner);
            }

            @Override
            public void undo(BindingTarget node, @Nullable Object state, ComponentInstance owner) {
                Handler.apply(node, type, passive, (Handler) state, null, owner);
            }
        };
    }

    /** Both bindings, in order. */
    public static Binding pair(Binding first, Binding second) {
        return new Binding() {
            @Override
            public Object apply(BindingTarget node, @Nullable Object state, ComponentInstance owner) {
                @Nullable Object[] states = state == null ? new Object[2] : (Object[]) state;
                states[0] = first.apply(node, states[0], owner);
                states[1] = second.apply(node, states[1], owner);
                return states;
            }

            @Override
            public void undo(BindingTarget node, @Nullable Object state, ComponentInstance owner) {
                @Nullable Object[] states = (Object[]) requireNonNull(state);
                first.undo(node, states[0], owner);
                second.undo(node, states[1], owner);
            }
        };
    }
}
