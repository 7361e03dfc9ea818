package dev.jyew.internal.binding;

import static java.util.Objects.requireNonNull;

import dev.jyew.Attrs;
import dev.jyew.Trusted;
import dev.jyew.events.Event;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Attributes and listeners that are only known at run time, as an immutable linked list with the newest entry first.
 */
public final class AttrList implements Attrs {
    public static final AttrList EMPTY = new AttrList(null, "", null, false);

    /**
     * The key by which an entry is matched with its counterpart in the previous render.
     *
     * @param repeat 0 for an attribute. Bindings with one name are all kept, and count from 1.
     * @param isLiteral a literal attribute may get another kind of binding than a computed one, so neither updates the other
     */
    public record Role(String name, int repeat, boolean isLiteral) {
        Role(String name, int repeat) {
            this(name, repeat, false);
        }

        public boolean isLate() {
            return AttributeRules.isLate(name);
        }
    }

    private final @Nullable AttrList rest;
    private final String name;

    /** An attribute's value, or a {@link Binding}. */
    private final @Nullable Object value;

    private final boolean isLiteral;

    private AttrList(@Nullable AttrList rest, String name, @Nullable Object value, boolean isLiteral) {
        this.rest = rest;
        this.name = name;
        this.value = value;
        this.isLiteral = isLiteral;
    }

    /** An attribute that is written out in a template, where the expander has checked it. */
    public static AttrList literal(String name, Object value) {
        return new AttrList(EMPTY, name, value, true);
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
        return new AttrList(this, attribute, newValue instanceof Stream<?> items ? Items.of(items) : newValue, false);
    }

    @Override
    public AttrList on(String type, Consumer<? super Event> listener) {
        return bind("on" + type, Bindings.listener(type, false, listener));
    }

    @Override
    public AttrList on(String type, Runnable listener) {
        return bind("on" + type, Bindings.listener(type, false, listener));
    }

    /** Adds a binding, under the name of the attribute that stands for it in a template. */
    public AttrList bind(String attribute, Binding binding) {
        return new AttrList(this, attribute, binding, false);
    }

    @Override
    public AttrList and(Attrs others) {
        AttrList all = this;
        for (AttrList entry : ((AttrList) others).entries()) {
            all = new AttrList(all, entry.name, entry.value, entry.isLiteral);
        }
        return all;
    }

    @Override
    public Optional<String> get(String attribute) {
        AttrList entry = merged().get(new Role(attribute, 0));
        Object plain = entry == null ? null : AttributeValues.of(entry.value);
        return plain == null ? Optional.empty() : Optional.of(plain.toString());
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
    private Map<Role, AttrList> merged() {
        Map<Role, AttrList> merged = new LinkedHashMap<>();
        for (AttrList entry : entries()) {
            Role role = new Role(entry.name, entry.value instanceof Binding ? 1 : 0);
            while (role.repeat > 0 && merged.containsKey(role)) {
                role = new Role(entry.name, role.repeat + 1);
            }
            AttrList earlier = merged.put(role, entry);
            if (entry.name.equals("class")) {
                String classes =
                        AttributeValues.classes(new Object[] {earlier == null ? null : earlier.value, entry.value});
                merged.put(role, new AttrList(null, entry.name, classes, false));
            }
        }
        return merged;
    }

    /** Returns the bindings that apply these attributes to an element with the given tag. */
    public Map<Role, Binding> bindings(String tag) {
        Map<Role, Binding> bindings = new LinkedHashMap<>();
        for (Map.Entry<Role, AttrList> each : merged().entrySet()) {
            AttrList entry = each.getValue();
            bindings.put(
                    new Role(entry.name, each.getKey().repeat, entry.isLiteral),
                    entry.value instanceof Binding binding
                            ? binding
                            : entry.isLiteral
                                    ? AttributeRules.literal(tag, entry.name, requireNonNull(entry.value))
                                    : AttributeRules.computed(tag, entry.name, entry.value));
        }
        return bindings;
    }

    private Map<Role, @Nullable Object> values() {
        Map<Role, @Nullable Object> values = new LinkedHashMap<>();
        for (Map.Entry<Role, AttrList> each : merged().entrySet()) {
            values.put(each.getKey(), each.getValue().value);
        }
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AttrList list && values().equals(list.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
