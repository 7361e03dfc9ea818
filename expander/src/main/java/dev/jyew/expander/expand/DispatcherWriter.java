package dev.jyew.expander.expand;

import dev.jyew.expander.syntax.JavaText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes what {@code Dispatcher.of} becomes: a switch over the interface's methods, so that no other can be reached. */
final class DispatcherWriter {
    private final RemoteInterface api;
    private final CaveatCollector caveats;
    private final CodecWriter codecs;
    private final ValidatorWriter validator;

    DispatcherWriter(RemoteInterface api, CaveatCollector caveats) {
        this.api = api;
        this.caveats = caveats;
        codecs = CodecWriter.inClass(caveats);
        validator = new ValidatorWriter(caveats, "A Dispatcher does not check", "Check it in the implementation.");
    }

    String write() {
        if (api.dialect != Endpoint.Dialect.NONE) {
            throw new Refusal(
                    "A Dispatcher cannot serve `" + api.element.getSimpleName()
                            + "`, which has the annotations of another server.",
                    "Let a controller or a resource implement it, or remove the annotations.");
        }
        String cases = api.methods().stream()
                .map(method -> caveats.orRefuse(method, () -> caseOf(method)))
                .collect(Collectors.joining());
        String name = TypeNames.of(api.type);
        return "dev.jyew.internal.Dispatch.<" + name + ">dispatcher(" + JavaText.quote(api.plainPath())
                + ", () -> new dev.jyew.internal.Dispatch<" + name
                + ">() { @java.lang.Override protected java.lang.String call("
                + name
                + " $api, java.lang.String $method) throws java.lang.Exception { var $checks = this.checks; switch ($method) { "
                + cases + "default: return null; } } " + validator.members() + codecs.declarations.members() + "}";
    }

    private String caseOf(ExecutableElement method) {
        StringBuilder code = new StringBuilder();
        List<String> arguments = new ArrayList<>();
        for (Endpoint.Input input : api.endpoint(method).inputs()) {
            String variable = "$" + arguments.size();
            arguments.add(variable);
            code.append(TypeNames.of(input.type()) + " " + variable + " = argument(" + JavaText.quote(input.name())
                            + ", " + codec(input.type(), method) + ", "
                            + !input.type().getKind().isPrimitive() + "); ")
                    .append(validator.parameter(input.parameter(), input.type(), variable));
        }
        String call = "$api." + method.getSimpleName() + "(" + String.join(", ", arguments) + ")";
        TypeMirror result = api.resultOf(method);
        return "case " + JavaText.quote(method.getSimpleName().toString()) + ": { " + code
                + "if (!isValid()) return \"\"; "
                + (result.getKind() == TypeKind.VOID || TypeScope.is(result, "java.lang.Void")
                        ? call + "; return \"\"; "
                        : "return dev.jyew.format.Json.encode(" + codec(result, method) + ", " + call + "); ")
                + "} ";
    }

    private String codec(TypeMirror type, ExecutableElement method) {
        return codecs.codec(codecs.boxed(type), api.nameOf(method));
    }
}
