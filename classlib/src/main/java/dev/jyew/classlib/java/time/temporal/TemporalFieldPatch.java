package dev.jyew.classlib.java.time.temporal;

import static java.util.Objects.requireNonNull;

import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

interface TemporalFieldPatch extends TemporalField {
    @Override
    default String getDisplayName(Locale locale) {
        requireNonNull(locale);
        return toString();
    }

    @Override
    default @Nullable TemporalAccessor resolve(
            Map<TemporalField, Long> fields, TemporalAccessor partial, ResolverStyle style) {
        return null;
    }
}
