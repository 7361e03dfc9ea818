package dev.jyew.internal.hot.inspect;

import dev.jyew.Action;
import dev.jyew.Reducer;
import dev.jyew.Ref;
import dev.jyew.Resource;
import dev.jyew.State;
import dev.jyew.form.Form;
import dev.jyew.internal.hot.state.Types;
import dev.jyew.internal.render.Node;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Writes a value as text. It reads the fields of the app's objects, since their {@code toString} may be missing or never end. */
final class ValueText {
    private static final int MAX_DEPTH = 8;
    private static final int MAX_ITEMS = 100;
    private static final int MAX_VALUES = 2000;
    private static final int MAX_STRING = 2000;
    private static final String MORE = "…";

    /** Parts that are shorter than this together share a line. */
    private final int width;

    private final List<Object> enclosing = new ArrayList<>();
    private int written;

    private ValueText(int width) {
        this.width = width;
    }

    static String of(@Nullable Object value) {
        return new ValueText(60).write(value);
    }

    static String inOneLine(Object value) {
        return new ValueText(Integer.MAX_VALUE).write(value);
    }

    /** The class's name without its package and its outer classes. */
    static String nameOf(Class<?> type) {
        String name = type.getName();
        String simple = name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
        return simple.isEmpty() || Character.isDigit(simple.charAt(0))
                ? name.substring(name.lastIndexOf('.') + 1)
                : simple;
    }

    /** As {@code contains}, by identity. */
    static boolean holds(List<Object> objects, Object wanted) {
        for (Object each : objects) {
            if (each == wanted) {
                return true;
            }
        }
        return false;
    }

    private String write(@Nullable Object value) {
        written++;
        if (value == null) {
            return "null";
        } else if (value instanceof String text) {
            return quote(text, '"');
        } else if (value instanceof Character letter) {
            return quote(letter.toString(), '\'');
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Node) {
            return "(markup)";
        } else if (Types.isLambda(value.getClass())) {
            return "(lambda)";
        } else if (value.getClass().getName().startsWith("org.teavm.")) {
            return "(JavaScript object)";
        } else if (holds(enclosing, value)) {
            return "(cycle)";
        } else if (enclosing.size() == MAX_DEPTH) {
            return MORE;
        }
        enclosing.add(value);
        try {
            return writeObject(value);
        } catch (RuntimeException | Error error) {
            return "(reading it threw " + nameOf(error.getClass()) + ")";
        } finally {
            enclosing.remove(enclosing.size() - 1);
        }
    }

    private String writeObject(Object value) {
        String className = value.getClass().getName();
        if (value instanceof Collection<?> items) {
            return join("[", itemsOf(items), "]");
        } else if (value instanceof Map<?, ?> map) {
            return join("{", itemsOf(map.entrySet()), "}");
        } else if (value.getClass().isArray()) {
            return join("[", itemsOfArray(value), "]");
        } else if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? "Optional[" + write(optional.get()) + "]" : "Optional.empty";
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return write(entry.getKey()) + "=" + write(entry.getValue());
        } else if (value instanceof Throwable error) {
            return nameOf(value.getClass()) + "[" + write(error.getMessage()) + "]";
        }
        String holder = writeHolder(value);
        if (holder != null) {
            return holder;
        } else if (Types.isOfJdk(className) || className.equals("dev.jyew.format.Value")) {
            // The toString of a class such as AtomicReferenceArray would call that of the app's objects inside.
            return className.contains("Reference") ? nameOf(value.getClass()) : shorten(value.toString());
        }
        List<String> fields = new ArrayList<>();
        for (Field field : Types.fieldsOf(value.getClass())) {
            fields.add(field.getName() + "=" + (written < MAX_VALUES ? write(Types.getField(value, field)) : MORE));
        }
        return nameOf(value.getClass()) + (fields.isEmpty() ? "" : join("[", fields, "]"));
    }

    /** Null for an object that does not just hold one value. */
    private @Nullable String writeHolder(Object value) {
        if (value instanceof State<?> state) {
            return "State[" + write(state.get()) + "]";
        } else if (value instanceof Ref<?> ref) {
            return "Ref[" + write(ref.get()) + "]";
        } else if (value instanceof Reducer<?, ?> reducer) {
            return "Reducer[" + write(reducer.get()) + "]";
        } else if (value instanceof Resource<?> resource) {
            return "Resource[" + write(resource.value().orElse(null)) + "]";
        } else if (value instanceof Action<?, ?> action) {
            return "Action[" + write(action.value().orElse(null)) + "]";
        } else if (value instanceof Form<?> form) {
            return "Form[" + write(form.value()) + "]";
        } else if (value instanceof dev.jyew.form.Field<?> field) {
            return "Field[" + write(field.get()) + "]";
        }
        return value instanceof AtomicReference<?> atomic ? "AtomicReference[" + write(atomic.get()) + "]" : null;
    }

    private List<String> itemsOf(Collection<?> items) {
        List<String> texts = new ArrayList<>();
        for (Iterator<?> each = items.iterator(); hasRoom(texts) && each.hasNext(); ) {
            texts.add(write(each.next()));
        }
        return withRest(texts, items.size());
    }

    private List<String> itemsOfArray(Object array) {
        List<String> texts = new ArrayList<>();
        while (hasRoom(texts) && texts.size() < Array.getLength(array)) {
            texts.add(write(Array.get(array, texts.size())));
        }
        return withRest(texts, Array.getLength(array));
    }

    private boolean hasRoom(List<String> texts) {
        return texts.size() < MAX_ITEMS && written < MAX_VALUES;
    }

    private static List<String> withRest(List<String> texts, int size) {
        if (texts.size() < size) {
            texts.add(MORE + " " + (size - texts.size()) + " more");
        }
        return texts;
    }

    private String join(String open, List<String> parts, String close) {
        String line = String.join(", ", parts);
        return line.length() <= width && line.indexOf('\n') < 0
                ? open + line + close
                : open + "\n  " + String.join(",\n", parts).replace("\n", "\n  ") + "\n" + close;
    }

    private static String quote(String text, char quote) {
        return quote
                + shorten(text)
                        .replace("\\", "\\\\")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t")
                        .replace("" + quote, "\\" + quote)
                + quote;
    }

    private static String shorten(String text) {
        return text.length() <= MAX_STRING ? text : text.substring(0, MAX_STRING) + MORE;
    }
}
