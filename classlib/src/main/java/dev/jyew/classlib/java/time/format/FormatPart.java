package dev.jyew.classlib.java.time.format;

import java.time.DateTimeException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;

/** A piece of a format. */
interface FormatPart {
    /** Returns false if the value lacks a field, in an optional section. */
    boolean print(Printing context, StringBuilder out);

    /** Returns the position after what it has read, or {@code ~position} of an error, which is negative. */
    int parse(Parsing context, String text, int position);

    record Literal(String literal) implements FormatPart {
        @Override
        public boolean print(Printing context, StringBuilder out) {
            out.append(literal);
            return true;
        }

        @Override
        public int parse(Parsing context, String text, int position) {
            return context.isAt(text, position, literal) ? position + literal.length() : ~position;
        }
    }

    /** Prints nothing, and changes how the rest is read. */
    record Setting(Consumer<Parsing> change) implements FormatPart {
        @Override
        public boolean print(Printing context, StringBuilder out) {
            return true;
        }

        @Override
        public int parse(Parsing context, String text, int position) {
            change.accept(context);
            return position;
        }
    }

    /** A part that depends on the locale. */
    record Localized(Function<Locale, FormatPart> choice) implements FormatPart {
        @Override
        public boolean print(Printing context, StringBuilder out) {
            return choice.apply(context.locale).print(context, out);
        }

        @Override
        public int parse(Parsing context, String text, int position) {
            return choice.apply(context.locale).parse(context, text, position);
        }
    }

    /** A sequence of parts. An optional one is skipped as a whole if any of its parts fails. */
    record Row(List<FormatPart> parts, boolean isOptional) implements FormatPart {
        @Override
        public boolean print(Printing context, StringBuilder out) {
            int start = out.length();
            boolean wasOptional = context.isOptional;
            context.isOptional |= isOptional;
            for (FormatPart part : parts) {
                if (!part.print(context, out)) {
                    out.setLength(start);
                    break;
                }
            }
            context.isOptional = wasOptional;
            return true;
        }

        @Override
        public int parse(Parsing context, String text, int position) {
            Parsed before = context.parsed;
            context.parsed = isOptional ? before.copy() : before;
            int next = position;
            for (int i = 0; i < parts.size() && next >= 0; i++) {
                next = parts.get(i).parse(context, text, next);
            }
            if (next < 0 && isOptional) {
                context.parsed = before;
                return position;
            }
            return next;
        }
    }

    record Padded(FormatPart part, int width, char padding) implements FormatPart {
        @Override
        public boolean print(Printing context, StringBuilder out) {
            int start = out.length();
            boolean printed = part.print(context, out);
            int length = out.length() - start;
            if (length > width) {
                throw new DateTimeException(
                        "Cannot print as output of " + length + " characters exceeds pad width of " + width);
            }
            out.insert(start, String.valueOf(padding).repeat(width - length));
            return printed;
        }

        @Override
        public int parse(Parsing context, String text, int position) {
            int end = Math.min(position + width, text.length());
            if (position == text.length() || (context.isStrict && end < position + width)) {
                return ~position;
            }
            int start = position;
            while (start < end && context.isAt(text, start, String.valueOf(padding))) {
                start++;
            }
            boolean wasStrict = context.isStrict;
            int next = part.parse(context, text.substring(0, end), start);
            return next != end && wasStrict ? ~(position + start) : next;
        }
    }
}
