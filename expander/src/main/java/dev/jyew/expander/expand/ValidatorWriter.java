package dev.jyew.expander.expand;

import dev.jyew.expander.syntax.JavaText;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the code that checks Jakarta Validation's constraints: a method for each type, which adds violations to {@code $checks}. */
final class ValidatorWriter {
    private static final String API = "(jakarta|javax)\\.validation\\.";
    private static final String CHECKS = "dev.jyew.internal.Checks $checks";
    private static final int MAX_TYPES = 200;

    private final CaveatCollector caveats;
    private final TypeScope scope;
    private final TypeAnnotations typeAnnotations;
    private final String warningPrefix;
    private final String remedy;
    private final Map<String, String> methods = new HashMap<>();
    private final StringBuilder members = new StringBuilder();

    /**
     * A value to check.
     *
     * @param declaration the field, getter or parameter that it is, or is inside
     * @param typePath which type argument of the declaration it is, as in {@link TypeAnnotations#of}; empty for the whole
     * @param path an expression for its path
     */
    private record Subject(Element declaration, String typePath, TypeMirror type, String variable, String path) {
        Subject argument(int index, String variableOfItem, String pathOfItem) {
            TypeMirror item =
                    type instanceof ArrayType array ? array.getComponentType() : TypeNames.argument(type, index);
            return new Subject(
                    declaration, typePath + index + ";", item == null ? type : item, variableOfItem, pathOfItem);
        }
    }

    /** Which objects' own constraints are checked along with a value. */
    private enum Cascade {
        NONE,
        /** The value's, if it is an object and not a container. */
        OBJECT,
        /** As {@code @Valid} does: the value's, or those of its items. */
        ITEMS,
        /** Those of the items of its items too. */
        DEEP;

        Cascade forItems() {
            return this == DEEP ? DEEP : this == ITEMS ? OBJECT : NONE;
        }
    }

    /**
     * A constraint that the code cannot check gets a warning that starts with {@code warningPrefix}, with {@code
     * remedy} as its hint.
     */
    ValidatorWriter(CaveatCollector caveats, String warningPrefix, String remedy) {
        this.caveats = caveats;
        this.warningPrefix = warningPrefix;
        this.remedy = remedy;
        scope = caveats.scope();
        typeAnnotations = new TypeAnnotations(scope);
    }

    /** An expression for the type's {@code Validator}. */
    static String validator(TypeMirror type, CaveatCollector caveats) {
        if (!(type instanceof DeclaredType declared) || !isOwn(type)) {
            throw new Refusal(
                    "`" + TypeScope.shortName(type) + "` has no constraints to check.",
                    "Name a record or a class of your own.");
        }
        ValidatorWriter writer = new ValidatorWriter(
                caveats,
                "Only the server checks",
                "There is nothing to do if it does: its error lands on the form's field.");
        String method = writer.methodFor(declared);
        String name = TypeNames.of(type);
        return "java.util.Objects.<dev.jyew.form.Validator<" + name + ">>requireNonNull(new dev.jyew.form.Validator<"
                + name
                + ">() { @java.lang.Override public java.util.List<dev.jyew.form.Violation> validate(" + name
                + " $value) { var $checks = new dev.jyew.internal.Checks(); " + method
                + "(java.util.Objects.requireNonNull($value), \"\", $checks); return $checks.violations(); } "
                + writer.members() + "})";
    }

    /** The methods that the statements call. */
    String members() {
        return members.toString();
    }

    /** Statements that check an argument, and what it holds even without {@code @Valid}. */
    String parameter(VariableElement parameter, TypeMirror type, String variable) {
        return check(
                new Subject(parameter, "", type, variable, JavaText.quote("." + parameter.getSimpleName())),
                Cascade.DEEP);
    }

    private static boolean isOwn(TypeMirror type) {
        return type instanceof DeclaredType declared
                && type.getKind() == TypeKind.DECLARED
                && declared.asElement().getKind() != ElementKind.ENUM
                && !TypeNames.qualified(type).matches("javax?\\..*");
    }

    private String methodFor(DeclaredType type) {
        String known = methods.get(TypeNames.of(type));
        if (known != null) {
            return known;
        } else if (methods.size() == MAX_TYPES) {
            throw new Refusal(
                    "`" + type.asElement().getSimpleName() + "` leads to too many types.",
                    "A validator covers at most " + MAX_TYPES + ".");
        }
        String method = "$check" + methods.size();
        methods.put(TypeNames.of(type), method);
        String body = body(type);
        members.append("private void " + method + "(" + TypeNames.of(type) + " $value, java.lang.String $path, "
                + CHECKS + ") { " + body + "} ");
        return method;
    }

    private String body(DeclaredType type) {
        TypeElement element = (TypeElement) type.asElement();
        StringBuilder subtypes = new StringBuilder();
        for (DeclaredType subtype : subtypesOf(type)) {
            subtypes.append("if ($value instanceof " + TypeNames.of(subtype) + " $subtype) { " + methodFor(subtype)
                    + "($subtype, $path, $checks); return; } ");
        }
        if (Annotations.matching(element, API + "GroupSequence|org\\.hibernate\\..*\\.GroupSequenceProvider")
                .findAny()
                .isPresent()) {
            warnUnchecked(element, "GroupSequence", "the constraints of a type with a group sequence");
            return subtypes.toString();
        }
        StringBuilder code = new StringBuilder();
        for (TypeElement each : TypeScope.lineage(element)) {
            constraints(each.getAnnotationMirrors().stream().map(AnnotationUse::of))
                    .forEach(use -> warnUnchecked(each, use.simpleName(), "@" + use.simpleName()));
            for (Element member : each.getEnclosedElements()) {
                propertyName(member)
                        .ifPresent(name -> code.append(caveats.orRefuse(member, () -> property(type, member, name))));
            }
        }
        return subtypes + "if ($checks.enter($value)) { " + code + "$checks.leave(); } ";
    }

    /** The subtypes that a value may have: those of a sealed type, and those that Jackson is told of. */
    private List<DeclaredType> subtypesOf(DeclaredType type) {
        Stream<DeclaredType> listed = Annotations.listed(type.asElement(), DataNames.JACKSON + "JsonSubTypes")
                .flatMap(entry -> Annotations.attribute(entry, "value").stream())
                .filter(DeclaredType.class::isInstance)
                .map(DeclaredType.class::cast)
                .filter(subtype -> !subtype.asElement().equals(type.asElement())
                        && scope.types().isSubtype(subtype, type));
        // The most specific comes first, since the first that matches is checked.
        return Stream.concat(scope.permitted(type).stream(), listed)
                .sorted(Comparator.comparingInt(subtype ->
                        -TypeScope.lineage((TypeElement) subtype.asElement()).size()))
                .toList();
    }

    /** Hibernate Validator looks at fields and at getters, but not at a record's accessors. */
    private static Optional<String> propertyName(Element member) {
        String name = member.getSimpleName().toString();
        if (member.getModifiers().contains(Modifier.STATIC)) {
            return Optional.empty();
        } else if (!(member instanceof ExecutableElement method)) {
            return Optional.of(name).filter(unused -> member.getKind() == ElementKind.FIELD);
        } else {
            TypeKind result = method.getReturnType().getKind();
            Matcher getter = Pattern.compile(result == TypeKind.BOOLEAN ? "(?:get|is|has)(.+)" : "get(.+)")
                    .matcher(name);
            return result == TypeKind.VOID || !method.getParameters().isEmpty() || !getter.matches()
                    ? Optional.empty()
                    : Optional.of(getter.group(1))
                            .map(rest -> rest.matches("\\p{Lu}{2}.*")
                                    ? rest
                                    : Character.toLowerCase(rest.charAt(0)) + rest.substring(1));
        }
    }

    private String property(DeclaredType owner, Element member, String name) {
        String checks = check(
                new Subject(
                        member, "", scope.valueType(owner, member), "$item", "$path + " + JavaText.quote("." + name)),
                Cascade.NONE);
        if (checks.isEmpty()) {
            return "";
        }
        Stream<Element> getter = Members.of((TypeElement) owner.asElement(), Jackson.silent(scope)).stream()
                .filter(property -> member.equals(property.field)
                        || (property.component != null
                                && property.javaName.equals(name)
                                && member.getKind().isField()))
                .flatMap(property -> Stream.<Element>ofNullable(property.getter));
        Optional<Element> access = Stream.concat(Stream.of(member), getter)
                .filter(each -> scope.canAccess(each)
                        && (!each.getModifiers().contains(Modifier.PRIVATE)
                                || owner.asElement().equals(each.getEnclosingElement())))
                .findFirst();
        if (access.isEmpty()) {
            warnUnchecked(
                    member,
                    "",
                    "the constraints of `" + member.getSimpleName()
                            + "`, since it has no getter that is accessible here");
            return "";
        }
        String block = "{ var $item = " + ValueCodecWriter.access("$value", access.get()) + "; " + checks + "} ";
        // A getter that computes its value may throw for one that is still being filled in.
        return member.getKind() == ElementKind.METHOD
                ? "try " + block + "catch (java.lang.RuntimeException $thrown) { $checks.add($path + "
                        + JavaText.quote("." + name) + ", \"could not be checked\"); } "
                : block;
    }

    private void warnUnchecked(Element place, String annotation, String what) {
        caveats.warn(place, annotation, warningPrefix + " " + what + ".", remedy);
    }

    /** The constraints among some annotations that apply when no group is asked for. */
    private Stream<AnnotationUse> constraints(Stream<AnnotationUse> annotations) {
        return annotations
                .flatMap(AnnotationUse::unwrapped)
                .filter(use -> Stream.ofNullable(scope.find(use.type()))
                                .flatMap(type -> Annotations.matching(type, API + "Constraint"))
                                .findAny()
                                .isPresent()
                        || BuiltInConstraint.is(use))
                .filter(use -> use.list("groups").isEmpty()
                        || use.list("groups").stream()
                                .anyMatch(group -> group.toString().matches(API + "groups\\.Default")));
    }

    private String check(Subject subject, Cascade inherited) {
        Map<String, List<AnnotationUse>> nested = typeAnnotations.of(subject.declaration);
        List<AnnotationUse> annotations = subject.typePath.isEmpty()
                ? subject.declaration.getAnnotationMirrors().stream()
                        .map(AnnotationUse::of)
                        .toList()
                : nested.getOrDefault(subject.typePath, List.of());
        String own = constraints(annotations.stream())
                .map(use -> constraint(subject, use))
                .collect(Collectors.joining());
        boolean hasValid = annotations.stream().anyMatch(use -> use.type().matches(API + "Valid"));
        Cascade cascade = hasValid && inherited != Cascade.DEEP ? Cascade.ITEMS : inherited;
        if (annotations.stream()
                .flatMap(AnnotationUse::unwrapped)
                .anyMatch(use -> use.type().matches(API + "groups\\.ConvertGroup"))) {
            warnUnchecked(subject.declaration, "ConvertGroup", "a value with @ConvertGroup");
            return own;
        }
        boolean holdsAny = nested.keySet().stream()
                .anyMatch(inner -> inner.startsWith(subject.typePath) && !inner.equals(subject.typePath));
        String inside = cascade != Cascade.NONE || holdsAny ? inside(subject, cascade) : "";
        return own + (inside.isEmpty() ? "" : "if (" + subject.variable + " != null) { " + inside + "} ");
    }

    private String constraint(Subject subject, AnnotationUse use) {
        String name = "@" + use.simpleName();
        BuiltInConstraint constraint = new BuiltInConstraint(use, scope);
        if (!BuiltInConstraint.is(use) || use.list("payload").toString().contains("Unwrapping")) {
            warnUnchecked(subject.declaration, use.simpleName(), name);
            return "";
        }
        Optional<String> condition = constraint.condition(subject.type, subject.variable);
        if (condition.isEmpty()
                && TypeNames.of(subject.type)
                        .matches("[a-z]+|java.lang.(?!Number|Object).*|java.util.(Optional|List|Set|Map)<.*")) {
            throw new Refusal(
                    name + " is not for a " + TypeScope.shortName(subject.type) + ".",
                    "Remove it. For a value inside a List or an Optional, put it on the type argument.");
        } else if (condition.isEmpty()) {
            warnUnchecked(subject.declaration, use.simpleName(), name + " on a " + TypeScope.shortName(subject.type));
            return "";
        } else if (constraint.message().isEmpty()) {
            caveats.warn(
                    subject.declaration,
                    use.simpleName(),
                    "The message of " + name + " needs a bundle or an expression, so jyew gives the default one.",
                    "Write the message out. It may name attributes, as in {max}.");
        }
        String message = constraint.message().orElseGet(constraint::defaultMessage);
        return "if (!(" + condition.get() + ")) $checks.add(" + subject.path + ", " + JavaText.quote(message) + "); ";
    }

    /** Checks what a value that is not null holds. */
    private String inside(Subject subject, Cascade cascade) {
        String value = subject.variable;
        String item = value + "_";
        if (isOwn(subject.type)) {
            return cascade != Cascade.NONE
                    ? methodFor((DeclaredType) subject.type) + "(" + value + ", " + subject.path + ", $checks); "
                    : "";
        } else if (subject.type.getKind() != TypeKind.ARRAY && TypeNames.argument(subject.type, 0) == null) {
            return "";
        } else if (scope.isInstanceOf(subject.type, "java.util.Optional")) {
            return around(
                    "{ var " + item + " = " + value + ".orElse(null); ",
                    check(subject.argument(0, item, subject.path), cascade.forItems()),
                    "} ");
        } else if (scope.isInstanceOf(subject.type, "java.util.Map")) {
            String path = subject.path + " + \"[\" + " + item + "k + \"]\"";
            return around(
                    "for (var " + item + "e : " + value + ".entrySet()) { var " + item + "k = " + item
                            + "e.getKey(); var " + item + " = " + item + "e.getValue(); ",
                    check(subject.argument(0, item + "k", path), Cascade.NONE)
                            + check(subject.argument(1, item, path), cascade.forItems()),
                    "} ");
        } else if (subject.type.getKind() == TypeKind.ARRAY || scope.isInstanceOf(subject.type, "java.lang.Iterable")) {
            boolean isIndexed =
                    subject.type.getKind() == TypeKind.ARRAY || scope.isInstanceOf(subject.type, "java.util.List");
            String path = subject.path + (isIndexed ? " + \"[\" + " + item + "i + \"]\"" : " + \"[]\"");
            return around(
                    "{ int " + item + "i = 0; for (var " + item + " : " + value + ") { ",
                    check(subject.argument(0, item, path), cascade.forItems()),
                    item + "i++; } } ");
        }
        return "";
    }

    private static String around(String start, String checks, String end) {
        return checks.isEmpty() ? "" : start + checks + end;
    }
}
