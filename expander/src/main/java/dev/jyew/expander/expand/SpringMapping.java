package dev.jyew.expander.expand;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.expand.Endpoint.Input;
import dev.jyew.expander.expand.Endpoint.Place;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Reads a method's {@code @HttpExchange} or {@code @RequestMapping}, in any of their forms. */
record SpringMapping(RemoteInterface api, ExecutableElement method) {
    private static final String MAPPING = RemoteInterface.SPRING + "\\w+(Exchange|Mapping)";
    private static final String OF_SERVER =
            ".*\\.(CookieValue|RequestAttribute|SessionAttribute|AuthenticationPrincipal|CurrentSecurityContext)";
    private static final String SERVER_TYPES =
            "java\\.security\\.Principal|java\\.util\\.Locale|jakarta\\.servlet\\.http\\.Http.*"
                    + "|org\\.springframework\\..*\\.(Authentication|BindingResult|Errors|UriComponentsBuilder|WebRequest)";
    private static final Map<String, Place> PLACES = Map.of(
            "PathVariable", Place.PATH,
            "RequestParam", Place.QUERY,
            "RequestHeader", Place.HEADER,
            "RequestBody", Place.BODY,
            "RequestPart", Place.PART,
            "ModelAttribute", Place.MODEL);

    Endpoint read() {
        AnnotationMirror own = Annotations.matching(method, MAPPING)
                .findFirst()
                .orElseThrow(() -> api.refusal(
                        method, "it has no mapping", "Give it one such as @GetExchange, or make it a default method."));
        Optional<AnnotationMirror> outer = api.annotation(MAPPING);
        if (!texts(own, outer, "version").isEmpty()) {
            throw api.refusal(
                    method,
                    "only the server knows where its `version` goes",
                    "Put the version in the path, or in `headers`.");
        }
        String verb =
                Annotations.simpleName(own).replaceAll("Exchange|Mapping", "").toUpperCase(Locale.ROOT);
        return new Endpoint(
                Endpoint.Dialect.SPRING,
                verb.matches("HTTP|REQUEST")
                        ? texts(own, outer, "method").stream()
                                .findFirst()
                                .orElseThrow(() -> api.refusal(
                                        method,
                                        "its mapping names no HTTP method",
                                        "Use @GetExchange, @PostMapping or the like."))
                        : verb,
                RemoteInterface.join(outer.map(SpringMapping::pathOf).orElse(""), pathOf(own)),
                api.inputs(method, this::input),
                texts(own, outer, "contentType", "consumes").stream()
                        .findFirst()
                        .orElse(""),
                String.join(", ", texts(own, outer, "accept", "produces")),
                both(own, outer, "headers"),
                both(own, outer, "params"));
    }

    private static String pathOf(AnnotationMirror mapping) {
        return Annotations.texts(mapping, "value", "url", "path").stream()
                .findFirst()
                .orElse("");
    }

    /** The method's setting, or else the interface's. */
    private static List<String> texts(AnnotationMirror own, Optional<AnnotationMirror> outer, String... names) {
        List<String> texts = Annotations.texts(own, names);
        return texts.isEmpty() && outer.isPresent() ? Annotations.texts(outer.get(), names) : texts;
    }

    /**
     * The {@code name=value} conditions of the interface's and the method's mapping, which every request gets. Others,
     * such as {@code !name}, are left to the caller's arguments.
     */
    private static List<String> both(AnnotationMirror own, Optional<AnnotationMirror> outer, String name) {
        return Stream.concat(outer.stream(), Stream.of(own))
                .flatMap(mapping -> Annotations.texts(mapping, name).stream())
                .filter(condition -> condition.matches("[^!=]+=.*"))
                .toList();
    }

    private Input input(VariableElement parameter, TypeMirror type) {
        if (Annotations.matching(parameter, OF_SERVER).findAny().isPresent()
                || TypeNames.qualified(type).matches(SERVER_TYPES)) {
            return new Input(Place.SERVER, parameter.getSimpleName().toString(), parameter, type);
        }
        // Spring takes a plain value with no annotation from the query.
        if (Annotations.matching(parameter, "(?!jakarta|javax|org\\.jspecify).*")
                        .findAny()
                        .isEmpty()
                && TypeNames.of(type).matches("[a-z]+|java\\.(lang|math|time)\\.\\w+|java\\.util\\.UUID")) {
            return new Input(Place.QUERY, api.declaredName(method, parameter), parameter, type);
        }
        AnnotationMirror binding = Annotations.matching(parameter, RemoteInterface.SPRING + ".*")
                .filter(mirror -> PLACES.containsKey(Annotations.simpleName(mirror)))
                .findFirst()
                .orElseThrow(
                        () -> api.refusal(
                                method,
                                "nothing says where `" + parameter.getSimpleName() + "` goes",
                                "Give it @PathVariable, @RequestParam, @RequestHeader, @RequestBody, @RequestPart or @ModelAttribute."));
        refuseDatePattern(api, method, parameter);
        Place place = requireNonNull(PLACES.get(Annotations.simpleName(binding)));
        boolean isNamed = place != Place.BODY && place != Place.MODEL && !TypeScope.is(type, "java.util.Map");
        String name = Annotations.texts(binding, "value", "name").stream()
                .findFirst()
                .orElseGet(() -> isNamed || place == Place.PART ? api.declaredName(method, parameter) : "");
        return new Input(place, name, parameter, type);
    }

    static void refuseDatePattern(RemoteInterface api, ExecutableElement method, Element input) {
        if (Annotations.find(input, "org.springframework.format.annotation.DateTimeFormat")
                .filter(format -> Annotations.attribute(format, "iso").isEmpty())
                .isPresent()) {
            throw api.refusal(
                    method,
                    "`" + input.getSimpleName() + "` has a @DateTimeFormat of its own, but dates are sent in ISO form",
                    "Remove the annotation, or give it `iso`.");
        }
    }
}
