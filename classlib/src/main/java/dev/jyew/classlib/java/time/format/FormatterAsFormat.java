package dev.jyew.classlib.java.time.format;

import static java.util.Objects.requireNonNull;

import java.text.FieldPosition;
import java.text.Format;
import java.text.ParseException;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import org.jspecify.annotations.Nullable;

/** A formatter of {@code java.time} as one of {@code java.text}. */
final class FormatterAsFormat extends Format {
    private final DateTimeFormatter formatter;
    private final TemporalQuery<?> query;

    FormatterAsFormat(DateTimeFormatter formatter, TemporalQuery<?> query) {
        this.formatter = formatter;
        this.query = query;
    }

    @Override
    public StringBuffer format(Object value, StringBuffer target, FieldPosition position) {
        if (!(requireNonNull(value) instanceof TemporalAccessor temporal)) {
            throw new IllegalArgumentException("Format target must implement TemporalAccessor");
        }
        return target.append(formatter.format(temporal));
    }

    @Override
    public Object parseObject(String text) throws ParseException {
        try {
            return formatter.parse(text, query);
        } catch (DateTimeParseException error) {
            throw new ParseException(error.getMessage(), error.getErrorIndex());
        }
    }

    @Override
    public @Nullable Object parseObject(String text, ParsePosition position) {
        try {
            return formatter.parse(text, position).query(query);
        } catch (DateTimeException | IndexOutOfBoundsException error) {
            position.setErrorIndex(Math.max(0, position.getErrorIndex()));
            return null;
        }
    }
}
