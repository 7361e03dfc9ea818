package dev.jyew.lsp.names;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.jyew.expander.expand.Expansion;
import dev.jyew.expander.expand.TypeScope;
import dev.jyew.expander.javac.TypedFile;
import dev.jyew.lsp.workspace.Accessors;
import dev.jyew.lsp.workspace.SourceSet;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds where the elements of one run of javac are declared in the project. */
public final class Declarations {
    private final SourceSet sourceSet;
    private final List<TypedFile> files;
    private final Trees trees;
    private final Elements elements;
    private final Map<Element, Set<String>> keys = new HashMap<>();

    Declarations(SourceSet sourceSet, List<TypedFile> files) {
        this.sourceSet = sourceSet;
        this.files = files;
        trees = Trees.instance(files.get(0).task());
        elements = files.get(0).task().getElements();
    }

    /** The declared name, or that of the field from which a processor has made the element. Empty for a library's. */
    public Optional<Place> placeOf(Element element) {
        return writtenPlaceOf(element).or(() -> writtenPlaceOf(namedBy(element)));
    }

    private Optional<Place> writtenPlaceOf(Element element) {
        return Optional.ofNullable(trees.getPath(element)).flatMap(this::placeOf);
    }

    /** Every name that a symbol goes by: a field may have accessors that a processor has added. The declared one is first. */
    List<String> namesOf(Element element) {
        Element named = namedBy(element);
        String name = named.getSimpleName().toString();
        return named.getKind() == ElementKind.FIELD && componentOf(named).isEmpty()
                ? Accessors.namesFor(name)
                : List.of(name);
    }

    private Optional<Place> placeOf(TreePath path) {
        Optional<TypedFile> expanded = files.stream()
                .filter(file -> file.unit() == path.getCompilationUnit())
                .findFirst();
        if (expanded.isPresent()) {
            Expansion expansion = expanded.get().expansion();
            return nameIn(path, expansion.java())
                    .flatMap(name -> expansion.sourceOffset(name.start()).stream()
                            .mapToObj(start -> new Place(
                                    expansion.source(),
                                    start,
                                    start + name.group().length()))
                            .findFirst());
        }
        // A stub has the offsets of its file.
        return sourceSet
                .source(Path.of(path.getCompilationUnit().getSourceFile().toUri()))
                .flatMap(
                        source -> nameIn(path, source.text()).map(name -> new Place(source, name.start(), name.end())));
    }

    private Optional<MatchResult> nameIn(TreePath path, String text) {
        return new DeclaredNames(path.getCompilationUnit(), trees.getSourcePositions(), text).of(path);
    }

    /**
     * Keys that stand for the element in any run of javac. Elements that share a key must have one name: a method has a
     * key for each that it overrides.
     */
    Set<String> keysOf(Element element) {
        return keys.computeIfAbsent(
                element,
                unused -> Stream.concat(Stream.of(element), overriddenBy(element))
                        .map(each -> keyOf(namedBy(each)))
                        .collect(Collectors.toSet()));
    }

    /** The key of the declaration that gives the element its name. */
    String ownKeyOf(Element element) {
        return keyOf(namedBy(element));
    }

    private String keyOf(Element element) {
        return placeOf(element)
                .map(place -> place.source().file() + ":" + place.start())
                .orElseGet(() -> element.getEnclosingElement() + "#" + element);
    }

    private Stream<Element> overriddenBy(Element element) {
        Element member = componentOf(element)
                .<Element>map(RecordComponentElement::getAccessor)
                .orElse(element);
        return member instanceof ExecutableElement method && method.getEnclosingElement() instanceof TypeElement owner
                ? supertypesOf(owner)
                        .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
                        .filter(other -> elements.overrides(method, other, owner))
                        .map(Element.class::cast)
                : Stream.empty();
    }

    /**
     * The keys of each method with this name that implements an interface's method only in this class, because the class
     * inherits both. Each set also has the key of the interface's method.
     */
    List<Set<String>> keysJoinedBy(TypeElement type, String name) {
        List<ExecutableElement> inherited = supertypesOf(type)
                .flatMap(parent -> ElementFilter.methodsIn(parent.getEnclosedElements()).stream())
                .filter(method -> method.getSimpleName().contentEquals(name))
                .toList();
        return inherited.stream()
                .map(method -> inherited.stream()
                        .filter(other -> other.equals(method) || elements.overrides(method, other, type))
                        .map(this::ownKeyOf)
                        .collect(Collectors.toSet()))
                .toList();
    }

    private static Stream<TypeElement> supertypesOf(TypeElement type) {
        return Stream.<TypeMirror>concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .filter(parent -> parent.getKind() == TypeKind.DECLARED)
                .map(parent -> (TypeElement) ((DeclaredType) parent).asElement())
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypesOf(parent)));
    }

    /**
     * The declaration that gives the element its name: for a constructor its class, and for any part of a record's
     * component, or an accessor that a processor has added, the field.
     */
    private Element namedBy(Element element) {
        if (element.getKind() == ElementKind.CONSTRUCTOR) {
            return requireNonNull(element.getEnclosingElement());
        }
        return componentOf(element)
                .flatMap(component ->
                        ElementFilter.fieldsIn(requireNonNull(component.getEnclosingElement())
                                        .getEnclosedElements())
                                .stream()
                                .filter(field -> field.getSimpleName().equals(component.getSimpleName()))
                                .findFirst())
                .or(() -> fieldBehind(element))
                .map(Element.class::cast)
                .orElse(element);
    }

    /** The field for which a processor has added this method, to the field's class or to a builder inside it. */
    private Optional<VariableElement> fieldBehind(Element method) {
        if (method.getKind() != ElementKind.METHOD || writtenPlaceOf(method).isPresent()) {
            return Optional.empty();
        }
        Element owner = requireNonNull(method.getEnclosingElement());
        Element declared = writtenPlaceOf(owner).isEmpty() && owner.getEnclosingElement() instanceof TypeElement outer
                ? outer
                : owner;
        return ElementFilter.fieldsIn(declared.getEnclosedElements()).stream()
                .filter(field -> Accessors.namesFor(field.getSimpleName().toString())
                        .contains(method.getSimpleName().toString()))
                .filter(field ->
                        writtenPlaceOf(field).isPresent() && (componentOf(field).isEmpty() || !declared.equals(owner)))
                .findFirst();
    }

    /** The record's component of which the element is the field, the accessor or the canonical constructor's parameter. */
    public static Optional<RecordComponentElement> componentOf(Element element) {
        Element owner = element.getEnclosingElement();
        if (element.getKind() == ElementKind.PARAMETER
                && owner instanceof ExecutableElement constructor
                && isCanonical(constructor)
                && constructor.getParameters().contains(element)) {
            owner = constructor.getEnclosingElement();
        } else if (!(element.getKind() == ElementKind.FIELD
                || element.getKind() == ElementKind.RECORD_COMPONENT
                || (element instanceof ExecutableElement method
                        && method.getParameters().isEmpty()))) {
            return Optional.empty();
        }
        return owner instanceof TypeElement type
                ? type.getRecordComponents().stream()
                        .filter(component -> component.getSimpleName().equals(element.getSimpleName()))
                        .map(RecordComponentElement.class::cast)
                        .findFirst()
                : Optional.empty();
    }

    private static boolean isCanonical(ExecutableElement constructor) {
        return constructor.getKind() == ElementKind.CONSTRUCTOR
                && constructor.getEnclosingElement() instanceof TypeElement type
                && typesOf(type.getRecordComponents()).equals(typesOf(constructor.getParameters()));
    }

    private static List<String> typesOf(List<? extends Element> variables) {
        return variables.stream()
                .map(each -> TypeScope.shortName(each.asType()))
                .toList();
    }
}
