package dev.jyew.internal.form;

import static java.util.Objects.requireNonNull;

import dev.jyew.form.InvalidFieldException;
import dev.jyew.form.Violation;
import dev.jyew.format.DecodeException;
import dev.jyew.format.Json;
import dev.jyew.format.Value;
import dev.jyew.services.HttpException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a backend's answer says was wrong with a form. Ours is {@code {"errors": {"title": ["must not be blank"]}}}. It also
 * reads a list of objects that each have a path and a message, as Spring, Jersey, Quarkus and RFC 9457 send it, and a flat map.
 */
public final class ErrorReport {
    public static final int STATUS = 422;

    private static final String[] LISTS = {"errors", "violations", "fieldErrors"};
    private static final String[] PATHS = {"field", "pointer", "path"};
    private static final String[] MESSAGES = {"defaultMessage", "detail", "message"};

    final List<Violation> violations = new ArrayList<>();

    /** The answer's own explanation, if it is meant for the visitor. */
    @Nullable
    String detail;

    ErrorReport(Throwable failure) {
        if (failure instanceof InvalidFieldException invalid) {
            violations.add(new Violation(invalid.field(), invalid.getMessage()));
        } else if (failure instanceof HttpException answer && answer.status() / 100 == 4) {
            try {
                read(Json.FORMAT.read(answer.body()));
            } catch (DecodeException other) {
                // An answer in another format names no fields.
            }
        }
    }

    public static String write(List<Violation> violations) {
        Map<String, Value> byPath = new LinkedHashMap<>();
        for (Violation violation : violations) {
            byPath.computeIfAbsent(violation.path(), path -> Value.of(new ArrayList<>()))
                    .asList()
                    .add(Value.of(violation.message()));
        }
        return Json.FORMAT.write(Value.of(Collections.singletonMap("errors", Value.of(byPath))));
    }

    private void read(Value body) {
        if (body.kind() == Value.Kind.LIST) {
            readErrors(body);
            return;
        }
        Map<String, Value> fields = body.asObject();
        detail = firstText(fields, MESSAGES);
        for (String name : LISTS) {
            if (fields.containsKey(name)) {
                readErrors(requireNonNull(fields.get(name)));
                return;
            }
        }
        if (detail == null && !fields.containsKey("status") && !fields.containsKey("error")) {
            readErrors(body);
        }
    }

    private void readErrors(Value errors) {
        if (errors.kind() == Value.Kind.OBJECT) {
            errors.asObject().forEach(this::add);
            return;
        }
        for (Value error : errors.asList()) {
            Map<String, Value> fields =
                    error.kind() == Value.Kind.OBJECT ? error.asObject() : Collections.singletonMap("message", error);
            String path = firstText(fields, PATHS);
            String message = firstText(fields, MESSAGES);
            if (message != null) {
                violations.add(new Violation(path == null ? "" : path, message));
            }
        }
    }

    private void add(String path, Value messages) {
        if (messages.kind() == Value.Kind.LIST) {
            messages.asList().forEach(message -> add(path, message));
        } else if (messages.kind() == Value.Kind.STRING) {
            violations.add(new Violation(path, messages.asString()));
        }
    }

    private static @Nullable String firstText(Map<String, Value> fields, String[] names) {
        for (String name : names) {
            Value value = fields.get(name);
            if (value != null
                    && value.kind() == Value.Kind.STRING
                    && !value.asString().isEmpty()) {
                return value.asString();
            }
        }
        return null;
    }
}
