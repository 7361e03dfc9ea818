package dev.jyew.internal;

import dev.jyew.Async;
import dev.jyew.format.Codec;
import dev.jyew.format.Json;
import dev.jyew.format.Value;
import dev.jyew.internal.binding.AnyFile;
import dev.jyew.internal.data.Multipart;
import dev.jyew.internal.platform.Platform;
import dev.jyew.services.Http;
import dev.jyew.services.HttpResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The request for one call of a remote method. The generated method describes it, part by part. */
public final class RemoteCall {
    private static final String JSON = "application/json";

    /** Makes the backend's own type for a whole response, such as Spring's {@code ResponseEntity}. */
    public interface Entity<T> {
        Object of(int status, Map<String, String> headers, @Nullable T body);
    }

    private final StringBuilder path = new StringBuilder();
    private final List<UnaryOperator<Http>> steps = new ArrayList<>();
    private final List<Object> parts = new ArrayList<>();
    private final Map<String, Value> arguments = new LinkedHashMap<>();
    private Function<Http, Async<?>> read = Http::text;
    private Function<String, ? extends @Nullable Object> decode = text -> text;
    private @Nullable Codec<?> resultCodec;
    private String name = "";
    private String method = "";

    private int calls;
    private @Nullable Object placeholder;
    private @Nullable RuntimeException problem;

    RemoteCall() {}

    /** {@code javaName} is the interface's and the method's, for messages. */
    public void begin(String javaName, String httpMethod) {
        name = javaName;
        method = httpMethod;
        calls++;
    }

    /** Notes what the generated method returns to the lambda, which must pass it on unchanged. */
    public <T> T placeholder(T value) {
        placeholder = value;
        return value;
    }

    void requireOnlyCall(@Nullable Object returned) {
        if (calls != 1 || (returned != null && !returned.equals(placeholder))) {
            throw new IllegalArgumentException(
                    "A Remote's lambda must call one method of the interface and nothing else,"
                            + " as in `api -> api.find(slug)`. To use the result, call `map` on the Async.");
        }
    }

    /** What a default method with no mapping throws. Its code would see placeholders in place of the server's answers. */
    public IllegalArgumentException notARequest(String javaName) {
        return new IllegalArgumentException(javaName + " is a default method, and not a request.");
    }

    private void refuse(String parameter, String reason) {
        problem = new IllegalArgumentException("`" + parameter + "` of " + name + " " + reason);
    }

    private static String textOf(Object value) {
        return value instanceof Enum<?> constant ? constant.name() : value.toString();
    }

    /** The texts of a single value, an {@code Optional} or a collection. Null has none. */
    private static List<String> textsOf(@Nullable Object value) {
        List<String> texts = new ArrayList<>();
        Object plain = value instanceof Optional<?> optional ? optional.orElse(null) : value;
        if (plain instanceof Collection<?> items) {
            for (Object item : items) {
                texts.addAll(textsOf(item));
            }
        } else if (plain != null) {
            texts.add(textOf(plain));
        }
        return texts;
    }

    public <T> @Nullable List<T> list(T @Nullable [] items) {
        return items == null ? null : Arrays.asList(items);
    }

    /** The text of a value whose type has a codec of its own. */
    public <T> @Nullable String text(Codec<T> codec, @Nullable T value) {
        return value == null ? null : codec.encode(value).asText();
    }

    /** Adds one segment to the path, from alternating literal text and values. */
    public void segment(String template, @Nullable Object... pieces) {
        String segment = "";
        for (int i = 0; i < pieces.length; i++) {
            Object piece = pieces[i];
            if (piece == null) {
                refuse(template, "is part of a path, so it cannot be null.");
                return;
            }
            segment += i % 2 == 0 ? textOf(piece) : Platform.encodeUrl(textOf(piece));
        }
        if (segment.isEmpty() || segment.equals(".") || segment.equals("..")) {
            refuse(template, "cannot be `" + segment + "`, since the path would then lead elsewhere.");
        }
        path.append('/').append(segment);
    }

    public void path(String literal) {
        path.append(literal);
    }

    public void query(String parameter, @Nullable Object value) {
        for (String text : textsOf(value)) {

            steps.add(request -> request.query(parameter, text));
        }
    }

    public void queries(@Nullable Map<String, ?> values) {
        if (values != null) {
            values.forEach(this::query);
        }
    }

    /** Returns a list as Spring reads it back whole. Spring splits a lone value at commas, and reads "" as no items. */
    public @Nullable Object springList(String parameter, @Nullable Object list) {
        List<String> texts = textsOf(list);
        String lone = texts.size() == 1 ? texts.get(0) : "a";
        if (lone.isEmpty() || lone.indexOf(',') >= 0 || !lone.equals(lone.trim())) {
            refuse(
                    parameter,
                    "has the one item \"" + lone + "\", which Spring would split or trim. Send it in a body.");
        }
        return texts.isEmpty() && list instanceof Collection ? "" : texts;
    }

    public void header(String header, @Nullable Object value) {
        for (String text : textsOf(value)) {
            steps.add(request -> request.header(header, text));
        }
    }

    /** Adds a field to a URL-encoded form. */
    public void field(String field, @Nullable Object value) {
        for (String text : textsOf(value)) {
            steps.add(request -> request.field(field, text));
        }
    }

    /** Checks a parameter that the server fills in, such as the user. */
    public void ofServer(String parameter, @Nullable Object value) {
        if (value != null) {
            refuse(parameter, "is not sent, since the server supplies it. Pass null.");
        }
    }

    /** Makes the body multipart, even if it gets no parts. */
    public void multipart() {
        steps.add(request -> request.body(new AnyFile(new Multipart(parts))));
    }

    /** Adds text, a file, or a collection or an {@code Optional} of those, to a multipart body. */
    public void part(String part, @Nullable Object value) {
        Object plain = value instanceof Optional<?> optional ? optional.orElse(null) : value;
        if (plain instanceof Collection<?> items) {
            items.forEach(item -> part(part, item));
        } else if (plain != null) {
            parts.add(part);
            parts.add(plain instanceof Upload upload ? upload.file : textOf(plain));
        }
    }

    public <T> void jsonPart(String part, Codec<T> codec, @Nullable T value) {
        if (value != null) {
            parts.add(part);
            parts.add(Collections.singletonList(Json.encode(codec, value)));
        }
    }

    public <T> void jsonBody(String contentType, Codec<T> codec, @Nullable T value) {
        textBody(contentType, value == null ? null : Json.encode(codec, value));
    }

    public void textBody(String contentType, @Nullable String text) {
        header("Content-Type", contentType);
        if (text != null) {

            steps.add(request -> request.body(text));
        }
    }

    public void bytesBody(String contentType, byte @Nullable [] bytes) {
        header("Content-Type", contentType);
        if (bytes != null) {
            byte[] copy = bytes.clone();
            steps.add(request -> request.body(copy));
        }
    }

    /** Adds an argument of a method with no annotations. {@link #argumentsBody} follows the last. */
    public <T> void argument(String parameter, Codec<T> codec, @Nullable T value) {
        arguments.put(parameter, Codecs.encodeNullable(codec, value));
    }

    public void argumentsBody() {
        jsonBody(JSON, Codecs.value(), Value.of(arguments));
    }

    /** Reads the result as JSON. With {@code mayBeAbsent}, an empty answer is null or an empty {@code Optional}. */
    public void readJson(Codec<?> codec, boolean mayBeAbsent) {
        resultCodec = codec;
        decode = text -> {
            Value value = text.isEmpty() ? Value.NULL : Json.FORMAT.read(text);
            return mayBeAbsent && value.kind() == Value.Kind.NULL ? codec.absent() : codec.decode(value);
        };
        read = request -> request.text().map(decode::apply);
    }

    public void readNothing() {
        decode = text -> null;
        read = request -> request.text().map(decode::apply);
    }

    public void readBytes() {
        read = request -> request.response().map(HttpResponse::bytes);
    }

    /** Wraps the bytes of the result, with the status and the headers. */
    public void readBytesEntity(Entity<byte[]> entity) {
        read = request ->
                request.response().map(response -> entity.of(response.status(), response.headers(), response.bytes()));
    }

    /** Wraps a result that is text, JSON or nothing, with the status and the headers. */
    @SuppressWarnings("unchecked") // The generated method has chosen the decoder for T.
    public <T> void readEntity(Entity<T> entity) {
        read = request -> request.embeddedResponse()
                .map(whole -> entity.of(whole.status(), whole.headers(), (T) decode.apply(whole.body())));
    }

    Async<?> send(Http.Client client) {
        if (problem != null) {
            return Async.failed(problem);
        }
        Http request = client.request(method, path.toString());
        for (UnaryOperator<Http> step : steps) {
            request = step.apply(request);
        }
        return read.apply(request);
    }

    /** The JSON that a server would send for a result, or null if the result is not sent as JSON. */
    @SuppressWarnings("unchecked") // The result comes from the same method as the codec.
    @Nullable
    String encodeResult(Object result) {
        return resultCodec == null ? null : Json.encode((Codec<Object>) resultCodec, result);
    }
}
