package dev.jyew.spring;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.HandlerMethod;

/** As {@link FieldErrorAdvice}, for a controller with {@code @Validated}, whose parameters Spring checks in another way. */
@RestControllerAdvice(annotations = RestController.class)
final class ValidatedControllerAdvice {
    private final FieldErrorAdvice advice;

    ValidatedControllerAdvice(FieldErrorAdvice advice) {
        this.advice = advice;
    }

    @ExceptionHandler
    ProblemDetail invalidParameters(ConstraintViolationException invalid, HandlerMethod handler) {
        Map<String, List<String>> errors = new TreeMap<>();
        for (ConstraintViolation<?> violation : invalid.getConstraintViolations()) {
            // A violation in a service, an entity or a result is the application's fault, and not the request's.
            if (violation.getExecutableParameters() == null
                    || !handler.getBeanType().isInstance(violation.getRootBean())) {
                throw invalid;
            }
            String withoutMethod = violation.getPropertyPath().toString().replaceFirst("^[^.]*\\.", "");
            errors.computeIfAbsent(withoutMethod, unused -> new ArrayList<>()).add(violation.getMessage());
        }
        return advice.problem(errors);
    }
}
