package dev.jyew.internal.binding;

import dev.jyew.internal.render.ChildContent;

import dev.jyew.Attrs;
import dev.jyew.Trusted;
import dev.jyew.events.Event;
import dev.jyew.internal.dom.DomNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** AttributeValues and listeners that are only known at run time, as an immutable chain with the newest in front. */
public final class AttrList implements Attrs {
    public static final AttrList EMPTY = new AttrList(null, "", null);

    private final @Nullable AttrList rest;
    /** An attribute's name, or, for a {@link Binding}, a name with a colon in front. */
    private final String name;

    private final @Nullable Object value;

    private AttrList(@Nullable AttrList rest, String name, @Nullable Object value) {
        this.rest = rest;
        this.name = name;
        this.value = value;
    }

    @Override
    public AttrList attr(String attribute, @Nullable Object newValue) {
        String lower = AttributeValues.lower(AttributeValues.checkName(attribute, "attribute"));
        if (lower.startsWith("on")) {
            throw new IllegalArgumentException(
                    "`" + attribute + "` would run text as a script. Give a listener with on(...) instead.");
        } else if (lower.equals("srcdoc") && newValue != null && !(newValue instanceof Trusted)) {
            throw new IllegalArgumentException("`srcdoc` is raw HTML. Pass it through Jyew.trusted(...).");
        }
        return new AttrList(this, attribute, newValue instanceof Stream<?> items ? ChildContent.items(items) : newValue);
    }

    @Override
    public AttrList on(String type, Consumer<? super Event> listener) {
        return bind("on" + type, Bindings.listener(type, false, listener));
    }

    @Override
    public AttrList on(String type, Runnable listener) {
        return bind("on" + type, Bindings.listener(type, false, listener));
    }

    /** Adds a binding. Those with the same role take each other's place from one render to the next. */
    public AttrList bind(String role, Binding binding) {
        return new AttrList(this, ":" + role, binding);
    }

    @Override
    public AttrList and(Attrs others) {
        AttrList all = this;
        for (AttrList entry : ((AttrList) others).entries()) {
            all = new AttrList(all, entry.name, entry.value);
        }
        return all;
    }

    @Override
    public Optional<String> get(String attribute) {
        Object settled = AttributeValues.of(merged().get(attribute));
        return settled == null ? Optional.empty() : Optional.of(settled.toString());
    }

    private List<AttrList> entries() {
        List<AttrList> entries = new ArrayList<>();
        for (AttrList entry = this; entry.rest != null; entry = entry.rest) {
            entries.add(entry);
        }
        Collections.reverse(entries);
        return entries;
    }

    /** A later attribute replaces an earlier one, except that classes join and every binding is kept. */
    private Map<String, @Nullable Object> merged() {
        Map<String, @Nullable Object> merged = new LinkedHashMap<>();
        for (AttrList entry : entries()) {
            String key = entry.name;
            while (entry.value instanceof Binding && merged.containsKey(key)) {
                key += "+";
            }
            boolean isClass = key.equals("class");
            merged.put(key, isClass ? AttributeValues.classes(new Object[] {merged.get(key), entry.value}) : entry.value);
        }
        return merged;
    }

    /** What these do to an element with the given tag, by role. Roles that start with {@code ~} are applied last. */
    Map<String, Binding> bindings(String tag) {
        Map<String, Binding> bindings = new LinkedHashMap<>();
        for (Map.Entry<String, @Nullable Object> entry : merged().entrySet()) {
            String key = entry.getKey();
            Object given = entry.getValue();
            if (given instanceof Binding binding) {
                bindings.put(key.startsWith(":bind") ? "~" + key : key, binding);
            } else if (key.equals("value") && AttributeValues.isAmong(tag, " input textarea select ")) {
                bindings.put("~value", Bindings.value(given, DomNode.STRICT));
            } else if (key.equals("checked") && tag.equals("input")) {
                bindings.put("~checked", Bindings.checked(truth(given)));
            } else if (AttributeValues.isAmong(key, " selected muted indeterminate ") && !tag.contains("-")) {
                bindings.put(key, Bindings.flag(key, truth(given)));
            } else {
                bindings.put(key, tag.contains("-") ? Bindings.custom(key, given) : Bindings.attribute(key, given));
            }
        }
        return bindings;
    }

    private static @Nullable Boolean truth(@Nullable Object value) {
        Object settled = AttributeValues.of(value);
        return settled == null ? null : Boolean.valueOf(!(settled instanceof Boolean flag) || flag);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AttrList list && merged().equals(list.merged());
    }

    @Override
    public int hashCode() {
        return merged().hashCode();
    }
}
