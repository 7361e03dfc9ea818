package dev.jyew.expander.expand;

import dev.jyew.expander.report.Spelling;
import dev.jyew.expander.syntax.JavaText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Checks the paths of a sealed interface's routes, and writes their table. */
final class RoutesWriter {
    private static final String AT = "dev.jyew.router.At";
    private static final Pattern PARAMETER = Pattern.compile("\\{([^{}.]+)(\\.\\.\\.)?}");

    /** What a segment of a path is, from the most specific to the least. */
    private enum Segment {
        WORD,
        PARAMETER,
        REST_PARAMETER,
        WILDCARD
    }

    private record Route(DeclaredType type, String path, Segment[] segments, boolean hasTextParameter) {}

    /** A number is more specific than a text, since any segment is a text. */
    private static final Comparator<Route> MOST_SPECIFIC_FIRST = Comparator.<Route, Segment[]>comparing(
                    Route::segments, Arrays::compare)
            .thenComparing(Route::hasTextParameter);

    private final TypeScope scope;
    private final CodecWriter codecs;
    private final Map<String, Route> byPattern = new LinkedHashMap<>();

    RoutesWriter(TypeScope scope, CodecWriter codecs) {
        this.scope = scope;
        this.codecs = codecs;
    }

    String write(TypeMirror type) {
        collect(type, "");
        String name = codecs.boxedName(type);
        StringBuilder table = new StringBuilder("var $routes = new dev.jyew.internal.RouteTable<" + name + ">(); ");
        byPattern.values().stream()
                .sorted(MOST_SPECIFIC_FIRST)
                .forEach(route -> table.append("$routes.add("
                        + JavaText.quote(route.path()) + ", " + codecs.boxedName(route.type()) + ".class, "
                        + codecs.records.write(route.type(), TypeScope.shortName(route.type()), true) + "); "));
        return codecs.declarations.enclose("dev.jyew.router.Routes<" + name + ">", "$routes", table.toString());
    }

    private void collect(TypeMirror type, String prefix) {
        Element element = type instanceof DeclaredType declared ? declared.asElement() : null;
        String shown = "`" + TypeScope.shortName(type) + "`";
        if (element == null
                || !(element.getKind() == ElementKind.RECORD
                        || element.getModifiers().contains(Modifier.SEALED))) {
            throw new Refusal(
                    shown + " is neither a sealed interface nor a record, so it cannot be a route.",
                    "Write `sealed interface Route { @At(\"/\") record Home() implements Route {} }`.");
        }
        Optional<String> path = Annotations.text(element, AT);
        if (path.isPresent() ? !path.get().matches("/[^?#]*") : element.getKind() == ElementKind.RECORD) {
            throw new Refusal(
                    "The route " + shown + " needs a path that starts with a slash and has no `?` or `#`.",
                    "Give it one such as @At(\"/talks/{id}\"). Components that the path does not name are query parameters.");
        }
        if (element.getKind() == ElementKind.RECORD) {
            add((DeclaredType) type, prefix + path.get(), shown);
        } else {
            scope.permitted((DeclaredType) type).forEach(subtype -> collect(subtype, prefix + path.orElse("")));
        }
    }

    private void add(DeclaredType type, String path, String shown) {
        Map<String, RecordComponentElement> unnamed = new LinkedHashMap<>();
        ((TypeElement) type.asElement()).getRecordComponents().forEach(each -> unnamed.put(DataNames.of(each), each));
        List<Segment> segments = new ArrayList<>();
        StringBuilder pattern = new StringBuilder();
        for (String segment : path.split("/")) {
            Matcher parameter = PARAMETER.matcher(segment);
            Segment kind;
            if (segment.isEmpty()) {
                continue;
            } else if (segment.startsWith(":")
                    || segments.contains(Segment.REST_PARAMETER)
                    || segments.contains(Segment.WILDCARD)
                    || (!parameter.matches() && segment.matches(".+\\*.*|\\*.+|.*[{}].*"))) {
                throw new Refusal(
                        "The path \"" + path + "\" of " + shown + " is not valid.",
                        "Between slashes, write a word or a {name}. Only the last part can be a {name...} or a *.");
            } else if (parameter.matches()) {
                RecordComponentElement component = unnamed.remove(parameter.group(1));
                if (component == null) {
                    throw new Refusal(
                            "The path \"" + path + "\" has " + segment + ", but " + shown + " has no such component.",
                            Spelling.hint(parameter.group(1), unnamed.keySet(), "Add it to the record."));
                }
                check(type, component, false);
                kind = parameter.group(2) == null ? Segment.PARAMETER : Segment.REST_PARAMETER;
            } else {
                kind = segment.equals("*") ? Segment.WILDCARD : Segment.WORD;
            }
            segments.add(kind);
            pattern.append('/')
                    .append(
                            switch (kind) {
                                case WORD -> segment;
                                case PARAMETER -> "{" + parameterType(type, parameter.group(1)) + "}";
                                case REST_PARAMETER, WILDCARD -> "*";
                            });
        }
        unnamed.values().forEach(component -> check(type, component, true));
        Route other = byPattern.put(
                pattern.toString(),
                new Route(
                        type,
                        path,
                        segments.toArray(new Segment[0]),
                        pattern.toString().contains("{String}")));
        if (other != null) {
            throw new Refusal(
                    "The routes `" + TypeScope.shortName(other.type()) + "` and " + shown + " have the same path, \""
                            + path + "\".",
                    "Give one of them another path.");
        }
    }

    /**
     * Returns the type of a path parameter. Two routes may differ only in that type; the one with a String, which
     * matches anything, is then tried last.
     */
    private String parameterType(DeclaredType route, String name) {
        return ((TypeElement) route.asElement())
                .getRecordComponents().stream()
                        .filter(component -> DataNames.of(component).equals(name))
                        .map(component -> TypeScope.shortName(scope.componentType(route, component)))
                        .collect(Collectors.joining());
    }

    private void check(DeclaredType route, RecordComponentElement component, boolean inQuery) {
        TypeMirror type = scope.componentType(route, component);
        boolean wrapped = inQuery && (TypeScope.is(type, "java.util.Optional") || TypeScope.is(type, "java.util.List"));
        List<? extends TypeMirror> inner = wrapped ? ((DeclaredType) type).getTypeArguments() : List.of(type);
        if (CodecWriter.handWritten(component).isEmpty() && !inner.stream().allMatch(codecs::isScalar)) {
            throw new Refusal(
                    "`" + component.getSimpleName() + "` of the route `" + TypeScope.shortName(route) + "` is a "
                            + TypeScope.shortName(type) + ", which cannot be "
                            + (inQuery ? "a query parameter." : "part of a path."),
                    "Use a string, a number, a boolean, an enum, a UUID or a date"
                            + (inQuery ? ", or an Optional or a List of one." : "."));
        }
    }
}
