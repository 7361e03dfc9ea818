package dev.jyew.format;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * A tree of data that has no Java type yet, such as parsed JSON. Each {@code as} method throws a
 * {@link DecodeException} if the value is of another kind.
 */
public final class Value {
    /** What a value can be. */
    public enum Kind {
        NULL,
        BOOLEAN,
        NUMBER,
        STRING,
        LIST,
        OBJECT
    }

    public static final Value NULL = new Value(Kind.NULL, "");

    private final Kind kind;
    private final Object content;
    private boolean untyped;

    private Value(Kind kind, Object content) {
        this.kind = kind;
        this.content = content;
    }

    public static Value of(boolean flag) {
        return new Value(Kind.BOOLEAN, flag);
    }

    public static Value of(String text) {
        return new Value(Kind.STRING, text);
    }

    public static Value of(List<Value> items) {
        return new Value(Kind.LIST, items);
    }

    public static Value of(Map<String, Value> fields) {
        return new Value(Kind.OBJECT, fields);
    }

    /** A number, given as its decimal digits so that none is lost. */
    public static Value number(String digits) {
        if (!JsonParser.isNumber(digits)) {
            throw new IllegalArgumentException("`" + digits + "` is not a number.");
        }
        return parsedNumber(digits);
    }

    static Value parsedNumber(String digits) {
        return new Value(Kind.NUMBER, digits);
    }

    /** A string from a place that has only strings, such as a URL. It also reads as a number, a boolean or a list. */
    public static Value untyped(String text) {
        Value value = of(text);
        value.untyped = true;
        return value;
    }

    public Kind kind() {
        return kind;
    }

    public boolean asBoolean() {
        if (untyped && (content.equals("true") || content.equals("false"))) {
            return content.equals("true");
        }
        return (Boolean) as(Kind.BOOLEAN, "true or false");
    }

    /** The number's decimal digits. */
    public String asNumber() {
        return (String) (untyped && JsonParser.isNumber((String) content) ? content : as(Kind.NUMBER, "a number"));
    }

    public String asString() {
        return (String) as(Kind.STRING, "a string");
    }

    @SuppressWarnings("unchecked")
    public List<Value> asList() {
        return untyped ? Collections.singletonList(this) : (List<Value>) as(Kind.LIST, "a list");
    }

    @SuppressWarnings("unchecked")
    public Map<String, Value> asObject() {
        return (Map<String, Value>) as(Kind.OBJECT, "an object");
    }

    /** A string, a number or a boolean as the text that {@link #untyped} reads back. */
    public String asText() {
        return kind == Kind.NUMBER || kind == Kind.BOOLEAN ? content.toString() : asString();
    }

    private Object as(Kind expected, String description) {
        if (kind != expected) {
            throw new DecodeException("expected " + description);
        }
        return content;
    }
}
