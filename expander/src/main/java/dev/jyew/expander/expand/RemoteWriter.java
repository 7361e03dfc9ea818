package dev.jyew.expander.expand;

import dev.jyew.expander.syntax.JavaText;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes what {@code Remote.of} becomes: an implementation of the interface whose methods describe their requests. */
final class RemoteWriter {
    private static final String ENTITY = "org.springframework.http.ResponseEntity";

    /** The methods of a file's type that the framework's {@code Upload} has. */
    private static final Set<String> OF_UPLOAD = Set.of(
            "getOriginalFilename",
            "getFileName",
            "getContentType",
            "getSize",
            "isEmpty",
            "getBytes",
            "getInputStream",
            "getContent");

    private final RemoteInterface api;
    private final CaveatCollector caveats;
    private final TypeScope scope;
    private final CodecWriter codecs;
    private final Map<String, DeclaredType> fileTypes = new TreeMap<>();

    RemoteWriter(RemoteInterface api, CaveatCollector caveats) {
        this.api = api;
        this.caveats = caveats;
        scope = caveats.scope();
        codecs = CodecWriter.inClass(caveats);
    }

    String write() {
        String methods = api.methods().stream()
                .map(method -> caveats.orRefuse(method, () -> method(method)))
                .collect(Collectors.joining());
        String helpers = api.helpers().stream()
                .map(helper -> header(api.type, helper) + " { throw $call.notARequest("
                        + JavaText.quote(api.nameOf(helper)) + "); } ")
                .collect(Collectors.joining());
        String name = TypeNames.of(api.type);
        return "dev.jyew.internal.RemoteProxy.<" + name + ">of(" + name + ".class, $call -> new " + name + "() { "
                + methods + helpers + codecs.declarations.members() + "}, " + uploads() + ")";
    }

    private String method(ExecutableElement method) {
        Endpoint endpoint = api.endpoint(method);
        TypeMirror result = api.resultOf(method);
        RequestWriter request =
                new RequestWriter(api, method, endpoint, codecs, file -> fileTypes.put(TypeNames.of(file), file));
        return header(api.type, method) + " { $call.begin(" + JavaText.quote(api.nameOf(method)) + ", "
                + JavaText.quote(endpoint.verb()) + "); " + request.write() + response(method, endpoint, result)
                + (result.getKind() == TypeKind.VOID
                        ? ""
                        : result.getKind().isPrimitive()
                                ? "return $call.placeholder(" + TypeNames.zeroOf(result) + "); "
                                : "return null; ")
                + "} ";
    }

    /** Declares an overriding method, whose parameters are {@code $0}, {@code $1} and so on. */
    private String header(DeclaredType owner, ExecutableElement method) {
        List<TypeMirror> types = scope.parameterTypes(owner, method);
        return "@java.lang.Override @java.lang.SuppressWarnings({\"deprecation\", \"removal\", \"overrides\"}) public "
                + (method.getTypeParameters().isEmpty()
                        ? ""
                        : method.getTypeParameters().stream()
                                .map(variable -> variable + " extends "
                                        + variable.getBounds().stream()
                                                .map(TypeNames::of)
                                                .collect(Collectors.joining(" & ")))
                                .collect(Collectors.joining(", ", "<", "> ")))
                + TypeNames.of(scope.valueType(owner, method)) + " " + method.getSimpleName()
                + IntStream.range(0, types.size())
                        .mapToObj(i -> TypeNames.of(types.get(i)) + " $" + i)
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    private String response(ExecutableElement method, Endpoint endpoint, TypeMirror result) {
        boolean isEntity = TypeScope.is(result, ENTITY);
        TypeMirror body = isEntity ? TypeNames.argument(result, 0) : result;
        if (body == null
                || body.getKind() == TypeKind.WILDCARD
                || TypeNames.qualified(body).matches(RemoteInterface.JAKARTA + "core\\.Response")) {
            throw api.refusal(
                    method,
                    "its result does not say what the body is",
                    "Return the body's own type, or a ResponseEntity of it.");
        }
        boolean isRaw = endpoint.dialect() != Endpoint.Dialect.NONE;
        String accept = endpoint.produces();
        String read;
        if (body.getKind() == TypeKind.VOID || TypeScope.is(body, "java.lang.Void")) {
            read = "$call.readNothing(); ";
        } else if (isRaw && TypeNames.of(body).equals("byte[]")) {
            return accept(accept) + (isEntity ? "$call.readBytesEntity(" + entity() + "); " : "$call.readBytes(); ");
        } else if (isRaw && TypeScope.is(body, "java.lang.String")) {
            read = "";
        } else if (accept.isEmpty() || accept.matches(".*(json|\\*).*")) {
            accept = Stream.of(accept.split(",\\s*"))
                    .filter(type -> type.contains("json"))
                    .findFirst()
                    .orElse("application/json");
            read = "$call.readJson(" + codecs.codec(codecs.boxed(body), api.nameOf(method)) + ", "
                    + !body.getKind().isPrimitive() + "); ";
        } else {
            throw api.refusal(method, "it answers with " + accept + ", not with JSON", "Return a String or a byte[].");
        }
        return accept(accept)
                + read
                + (isEntity ? "$call.<" + TypeNames.of(body) + ">readEntity(" + entity() + "); " : "");
    }

    private static String accept(String mediaTypes) {
        return mediaTypes.isEmpty() ? "" : "$call.header(\"Accept\", " + JavaText.quote(mediaTypes) + "); ";
    }

    private static String entity() {
        return "($status, $headers, $body) -> { var $all = new org.springframework.http.HttpHeaders(); $headers.forEach($all::add);"
                + " return new " + ENTITY
                + "<>($body, $all, org.springframework.http.HttpStatusCode.valueOf($status)); }";
    }

    /** A function from a picked file to an object of every type that the interface takes files as. */
    private String uploads() {
        if (fileTypes.isEmpty()) {
            return "null";
        }
        String others = fileTypes.values().stream()
                .flatMap(type -> scope.methodsOf((TypeElement) type.asElement()).stream()
                        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT)
                                && !(method.getParameters().isEmpty()
                                        && OF_UPLOAD.contains(
                                                method.getSimpleName().toString())))
                        .map(method ->
                                header(type, method) + " { throw new java.lang.UnsupportedOperationException(); } "))
                .distinct()
                .collect(Collectors.joining());
        return "$file -> { class $Upload extends dev.jyew.internal.Upload implements "
                + String.join(", ", fileTypes.keySet())
                + " { $Upload(dev.jyew.events.PickedFile $picked) { super($picked); } " + others
                + "} return new $Upload($file); }";
    }
}
