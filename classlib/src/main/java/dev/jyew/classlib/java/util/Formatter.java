package dev.jyew.classlib.java.util;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.DefaultLocale;
import dev.jyew.classlib.Encodings;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.FormatterClosedException;
import java.util.Locale;
import java.util.MissingFormatArgumentException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

public final class Formatter implements Closeable, Flushable {
    private final @Nullable Locale locale;
    private @Nullable Appendable target;
    private @Nullable IOException failure;

    public Formatter() {
        this(null, DefaultLocale.forFormats());
    }

    public Formatter(@Nullable Appendable target) {
        this(target, DefaultLocale.forFormats());
    }

    public Formatter(@Nullable Locale locale) {
        this(null, locale);
    }

    public Formatter(@Nullable Appendable target, @Nullable Locale locale) {
        this.target = target == null ? new StringBuilder() : target;
        this.locale = locale;
    }

    public Formatter(PrintStream stream) {
        this((Appendable) requireNonNull(stream));
    }

    public Formatter(OutputStream stream) {
        this(new OutputStreamWriter(stream, UTF_8));
    }

    public Formatter(OutputStream stream, String charset) throws UnsupportedEncodingException {
        this(stream, charset, DefaultLocale.forFormats());
    }

    public Formatter(OutputStream stream, String charset, @Nullable Locale locale) throws UnsupportedEncodingException {
        this(stream, Encodings.named(charset), locale);
    }

    public Formatter(OutputStream stream, Charset charset, @Nullable Locale locale) {
        this(new OutputStreamWriter(stream, charset), locale);
    }

    public static String toText(@Nullable Locale locale, String format, @Nullable Object @Nullable [] arguments) {
        StringBuilder text = new StringBuilder();
        print(locale, format, arguments, text::append);
        return text.toString();
    }

    /** The whole format is checked before anything is written. */
    private static void print(
            @Nullable Locale locale, String format, @Nullable Object @Nullable [] arguments, Consumer<String> out) {
        int ordinary = 0;
        int last = -1;
        for (FormatSpecifier specifier : FormatSpecifier.parse(format)) {
            Object argument = null;
            if (specifier.takesArgument()) {
                last = specifier.has('<') ? last : specifier.index > 0 ? specifier.index - 1 : ordinary++;
                if (last < 0 || (arguments != null && last >= arguments.length)) {
                    throw new MissingFormatArgumentException(specifier.text);
                }
                argument = arguments == null ? null : arguments[last];
            }
            out.accept(specifier.print(argument, locale));
        }
    }

    public Formatter format(String format, @Nullable Object... arguments) {
        return format(locale, format, arguments);
    }

    public Formatter format(@Nullable Locale own, String format, @Nullable Object... arguments) {
        Appendable out = out();
        print(own, format, arguments, text -> attempt(() -> out.append(text)));
        return this;
    }

    /**
     * Runs an action, and saves its exception for {@link #ioException}. {@link Closeable} only serves as a function
     * that may throw it.
     */
    private void attempt(Closeable action) {
        try {
            action.close();
        } catch (IOException error) {
            failure = error;
        }
    }

    public Appendable out() {
        if (target == null) {
            throw new FormatterClosedException();
        }
        return target;
    }

    public @Nullable Locale locale() {
        out();
        return locale;
    }

    public @Nullable IOException ioException() {
        return failure;
    }

    @Override
    public void flush() {
        if (out() instanceof Flushable flushable) {
            attempt(flushable::flush);
        }
    }

    @Override
    public void close() {
        if (target instanceof Closeable closeable) {
            attempt(closeable);
        }
        target = null;
    }

    @Override
    public String toString() {
        return out().toString();
    }
}
