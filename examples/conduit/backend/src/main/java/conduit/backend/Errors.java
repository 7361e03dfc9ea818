package conduit.backend;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.core.MethodParameter;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Gives errors the form that the specification has. */
@RestControllerAdvice
class Errors implements ResponseBodyAdvice<ProblemDetail> {
    /** Two requests at once have both found a name or a slug free. */
    @ExceptionHandler
    ProblemDetail raced(DuplicateKeyException duplicate) {
        ProblemDetail problem = ProblemDetail.forStatus(HttpStatus.UNPROCESSABLE_CONTENT);
        problem.setProperty("errors", Map.of("name", List.of("has just been taken")));
        return problem;
    }

    @Override
    public boolean supports(MethodParameter result, Class<? extends HttpMessageConverter<?>> converter) {
        return result.getParameterType() == ProblemDetail.class;
    }

    /** Names a field {@code title}, and not {@code article.title}. */
    @Override
    public ProblemDetail beforeBodyWrite(ProblemDetail problem, MethodParameter result, MediaType type,
            Class<? extends HttpMessageConverter<?>> converter, ServerHttpRequest request, ServerHttpResponse response) {
        if (problem.getProperties() != null && problem.getProperties().get("errors") instanceof Map<?, ?> errors) {
            var plain = new TreeMap<String, Object>();
            errors.forEach((path, messages) -> plain.put(path.toString().replaceFirst("^(user|article|comment)\\.", ""), messages));
            problem.setProperty("errors", plain);
        }
        return problem;
    }
}
