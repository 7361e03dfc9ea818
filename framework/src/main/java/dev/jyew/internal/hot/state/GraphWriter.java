package dev.jyew.internal.hot.state;

import static java.util.Objects.requireNonNull;

import dev.jyew.Action;
import dev.jyew.Async;
import dev.jyew.Attrs;
import dev.jyew.Html;
import dev.jyew.ModelLink;
import dev.jyew.NodeRef;
import dev.jyew.Reducer;
import dev.jyew.Ref;
import dev.jyew.Resource;
import dev.jyew.State;
import dev.jyew.Subscription;
import dev.jyew.agent.AgentRef;
import dev.jyew.data.Queries;
import dev.jyew.data.Remote;
import dev.jyew.form.Form;
import dev.jyew.form.Validator;
import dev.jyew.format.Codec;
import dev.jyew.internal.binding.Bindable;
import dev.jyew.internal.hot.state.Entry.Kind;
import dev.jyew.router.Navigator;
import dev.jyew.router.Routes;
import dev.jyew.services.Http;
import dev.jyew.services.Storage;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.text.Format;
import java.time.Clock;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Describes objects as a {@link Graph}. */
public final class GraphWriter {
    private final boolean namesConstants;
    private final IdentityHashMap<Object, Integer> ids = new IdentityHashMap<>();

    /** By id. */
    final List<@Nullable Object> objects = new ArrayList<>();

    /** With {@code namesConstants}, a string literal or an object that belongs to a static final field says so. */
    public GraphWriter(boolean namesConstants) {
        this.namesConstants = namesConstants;
        objects.add(null);
    }

    /** Returns the value's id. */
    public int add(@Nullable Object value) {
        return value == null
                ? 0
                : ids.computeIfAbsent(value, added -> {
                    objects.add(added);
                    return objects.size() - 1;
                });
    }

    public Graph finish() {
        return requireNonNull(finish(Integer.MAX_VALUE));
    }

    /** Null if there are more values than the limit. */
    @Nullable
    Graph finish(int limit) {
        Graph graph = new Graph();
        IdentityHashMap<Constants.Constant, Boolean> changed = new IdentityHashMap<>();
        // Describing a value adds those that it holds.
        for (int id = 0; id < objects.size(); id++) {
            Object value = objects.get(id);
            if (objects.size() + (value != null && value.getClass().isArray() ? Array.getLength(value) : 0) > limit) {
                return null;
            }
            Entry entry = value == null ? new Entry(Kind.NULL, "", "") : describe(value);
            entry.origin = namesConstants && value != null ? Constants.originOf(value, changed) : null;
            graph.entries.add(entry);
        }
        return graph;
    }

    /** The names and values of an object's strings, numbers and enums. */
    public static String plainFieldsOf(Object object) {
        TextWriter out = new TextWriter();
        for (Field field : Types.fieldsOf(object.getClass())) {
            Object value = Types.getField(object, field);
            String text = value == null
                    ? null
                    : value instanceof Enum<?> constant ? constant.name() : PlainValues.print(value);
            if (text != null) {
                out.text(field.getName()).text(text);
            }
        }
        return out.toString();
    }

    private Entry describe(Object value) {
        Class<?> type = value.getClass();
        String plain = PlainValues.print(value);
        if (plain != null) {
            return new Entry(namesConstants && isLiteral(value) ? Kind.LITERAL : Kind.PLAIN, type.getName(), plain);
        } else if (value instanceof Class<?> named) {
            return new Entry(Kind.CLASS, named.getName(), "");
        } else if (value instanceof Enum<?> constant) {
            return new Entry(Kind.ENUM, constant.getDeclaringClass().getName(), constant.name());
        } else if (Types.isA(value, Types.ENUM_SET) || Types.isA(value, Types.ENUM_MAP)) {
            return describeEnumContainer(value);
        } else if (type.isArray()) {
            Entry entry = new Entry(Kind.ARRAY, type.getComponentType().getName(), "");
            for (int i = 0; i < Array.getLength(value); i++) {
                entry.parts.add(add(Array.get(value, i)));
            }
            return entry;
        } else if (Types.isUnderstood(type) && !Bindable.belongsToHook(value)) {
            Entry entry = new Entry(Kind.OBJECT, type.getName(), "");
            for (Field field : Types.fieldsOf(type)) {
                entry.fields.add(field.getName());
                entry.parts.add(add(Types.getField(value, field)));
            }
            return entry;
        }
        return new Entry(
                isHandle(value) ? Kind.HANDLE : isCode(value) ? Kind.CODE : Kind.UNKNOWN, Types.stableName(type), "");
    }

    /**
     * Whether it is the object of a string literal, which code may compare with {@code ==}. A copy is interned, since interning
     * the string itself would make any string look like a literal.
     */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isLiteral(Object value) {
        return value instanceof String text && new String(text).intern() == text;
    }

    /** Their fields go by the constants' positions, which an edit may change, so they are described by their contents. */
    private Entry describeEnumContainer(Object container) {
        // The one field that is reflectable holds the enum.
        Class<?> type = (Class<?>) requireNonNull(
                Types.getField(container, Types.fieldsOf(container.getClass()).get(0)));
        Entry entry = new Entry(container instanceof Set ? Kind.ENUM_SET : Kind.ENUM_MAP, type.getName(), "");
        if (container instanceof Map<?, ?> map) {
            map.forEach((key, value) -> Collections.addAll(entry.parts, add(key), add(value)));
        } else {
            ((Set<?>) container).forEach(constant -> entry.parts.add(add(constant)));
        }
        return entry;
    }

    private static boolean isHandle(Object value) {
        return value instanceof Subscription
                || value instanceof JSObject
                || value instanceof NodeRef
                || value instanceof State
                || value instanceof Ref
                || value instanceof Reducer
                || value instanceof Resource
                || value instanceof Action
                || value instanceof Queries
                || value instanceof Form
                || value instanceof dev.jyew.form.Field
                || value instanceof ModelLink
                || value instanceof Navigator;
    }

    /** Also true of what holds no data of its own, but says how to get or to treat some. */
    private static boolean isCode(Object value) {
        return Types.isLambda(value.getClass())
                || value instanceof Comparator
                || value instanceof Runnable
                || value instanceof Html
                || value instanceof Attrs
                || value.getClass() == Object.class
                || value instanceof Storage
                || value instanceof Http
                || value instanceof Http.Client
                || value instanceof Remote
                || value instanceof Validator
                || value instanceof Async
                || value instanceof AgentRef
                || value instanceof Clock
                || value instanceof Codec
                || value instanceof Routes
                || value instanceof Pattern
                || value instanceof DateTimeFormatter
                || value instanceof Format;
    }
}
