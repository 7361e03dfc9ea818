package dev.jyew.expander.expand;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** An interface that {@code Remote.of} or {@code Dispatcher.of} names, and the requests that its methods stand for. */
final class RemoteInterface {
    static final String SPRING = "org\\.springframework\\.web\\.(bind|service)\\.annotation\\.";
    static final String JAKARTA = "(jakarta|javax)\\.ws\\.rs\\.";

    final DeclaredType type;
    final TypeElement element;
    final Endpoint.Dialect dialect;
    private final TypeScope scope;

    RemoteInterface(TypeMirror named, TypeScope scope) {
        if (!(named instanceof DeclaredType declared)
                || declared.asElement().getKind() != ElementKind.INTERFACE
                || declared.asElement().getModifiers().contains(Modifier.SEALED)
                || !((TypeElement) declared.asElement()).getTypeParameters().isEmpty()) {
            throw new Refusal(
                    "`" + TypeScope.shortName(named) + "` cannot be a remote interface.",
                    "Name an interface that is not sealed and has no type parameters. It may extend one that has.");
        }
        this.scope = scope;
        type = declared;
        element = (TypeElement) declared.asElement();
        dialect = hasAny(SPRING)
                ? Endpoint.Dialect.SPRING
                : hasAny(JAKARTA) ? Endpoint.Dialect.JAKARTA : Endpoint.Dialect.NONE;
    }

    private boolean hasAny(String family) {
        return Stream.<Element>concat(
                        TypeScope.lineage(element).stream(),
                        scope.methodsOf(element).stream()
                                .flatMap(method -> Stream.concat(Stream.of(method), method.getParameters().stream())))
                .anyMatch(place ->
                        Annotations.matching(place, family + ".*").findAny().isPresent());
    }

    private static boolean isMapped(ExecutableElement method) {
        return Annotations.matching(method, "(" + SPRING + "|" + JAKARTA + ").*")
                .findAny()
                .isPresent();
    }

    /** The methods that are requests. */
    List<ExecutableElement> methods() {
        return scope.methodsOf(element).stream()
                .filter(method ->
                        method.getModifiers().contains(Modifier.ABSTRACT) || (method.isDefault() && isMapped(method)))
                .toList();
    }

    /** The default methods that are no requests. */
    List<ExecutableElement> helpers() {
        return scope.methodsOf(element).stream()
                .filter(method -> method.isDefault() && !isMapped(method))
                .toList();
    }

    /** Such an annotation on the interface, or else on those that it extends, which must agree. */
    Optional<AnnotationMirror> annotation(String regex) {
        Optional<AnnotationMirror> own = Annotations.matching(element, regex).findFirst();
        List<AnnotationMirror> inherited = TypeScope.lineage(element).stream()
                .flatMap(each -> Annotations.matching(each, regex))
                .toList();
        if (own.isEmpty()
                && inherited.stream().map(AnnotationUse::of).distinct().count() > 1) {
            throw new Refusal(
                    "The interfaces that `" + element.getSimpleName() + "` extends have different mappings.",
                    "Make a Remote of each, or put the whole paths on the methods.");
        }
        return inherited.stream().findFirst();
    }

    String nameOf(ExecutableElement method) {
        return element.getSimpleName() + "." + method.getSimpleName();
    }

    Refusal refusal(ExecutableElement method, String problem, String hint) {
        return new Refusal("`" + nameOf(method) + "` cannot be called remotely: " + problem + ".", hint);
    }

    TypeMirror resultOf(ExecutableElement method) {
        return scope.valueType(type, method);
    }

    /** Makes the inputs of a method. {@code input} gets each parameter with its type. */
    List<Endpoint.Input> inputs(
            ExecutableElement method, BiFunction<VariableElement, TypeMirror, Endpoint.Input> input) {
        List<TypeMirror> types = scope.parameterTypes(type, method);
        return IntStream.range(0, types.size())
                .mapToObj(i -> input.apply(method.getParameters().get(i), types.get(i)))
                .toList();
    }

    /** A parameter's name in the source. A class file only has it if it was compiled with {@code -parameters}. */
    String declaredName(ExecutableElement method, VariableElement parameter) {
        String name = parameter.getSimpleName().toString();
        if (name.matches("arg\\d+") && !scope.hasSource((TypeElement) requireNonNull(method.getEnclosingElement()))) {
            throw refusal(
                    method,
                    "its class file lacks the names of its parameters",
                    "Compile its module with `-parameters`. In Maven, set the property maven.compiler.parameters to true.");
        }
        return name;
    }

    /** What the paths of an interface with no annotations start with. */
    String plainPath() {
        return "/api/" + element.getSimpleName();
    }

    Endpoint endpoint(ExecutableElement method) {
        if (!method.getTypeParameters().isEmpty()) {
            throw refusal(method, "it has type parameters", "Write its types out in full.");
        }
        ExecutableElement mapped = Stream.concat(Stream.of(method), scope.overriddenBy(method, element))
                .filter(RemoteInterface::isMapped)
                .findFirst()
                .orElse(method);
        return switch (dialect) {
            case SPRING -> new SpringMapping(this, mapped).read();
            case JAKARTA -> new JakartaMapping(this, mapped).read();
            case NONE -> plain(method);
        };
    }

    private Endpoint plain(ExecutableElement method) {
        if (methods().stream()
                        .filter(other -> other.getSimpleName().equals(method.getSimpleName()))
                        .count()
                > 1) {
            throw refusal(method, "another method has the same name, and so the same path", "Rename one of them.");
        }
        return new Endpoint(
                dialect,
                "POST",
                plainPath() + "/" + method.getSimpleName(),
                inputs(
                        method,
                        (parameter, type) -> new Endpoint.Input(
                                Endpoint.Place.ARGUMENT, declaredName(method, parameter), parameter, type)),
                "",
                "",
                List.of(),
                List.of());
    }

    /** Joins an interface's path and a method's. */
    static String join(String outer, String inner) {
        String path = inner.isEmpty() ? outer : outer.replaceFirst("/$", "") + "/" + inner.replaceFirst("^/", "");
        return inner.contains("://")
                ? inner
                : path.isEmpty() || path.startsWith("/") || path.contains("://") ? path : "/" + path;
    }
}
