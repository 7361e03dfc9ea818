package dev.jyew.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.data.Dispatcher;
import dev.jyew.form.InvalidFieldException;
import dev.jyew.form.Violation;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Json;
import dev.jyew.format.Value;
import dev.jyew.internal.form.ErrorReport;
import dev.jyew.services.HttpException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Guards a {@link Dispatch}: it checks the request, and turns every outcome into an answer. */
record JsonDispatcher<A>(String path, Supplier<Dispatch<A>> dispatches, A implementation, int maxBytes)
        implements Dispatcher {
    static final int DEFAULT_LIMIT = 1 << 20;

    @Override
    public Dispatcher limit(int bytes) {
        return new JsonDispatcher<>(path, dispatches, implementation, bytes);
    }

    @Override
    public Answer handle(String requested, @Nullable String contentType, InputStream body) {
        // A form on another site can send any body with the visitor's cookies, but not this content type.
        if (contentType == null || !contentType.split(";", 2)[0].strip().equalsIgnoreCase("application/json")) {
            return problem(415, "The Content-Type must be application/json.");
        }
        Map<String, Value> arguments;
        try {
            byte[] bytes = body.readNBytes(maxBytes);
            if (body.read() >= 0) {
                return problem(413, "The body is larger than " + maxBytes + " bytes.");
            }
            arguments = Json.FORMAT
                    .read(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString())
                    .asObject();
        } catch (IOException | DecodeException unreadable) {
            return problem(400, "The body must be a JSON object, in UTF-8.");
        }
        int start = requested.lastIndexOf(path + "/");
        return call(start < 0 ? "" : requested.substring(start + path.length() + 1), arguments);
    }

    private Answer call(String method, Map<String, Value> arguments) {
        Dispatch<A> dispatch = dispatches.get();
        try {
            String json = dispatch.call(implementation, method, arguments);
            if (json == null) {
                return problem(404, "There is no such method.");
            }
            return dispatch.isValid() ? answer(json.isEmpty() ? 204 : 200, json) : invalid(dispatch.checks.violations);
        } catch (Dispatch.BadRequest refused) {
            return problem(400, String.valueOf(refused.getMessage()));
        } catch (InvalidFieldException refused) {
            return invalid(List.of(new Violation(refused.field(), refused.getMessage())));
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            if (thrown instanceof HttpException refusal && refusal.status() != 0) {
                return answer(refusal.status(), refusal.body());
            }
            System.getLogger(Dispatcher.class.getName())
                    .log(System.Logger.Level.ERROR, path + "/" + method + " failed", thrown);
            return answer(500, "");
        }
    }

    private static Answer invalid(List<Violation> violations) {
        return answer(ErrorReport.STATUS, ErrorReport.write(violations));
    }

    private static Answer problem(int status, String detail) {
        return answer(status, Json.FORMAT.write(Value.of(Map.of("detail", Value.of(detail)))));
    }

    private static Answer answer(int status, String json) {
        return new Answer(status, json.getBytes(UTF_8));
    }
}
