package dev.jyew.spring;

import dev.jyew.form.InvalidFieldException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.http.ProblemDetail;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.HandlerMethodValidationException;

/** Names the fields in the answer to an invalid request, which Spring leaves out by default. The application's own advice wins. */
@RestControllerAdvice(annotations = RestController.class)
final class FieldErrorAdvice {
    private final int status;

    FieldErrorAdvice(int status) {
        this.status = status;
    }

    @ExceptionHandler
    ProblemDetail invalidField(InvalidFieldException invalid) {
        return problem(Map.of(invalid.field(), List.of(invalid.getMessage())));
    }

    @ExceptionHandler
    ProblemDetail invalidBody(BindException invalid) {
        Map<String, List<String>> errors = new TreeMap<>();
        invalid.getAllErrors().forEach(error -> add(errors, "", error));
        return problem(errors);
    }

    @ExceptionHandler
    ProblemDetail invalidParameters(HandlerMethodValidationException invalid) {
        if (invalid.isForReturnValue()) {
            throw invalid;
        }
        Map<String, List<String>> errors = new TreeMap<>();
        for (ParameterValidationResult result : invalid.getParameterValidationResults()) {
            String item = result.getContainerIndex() == null ? "" : "[" + result.getContainerIndex() + "]";
            String name = result instanceof ParameterErrors
                    ? ""
                    : Objects.toString(result.getMethodParameter().getParameterName(), "");
            result.getResolvableErrors().forEach(error -> add(errors, name + item, error));
        }
        invalid.getCrossParameterValidationResults().forEach(error -> add(errors, "", error));
        return problem(errors);
    }

    private static void add(Map<String, List<String>> errors, String owner, MessageSourceResolvable error) {
        String path =
                error instanceof FieldError field ? owner + (owner.isEmpty() ? "" : ".") + field.getField() : owner;
        // The message of a failed conversion names Java classes.
        boolean isTechnical = error instanceof FieldError field && field.isBindingFailure();
        errors.computeIfAbsent(path, unused -> new ArrayList<>())
                .add(isTechnical || error.getDefaultMessage() == null ? "is not valid" : error.getDefaultMessage());
    }

    ProblemDetail problem(Map<String, List<String>> errors) {
        ProblemDetail problem = ProblemDetail.forStatus(status);
        problem.setProperty("errors", errors);
        return problem;
    }
}
