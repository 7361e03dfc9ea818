package dev.jyew.internal;

import static java.util.Objects.requireNonNull;

import dev.jyew.format.Codec;
import dev.jyew.format.Value;
import dev.jyew.internal.form.CollectionShape;
import dev.jyew.internal.form.Shape;
import dev.jyew.internal.form.TextShape;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How a form edits the components of a {@link FormType}. Each method returns a {@link Shape}. */
public final class FormShapes {
    private FormShapes() {}

    /** A value that can only be set as a whole. */
    public static Object whole() {
        return new Shape();
    }

    /** Empty text is null only for a field that started as null, so that typing and erasing changes nothing. */
    public static Object text() {
        return new Shape() {
            @Override
            public Object print(@Nullable Object value) {
                return value == null ? "" : value;
            }

            @Override
            public @Nullable Object parse(String text, boolean wasNull) {
                return text.isEmpty() && wasNull ? null : text;
            }
        };
    }

    @SuppressWarnings("unchecked") // A shape only prints the values of its own type.
    private static <T> Object of(
            Codec<T> codec, UnaryOperator<String> shorten, Function<String, Object> parse, String message) {
        return new TextShape(value -> shorten.apply(codec.encode((T) value).asText()), parse, message);
    }

    public static <T> Object scalar(Codec<T> codec, String message) {
        return of(codec, text -> text, text -> codec.decode(Value.untyped(text)), message);
    }

    public static <T> Object time(Codec<T> codec, String message) {
        return of(codec, TextShape::shortTime, text -> codec.decode(Value.of(text)), message);
    }

    /** With {@code isFloating}, 5.0 shows as 5. */
    public static <T> Object number(Codec<T> codec, boolean isFloating, String message) {
        return of(
                codec,
                text -> isFloating && text.endsWith(".0") ? text.substring(0, text.length() - 2) : text,
                text -> {
                    T number = codec.decode(Value.number(TextShape.plainNumber(text)));
                    // This throws for a number that has overflowed to infinity.
                    codec.encode(number).asNumber();
                    return number;
                },
                message);
    }

    /** An option's value is the constant's {@code toString}, as a hole gives it. */
    public static Object constant(Enum<?>[] constants) {
        return new TextShape(
                Object::toString,
                text -> {
                    Enum<?> chosen = null;
                    for (Enum<?> constant : constants) {
                        chosen = constant.toString().trim().equals(text) ? constant : chosen;
                    }
                    return requireNonNull(chosen);
                },
                "must be one of the choices");
    }

    /** A primitive, which cannot be null. */
    public static Object required(Object shape) {
        return wrap((Shape) shape, value -> value, value -> {
            if (value == null) {
                throw new Shape.BadText("must not be empty");
            }
            return value;
        });
    }

    public static Object optional(Object shape) {
        return wrap(
                (Shape) shape,
                value -> value == null ? null : ((Optional<?>) value).orElse(null),
                Optional::ofNullable);
    }

    private static Shape wrap(
            Shape inner, UnaryOperator<@Nullable Object> unwrap, UnaryOperator<@Nullable Object> wrap) {
        return new Shape() {
            @Override
            public Object print(@Nullable Object value) {
                return inner.print(unwrap.apply(value));
            }

            @Override
            public @Nullable Object parse(String text, boolean wasNull) {
                return wrap.apply(inner.parse(text, true));
            }
        };
    }

    public static Object collection(Object item, boolean isSet) {
        return new CollectionShape((Shape) item, isSet);
    }
}
