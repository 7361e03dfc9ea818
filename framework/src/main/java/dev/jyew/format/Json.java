package dev.jyew.format;

import java.util.Map;

/** JSON, as RFC 8259 defines it, nested at most 500 deep and with numbers of at most 1,000 characters. */
public final class Json {
    public static final Format FORMAT = new Format() {
        @Override
        public String write(Value value) {
            return Json.write(value, new StringBuilder()).toString();
        }

        @Override
        public Value read(String text) {
            return JsonParser.parse(text);
        }
    };

    private Json() {}

    /** Writes an object as JSON. */
    public static <T> String encode(Codec<T> codec, T object) {
        return write(object == null ? Value.NULL : codec.encode(object), new StringBuilder())
                .toString();
    }

    /** Reads a whole document, or throws a {@link DecodeException}. */
    public static <T> T decode(Codec<T> codec, String text) {
        return codec.decode(JsonParser.parse(text));
    }

    private static StringBuilder write(Value value, StringBuilder out) {
        return switch (value.kind()) {
            case NULL -> out.append("null");
            case BOOLEAN -> out.append(value.asBoolean());
            case NUMBER -> out.append(value.asNumber());
            case STRING -> quote(value.asString(), out);
            case LIST -> {
                String separator = "";
                out.append('[');
                for (Value item : value.asList()) {
                    write(item, out.append(separator));
                    separator = ",";
                }
                yield out.append(']');
            }
            case OBJECT -> {
                String separator = "";
                out.append('{');
                for (Map.Entry<String, Value> field : value.asObject().entrySet()) {
                    write(
                            field.getValue(),
                            quote(field.getKey(), out.append(separator)).append(':'));
                    separator = ",";
                }
                yield out.append('}');
            }
        };
    }

    private static StringBuilder quote(String text, StringBuilder out) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int escape = c == '/' ? -1 : JsonParser.ESCAPED.indexOf(c);
            if (escape >= 0) {
                out.append('\\').append(JsonParser.ESCAPES.charAt(escape));
            } else if (c < ' ') {
                out.append("\\u00").append(c >> 4).append("0123456789ABCDEF".charAt(c & 15));
            } else {
                out.append(c);
            }
        }
        return out.append('"');
    }
}
