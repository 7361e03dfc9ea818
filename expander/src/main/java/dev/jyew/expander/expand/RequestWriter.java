package dev.jyew.expander.expand;

import dev.jyew.expander.expand.Endpoint.Input;
import dev.jyew.expander.expand.Endpoint.Place;
import dev.jyew.expander.report.Spelling;
import dev.jyew.expander.syntax.JavaText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the statements that describe one method's request to {@code $call}, the framework's {@code RemoteCall}. */
final class RequestWriter {
    private static final String FILES =
            "org\\.springframework\\.web\\.multipart\\.MultipartFile|jakarta\\.ws\\.rs\\.core\\.EntityPart";
    private static final String COLLECTIONS = "java\\.util\\.(List|Set|SortedSet|Collection)";

    /** A variable, which may have a regular expression with one level of braces. */
    private static final Pattern VARIABLE =
            Pattern.compile("\\{\\s*([\\p{javaJavaIdentifierPart}.-]+)\\s*(?::(?:[^{}]|\\{[^{}]*})*)?}");

    private final RemoteInterface api;
    private final ExecutableElement method;
    private final Endpoint endpoint;
    private final CodecWriter codecs;
    private final Consumer<DeclaredType> onFileType;
    private final boolean isMultipart;
    private final boolean isForm;

    RequestWriter(
            RemoteInterface api,
            ExecutableElement method,
            Endpoint endpoint,
            CodecWriter codecs,
            Consumer<DeclaredType> onFileType) {
        this.api = api;
        this.method = method;
        this.endpoint = endpoint;
        this.codecs = codecs;
        this.onFileType = onFileType;
        boolean mayHaveBody = !endpoint.verb().matches("GET|HEAD");
        isMultipart = (mayHaveBody && endpoint.consumes().startsWith("multipart/"))
                || endpoint.inputs().stream().anyMatch(input -> input.place() == Place.PART || isFile(input.type()));
        isForm = isMultipart
                || count(Place.FIELD) > 0
                || (mayHaveBody && count(Place.BODY) == 0 && endpoint.consumes().contains("form-urlencoded"));
        long bodies = count(Place.BODY) + (isForm ? 1 : 0);
        if (bodies > (mayHaveBody ? 1 : 0)) {
            throw api.refusal(
                    method,
                    mayHaveBody ? "it has more than one body" : "a browser cannot send a body with " + endpoint.verb(),
                    mayHaveBody ? "Put the values in one record." : "Use POST, or send the values in the query.");
        }
    }

    private long count(Place place) {
        return endpoint.inputs().stream()
                .filter(input -> input.place() == place)
                .count();
    }

    String write() {
        return path()
                + fixed("header", endpoint.headers())
                + fixed("query", endpoint.queries())
                + endpoint.inputs().stream().map(this::input).collect(Collectors.joining())
                + (isMultipart
                        ? call("multipart")
                        : endpoint.dialect() == Endpoint.Dialect.NONE ? call("argumentsBody") : "");
    }

    private static String call(String name, String... arguments) {
        return "$call." + name + "(" + String.join(", ", arguments) + "); ";
    }

    private static String fixed(String kind, List<String> pairs) {
        return pairs.stream()
                .map(pair -> pair.split("=", 2))
                .map(pair -> call(kind, JavaText.quote(pair[0].strip()), JavaText.quote(pair[1].strip())))
                .collect(Collectors.joining());
    }

    private String variableOf(Input input) {
        return "$" + endpoint.inputs().indexOf(input);
    }

    private String path() {
        String plain = VARIABLE.matcher(endpoint.path()).replaceAll("{$1}");
        if (plain.contains("${") || VARIABLE.matcher(plain).replaceAll("").matches(".*[{}*?#].*")) {
            throw api.refusal(
                    method,
                    "its path, " + endpoint.path() + ", has more than text and {variables}",
                    "Write the path out.");
        }
        Map<String, Input> unused = new LinkedHashMap<>();
        endpoint.inputs().stream()
                .filter(input -> input.place() == Place.PATH)
                .forEach(input -> unused.put(input.name(), input));
        Map<String, Input> variables = Map.copyOf(unused);
        StringBuilder code = new StringBuilder();
        int copied = 0;
        for (Matcher segment = Pattern.compile("/([^/]*\\{[^/]*)").matcher(plain);
                segment.find();
                copied = segment.end()) {
            List<String> pieces = new ArrayList<>(List.of(JavaText.quote(segment.group(1))));
            String[] parts = segment.group(1).split("[{}]", -1);
            for (int i = 0; i < parts.length; i++) {
                if (i % 2 == 0) {
                    pieces.add(JavaText.quote(parts[i]));
                } else {
                    pieces.add(pathValue(parts[i], variables));
                    unused.remove(parts[i]);
                }
            }
            code.append(literal(plain.substring(copied, segment.start())))
                    .append(call("segment", pieces.toArray(String[]::new)));
        }
        if (!unused.isEmpty()) {
            throw api.refusal(
                    method,
                    "its path has no {" + unused.keySet().iterator().next() + "}",
                    "Add that to " + endpoint.path() + ".");
        }
        return code + literal(plain.substring(copied));
    }

    private static String literal(String path) {
        return path.isEmpty() ? "" : call("path", JavaText.quote(path));
    }

    private String pathValue(String name, Map<String, Input> variables) {
        Input input = variables.get(name);
        if (input == null) {
            throw api.refusal(
                    method,
                    "no parameter fills {" + name + "} in its path",
                    Spelling.hint(name, variables.keySet(), "Add one of that name."));
        }
        return scalar(name, input.type(), variableOf(input));
    }

    private String input(Input input) {
        String name = JavaText.quote(input.name());
        String variable = variableOf(input);
        TypeMirror type = input.type();
        return switch (input.place()) {
            case PATH -> "";
            case SERVER -> call("ofServer", name, variable);
            case ARGUMENT -> call("argument", name, codec(input), variable);
            case HEADER ->
                call(
                        "header",
                        name,
                        TypeScope.is(type, "java.util.Optional")
                                        && !TypeNames.of(type).matches(".*[<\\[].*[<\\[].*")
                                ? texts(input.name(), type, variable)
                                : scalar(input.name(), type, variable));
            case QUERY ->
                input.name().isEmpty()
                        ? map(type, variable)
                        : parameter(
                                input.name(), type, variable, endpoint.dialect() == Endpoint.Dialect.SPRING && isForm);
            case FIELD -> parameter(input.name(), type, variable, true);
            case PART ->
                isFile(type) || TypeScope.is(itemOf(type), "java.lang.String")
                        ? parameter(input.name(), type, variable, true)
                        : call("jsonPart", name, codec(input), variable);
            case MODEL -> model(input, variable);
            case BODY -> body(input, variable);
        };
    }

    private String codec(Input input) {
        return codecs.codec(codecs.boxed(input.type()), api.nameOf(method));
    }

    /** The type inside an {@code Optional}, a collection or an array, or else the type itself. */
    private static TypeMirror itemOf(TypeMirror type) {
        TypeMirror item = type instanceof ArrayType array
                        && !array.getComponentType().getKind().isPrimitive()
                ? array.getComponentType()
                : TypeNames.qualified(type).matches(COLLECTIONS + "|java\\.util\\.Optional")
                        ? TypeNames.argument(type, 0)
                        : null;
        return item == null ? type : itemOf(item);
    }

    private static boolean isFile(TypeMirror type) {
        return TypeNames.qualified(itemOf(type)).matches(FILES);
    }

    private boolean isPlain(TypeMirror type) {
        return codecs.isJdkScalar(type)
                || (type instanceof DeclaredType declared
                        && declared.asElement().getKind() == ElementKind.ENUM);
    }

    /** An expression for a value that is sent as one text. A server reads an enum by its name, whatever its JSON is. */
    private String scalar(String name, TypeMirror type, String value) {
        if (isPlain(type)) {
            return value;
        } else if (codecs.isScalar(type)) {
            return "$call.text(" + codecs.codec(type, api.nameOf(method)) + ", " + value + ")";
        }
        throw api.refusal(
                method,
                "`" + name + "` is a " + TypeScope.shortName(type) + ", which cannot be sent as text there",
                "Use a string, a number, a boolean, an enum, a UUID or a date. In a query it may be an Optional or a List of one.");
    }

    /** As {@link #scalar}, but there may be any number of them. */
    private String texts(String name, TypeMirror type, String value) {
        return isPlain(itemOf(type)) ? value : scalar(name, type, value);
    }

    private String parameter(String name, TypeMirror type, String given, boolean isInBody) {
        boolean isArray = type.getKind() == TypeKind.ARRAY;
        if (TypeNames.of(type).matches(".*(\\[]>|]\\[).*")) {
            throw api.refusal(method, "`" + name + "` has an array inside another type", "Use a List.");
        }
        String value = isArray ? "$call.list(" + given + ")" : given;
        String quoted = JavaText.quote(name);
        if (isFile(type)) {
            onFileType.accept((DeclaredType) itemOf(type));
            return call("part", quoted, value);
        }
        String texts = texts(name, type, value);
        boolean isList = isArray || TypeNames.of(type).matches("(java\\.util\\.Optional<)?" + COLLECTIONS + "<.*");
        return call(
                !isInBody ? "query" : isMultipart ? "part" : "field",
                quoted,
                isList && endpoint.dialect() == Endpoint.Dialect.SPRING
                        ? "$call.springList(" + quoted + ", " + texts + ")"
                        : texts);
    }

    private String map(TypeMirror type, String variable) {
        if (!TypeNames.of(type).equals("java.util.Map<java.lang.String,java.lang.String>")) {
            throw api.refusal(method, "its query is a " + TypeScope.shortName(type), "Use a Map<String, String>.");
        }
        return call("queries", variable);
    }

    private String model(Input input, String variable) {
        if (!(input.type() instanceof DeclaredType record) || record.asElement().getKind() != ElementKind.RECORD) {
            throw api.refusal(
                    method, "its @ModelAttribute is not a record", "Use a record, or a @RequestParam for each value.");
        }
        StringBuilder code = new StringBuilder();
        for (RecordComponentElement component : ((TypeElement) record.asElement()).getRecordComponents()) {
            SpringMapping.refuseDatePattern(api, method, component);
            String name = Annotations.text(component, "org.springframework.web.bind.annotation.BindParam")
                    .orElse(component.getSimpleName().toString());
            TypeMirror type = codecs.scope.componentType(record, component);
            if (isFile(type) && !isMultipart) {
                throw api.refusal(
                        method,
                        "its @ModelAttribute has a file",
                        "Give its mapping the content type multipart/form-data.");
            }
            code.append(parameter(name, type, variable + "." + component.getSimpleName() + "()", isForm));
        }
        return "if (" + variable + " != null) { " + code + "} ";
    }

    private String body(Input input, String variable) {
        String declared = endpoint.consumes().contains("*") ? "" : endpoint.consumes();
        if (TypeNames.of(input.type()).equals("byte[]")) {
            return call(
                    "bytesBody", JavaText.quote(declared.isEmpty() ? "application/octet-stream" : declared), variable);
        } else if (TypeScope.is(input.type(), "java.lang.String")) {
            String type = declared.isEmpty() ? "text/plain" : declared;
            return call(
                    "textBody", JavaText.quote(type.contains("charset") ? type : type + ";charset=UTF-8"), variable);
        } else if (!declared.isEmpty() && !declared.contains("json")) {
            throw api.refusal(method, "it takes " + declared + ", not JSON", "Take a String or a byte[].");
        }
        return call(
                "jsonBody", JavaText.quote(declared.isEmpty() ? "application/json" : declared), codec(input), variable);
    }
}
