package dev.jyew.internal;

import dev.jyew.format.DecodeException;
import dev.jyew.format.Value;
import dev.jyew.internal.platform.Platform;
import dev.jyew.router.Routes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@code Routes.of} becomes. The compiler adds the routes, the most specific first, having checked their paths. */
public final class RouteTable<R> implements Routes<R> {
    private static final String ANYTHING = "*";
    private static final String REST = "...}";

    private final List<Entry<? extends R>> entries = new ArrayList<>();

    public <T extends R> void add(String path, Class<T> type, RecordCodec<T> codec) {
        entries.add(new Entry<>(split(path, '/'), type, codec));
    }

    /** The parts that are not empty. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = upTo(text, separator, start);
            if (end > start) {
                parts.add(text.substring(start, end));
            }
        }
        return parts;
    }

    private static int upTo(String text, char separator, int start) {
        int index = text.indexOf(separator, start);
        return index < 0 ? text.length() : index;
    }

    @Override
    public Optional<R> parse(String url) {
        String wanted = url.substring(0, upTo(url, '#', 0));
        int pathEnd = upTo(wanted, '?', 0);
        List<String> segments = split(wanted.substring(0, pathEnd), '/');
        for (int i = 0; i < segments.size(); i++) {
            segments.set(i, Platform.decodeUrl(segments.get(i)));
        }
        for (Entry<? extends R> entry : entries) {
            R route =
                    entry.match(segments, query(wanted.substring(Math.min(wanted.length(), pathEnd + 1)), entry.codec));
            if (route != null) {
                return Optional.of(route);
            }
        }
        return Optional.empty();
    }

    private static Map<String, Value> query(String text, RecordCodec<?> codec) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (String pair : split(text.replace('+', ' '), '&')) {
            int equals = upTo(pair, '=', 0);
            String name = Platform.decodeUrl(pair.substring(0, equals));
            Value value = Value.untyped(Platform.decodeUrl(pair.substring(Math.min(pair.length(), equals + 1))));
            if (equals + 1 >= pair.length() && !codec.accepts(name, value)) {
                // A GET form sends a field that was left empty as `page=`.
                continue;
            }
            Value earlier = fields.put(name, value);
            if (earlier != null) {
                List<Value> all = new ArrayList<>(earlier.asList());
                all.add(value);
                fields.put(name, Value.of(all));
            }
        }
        return fields;
    }

    private Entry<? extends R> entryOf(Object route) {
        for (Entry<? extends R> entry : entries) {
            if (entry.type == route.getClass()) {
                return entry;
            }
        }
        throw new IllegalArgumentException(
                "A <Link>, <Redirect> or Navigator takes a route or a URL, but was given an instance of "
                        + route.getClass().getName());
    }

    @Override
    public String url(R route) {
        return entryOf(route).url(route);
    }

    @Override
    public boolean isNotFound(R route) {
        return entryOf(route).pattern.contains(ANYTHING);
    }

    private static final class Entry<T> {
        final List<String> pattern;
        final Class<T> type;
        final RecordCodec<T> codec;

        Entry(List<String> pattern, Class<T> type, RecordCodec<T> codec) {
            this.pattern = pattern;
            this.type = type;
            this.codec = codec;
        }

        private static String parameter(String part) {
            return part.substring(1, part.length() - (part.endsWith(REST) ? REST.length() : 1));
        }

        @Nullable
        T match(List<String> segments, Map<String, Value> fields) {
            int at = 0;
            for (String part : pattern) {
                String text = at < segments.size() ? segments.get(at++) : null;
                if (part.equals(ANYTHING) || part.endsWith(REST)) {
                    for (text = text == null ? "" : text; at < segments.size(); at++) {
                        text += "/" + segments.get(at);
                    }
                } else if (text == null || (!part.startsWith("{") && !part.equals(text))) {
                    return null;
                }
                if (part.startsWith("{")) {
                    fields.put(parameter(part), Value.untyped(text));
                }
            }
            try {
                return at == segments.size() ? codec.decode(Value.of(fields)) : null;
            } catch (DecodeException unfit) {
                return null;
            }
        }

        String url(Object given) {
            T route = type.cast(given);
            Map<String, Value> fields = codec.encode(route).asObject();
            StringBuilder url = new StringBuilder();
            for (String part : pattern) {
                String text = part.startsWith("{")
                        ? textOf(fields.remove(parameter(part)))
                        : part.equals(ANYTHING) ? "not-found" : part;
                for (String segment : part.endsWith(REST) ? split(text, '/') : Collections.singletonList(text)) {
                    url.append('/').append(Platform.encodeUrl(checked(segment, part)));
                }
            }
            url.append(url.length() == 0 ? "/" : "");
            char separator = '?';
            for (Map.Entry<String, Value> field : fields.entrySet()) {
                Value value = field.getValue();
                if (value.kind() != Value.Kind.NULL && !codec.isAbsent(route, field.getKey())) {
                    for (Value item :
                            value.kind() == Value.Kind.LIST ? value.asList() : Collections.singletonList(value)) {
                        url.append(separator).append(Platform.encodeUrl(field.getKey()));
                        url.append('=').append(Platform.encodeUrl(item.asText()));
                        separator = '&';
                    }
                }
            }
            return url.toString();
        }

        private static String textOf(@Nullable Value value) {
            return value == null || value.kind() == Value.Kind.NULL ? "" : value.asText();
        }

        /** Rejects an empty, {@code .} or {@code ..} path segment, since the URL would then lead to another route. */
        private String checked(String text, String part) {
            if (text.isEmpty() || text.equals(".") || text.equals("..")) {
                throw new IllegalArgumentException(part + " of " + type.getName() + " cannot be `" + text
                        + "` in a path. Make it a query parameter.");
            }
            return text;
        }
    }
}
