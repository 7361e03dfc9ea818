package dev.jyew.testing;

import dev.jyew.form.InvalidFieldException;
import dev.jyew.form.Violation;
import dev.jyew.internal.dom.Reply;
import dev.jyew.internal.form.ErrorReport;
import dev.jyew.internal.memory.MemoryReply;
import dev.jyew.internal.memory.MethodCall;
import dev.jyew.internal.platform.Platform;
import dev.jyew.services.HttpException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/** Answers the calls of a remote interface from a plain object, as a server that runs the object would. */
final class RemoteStub {
    private static final int OK = 200;
    private static final int SERVER_ERROR = 500;

    private RemoteStub() {}

    static Reply answer(MethodCall call, Object implementation) {
        try {
            Object result = call.callOn(implementation);
            return result != null && result.getClass().getName().equals("org.springframework.http.ResponseEntity")
                    ? ofEntity(call, result)
                    : new MemoryReply(OK, call.bodyOf(result), List.of());
        } catch (HttpException refusal) {
            return new MemoryReply(refusal.status(), refusal.body());
        } catch (InvalidFieldException invalid) {
            return new MemoryReply(
                    ErrorReport.STATUS,
                    ErrorReport.write(List.of(new Violation(invalid.field(), invalid.getMessage()))));
        } catch (Error failed) {
            throw failed;
        } catch (Throwable thrown) {
            Platform.log("error", "The stub of " + call.type.getSimpleName() + " threw " + thrown);
            return new MemoryReply(SERVER_ERROR, "");
        }
    }

    /** By reflection, since the framework does not depend on Spring. */
    private static Reply ofEntity(MethodCall call, Object entity) throws ReflectiveOperationException {
        Method getStatus = entity.getClass().getMethod("getStatusCode");
        Method getHeaders = entity.getClass().getMethod("getHeaders");
        List<String> headers = new ArrayList<>();
        BiConsumer<String, List<String>> add =
                (name, values) -> Collections.addAll(headers, name, String.join(", ", values));
        getHeaders.getReturnType().getMethod("forEach", BiConsumer.class).invoke(getHeaders.invoke(entity), add);
        return new MemoryReply(
                (Integer) getStatus.getReturnType().getMethod("value").invoke(getStatus.invoke(entity)),
                call.bodyOf(entity.getClass().getMethod("getBody").invoke(entity)),
                headers);
    }
}
