package dev.jyew.internal.hot.state;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One value of a {@link Graph}. */
final class Entry {
    enum Kind {
        NULL,
        /** A string or a boxed primitive, in the text. */
        PLAIN,
        /** A string that is the same object as the literal with its text. */
        LITERAL,
        /** The {@code Class} of the type. */
        CLASS,
        /** The text is the constant's name. */
        ENUM,
        /** The type is the enum, and the parts are its constants. */
        ENUM_SET,
        /** The type is the enum, and the parts are keys and values in turn. */
        ENUM_MAP,
        /** The type is that of the elements, which are the parts. */
        ARRAY,
        /** The parts are its fields. */
        OBJECT,
        /** A lambda, or an object that only stands for code, such as a pattern. */
        CODE,
        /** What the framework or a script has given the app and ends with the module, such as a subscription. */
        HANDLE,
        /** An object of a class that is not understood. */
        UNKNOWN
    }

    /**
     * Says that an object belongs to the value of a static final field.
     *
     * @param id the object's place in that value's graph, where 1 is the value itself
     * @param whole a digest of that value when the field was set
     * @param own the same for this object alone
     * @param isChanged whether anything in that value has changed since
     */
    record Origin(String className, String field, int id, String whole, String own, boolean isChanged) {}

    final Kind kind;
    final String type;
    final String text;

    /** The ids of the values that it holds. */
    final List<Integer> parts = new ArrayList<>();

    /** For an object, the name of each part's field. */
    final List<String> fields = new ArrayList<>();

    @Nullable
    Origin origin;

    Entry(Kind kind, String type, String text) {
        this.kind = kind;
        this.type = type;
        this.text = text;
    }

    /** Whether a change to a copy of it would go unseen by the original's holders. */
    boolean hasIdentity() {
        return kind != Kind.NULL
                && kind != Kind.PLAIN
                && kind != Kind.LITERAL
                && kind != Kind.CLASS
                && kind != Kind.ENUM;
    }
}
