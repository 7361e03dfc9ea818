package dev.jyew.internal.hot.inspect;

import dev.jyew.ModelComponent;
import dev.jyew.State;
import dev.jyew.Store;
import dev.jyew.form.Form;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Hook;
import dev.jyew.internal.component.HookReport;
import dev.jyew.internal.component.RenderHistory;
import dev.jyew.internal.hot.state.Types;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says why a component last rendered. */
final class RenderCause {
    private RenderCause() {}

    static String of(ComponentInstance instance) {
        RenderHistory history = instance.history();
        if (history.count() <= 1) {
            return "Being mounted";
        } else if (history.cause() != null) {
            return "A change to " + nameOf(history.cause(), instance);
        } else if (history.wasForItself()) {
            return instance.component() instanceof ModelComponent
                    ? "A message to its model"
                    : "A child that waited, failed or recovered";
        }
        List<String> changed = changedProps(history.earlierProps(), instance.component());
        return changed.isEmpty()
                ? "Its parent's render"
                : "Its parent's render, with new props: " + String.join(", ", changed);
    }

    private static List<String> changedProps(@Nullable Object before, Object now) {
        List<String> names = new ArrayList<>();
        for (Field field : Types.fieldsOf(now.getClass())) {
            Object value = Types.getField(now, field);
            Object old = before == null ? value : Types.getField(before, field);
            // The app's own equals is not called, since it could do anything.
            boolean isPlain = value instanceof String
                    || value instanceof Number
                    || value instanceof Boolean
                    || value instanceof Character;
            if (old != value && !(isPlain && Objects.equals(value, old))) {
                names.add(field.getName());
            }
        }
        return names;
    }

    private static String nameOf(Object source, ComponentInstance reader) {
        if (source instanceof Store) {
            return "the store " + ValueText.nameOf(source.getClass());
        } else if (source instanceof Hook provider && provider.value() != null) {
            return "the context " + ValueText.nameOf(provider.value().getClass());
        } else if (Types.isA(source, "dev.jyew.router.Navigator")) {
            return "the URL";
        }
        for (ComponentInstance owner = reader; owner != null; owner = owner.parent) {
            String name = variableIn(owner, source);
            if (name != null) {
                return name
                        + (owner == reader
                                ? ""
                                : " of " + ValueText.nameOf(owner.component().getClass()));
            }
        }
        String prop = fieldIn(reader.component(), source);
        if (prop != null) {
            return "the prop " + prop;
        }
        return source instanceof State ? "a state" : source instanceof Form ? "a form" : "loaded data";
    }

    /** The hook's variable that holds the source, or the field of a model or a store that does. */
    private static @Nullable String variableIn(ComponentInstance owner, Object source) {
        for (Hook hook : owner.hooks) {
            HookReport report = hook.report();
            if (report != null && report.source() == source) {
                return hook.variable == null || hook.variable.isEmpty() ? null : hook.variable;
            }
            boolean hasStates =
                    report != null && (report.kind() == HookReport.Kind.MODEL || report.value() instanceof Store);
            String field = hasStates ? fieldIn(hook.value(), source) : null;
            if (field != null) {
                return field;
            }
        }
        return null;
    }

    private static @Nullable String fieldIn(@Nullable Object holder, Object wanted) {
        if (holder != null) {
            for (Field field : Types.fieldsOf(holder.getClass())) {
                if (Types.getField(holder, field) == wanted) {
                    return field.getName();
                }
            }
        }
        return null;
    }
}
