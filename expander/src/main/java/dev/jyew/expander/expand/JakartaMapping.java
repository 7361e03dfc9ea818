package dev.jyew.expander.expand;

import dev.jyew.expander.expand.Endpoint.Input;
import dev.jyew.expander.expand.Endpoint.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Reads a method's annotations of Jakarta REST. */
record JakartaMapping(RemoteInterface api, ExecutableElement method) {
    private static final Map<String, Place> PLACES = Map.of(
            "PathParam", Place.PATH,
            "QueryParam", Place.QUERY,
            "HeaderParam", Place.HEADER,
            "FormParam", Place.FIELD,
            "CookieParam", Place.SERVER,
            "Context", Place.SERVER);

    Endpoint read() {
        String verb = Annotations.matching(method, RemoteInterface.JAKARTA + "[A-Z]+")
                .map(Annotations::simpleName)
                .findFirst()
                .orElseThrow(() -> api.refusal(
                        method, "it names no HTTP method", "Give it one such as @GET, or make it a default method."));
        return new Endpoint(
                Endpoint.Dialect.JAKARTA,
                verb,
                RemoteInterface.join(pathOf(outer("Path")), pathOf(own("Path"))),
                api.inputs(method, this::input),
                mediaTypes("Consumes").stream().findFirst().orElse("").split(",")[0],
                String.join(", ", mediaTypes("Produces")),
                List.of(),
                List.of());
    }

    private Optional<AnnotationMirror> own(String name) {
        return Annotations.matching(method, RemoteInterface.JAKARTA + name).findFirst();
    }

    private Optional<AnnotationMirror> outer(String name) {
        return api.annotation(RemoteInterface.JAKARTA + name);
    }

    private static String pathOf(Optional<AnnotationMirror> path) {
        return path.map(mirror -> String.join("", Annotations.texts(mirror, "value")))
                .orElse("");
    }

    private List<String> mediaTypes(String name) {
        return own(name)
                .or(() -> outer(name))
                .map(mirror -> Annotations.texts(mirror, "value"))
                .orElse(List.of());
    }

    private Input input(VariableElement parameter, TypeMirror type) {
        AnnotationMirror binding = Annotations.matching(
                        parameter, RemoteInterface.JAKARTA + "(?!DefaultValue|Encoded).*")
                .findFirst()
                .orElse(null);
        if (binding == null) {
            return new Input(Place.BODY, "", parameter, type);
        }
        Place place = PLACES.get(Annotations.simpleName(binding));
        if (place == null) {
            throw api.refusal(
                    method,
                    "@" + Annotations.simpleName(binding) + " is not supported",
                    "Use @PathParam, @QueryParam, @HeaderParam or @FormParam, or no annotation for the body.");
        }
        String name = Annotations.texts(binding, "value").stream()
                .findFirst()
                .orElse(parameter.getSimpleName().toString());
        return new Input(place, name, parameter, type);
    }
}
