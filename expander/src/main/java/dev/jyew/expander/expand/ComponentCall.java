package dev.jyew.expander.expand;

import dev.jyew.expander.lower.Piece;
import dev.jyew.expander.report.Hint;
import dev.jyew.expander.report.Problems;
import dev.jyew.expander.report.Spelling;
import dev.jyew.expander.syntax.Attribute;
import dev.jyew.expander.syntax.Chars;
import dev.jyew.expander.syntax.Code;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.*;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.*;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Matches a component's attributes to its record, and gives the constructor call. */
public final class ComponentCall {
    private static final String HTML = "dev.jyew.Html";
    private static final String OPTIONAL = "java.util.Optional";
    private static final String ATTRS = "dev.jyew.Attrs";
    private static final List<Piece> NOTHING = Piece.of("Markup.empty()");

    private final Piece.Component component;
    private final TypeScope scope;
    private final Problems problems;
    private final boolean isTolerant;
    private final String tag;

    /** The values and the children that have no place in the call yet. */
    private final Set<List<Piece>> unused = Collections.newSetFromMap(new IdentityHashMap<>());

    ComponentCall(Piece.Component component, TypeScope scope, Problems problems, boolean isTolerant) {
        this.isTolerant = isTolerant;
        this.component = component;
        this.scope = scope;
        this.problems = problems;
        tag = "`<" + component.name() + ">`";
    }

    public static boolean isComponent(TypeElement type, TypeScope scope) {
        return type.getKind() == ElementKind.RECORD && scope.isSubtype(type, "dev.jyew.Component");
    }

    /** Whether the prop collects the attributes that the record does not declare. */
    public static boolean collectsAttributes(RecordComponentElement prop) {
        return TypeScope.is(prop.asType(), ATTRS);
    }

    /** Whether a tag must give the prop as an attribute. */
    public static boolean isRequired(RecordComponentElement prop) {
        TypeMirror type = prop.asType();
        return type.getKind() != TypeKind.BOOLEAN
                && !TypeScope.is(type, OPTIONAL)
                && !collectsAttributes(prop)
                && !prop.getSimpleName().contentEquals("children")
                && Annotations.text(prop, "dev.jyew.Default").isEmpty();
    }

    /** After {@link #pieces}, the expressions that it has left out because of a mistake. */
    List<List<Piece>> unused() {
        return given().filter(unused::contains).toList();
    }

    private Stream<List<Piece>> given() {
        return Stream.concat(
                component.props().stream().map(Piece.Prop::value), Stream.ofNullable(component.children()));
    }

    List<Piece> pieces() {
        given().forEach(unused::add);
        TypeElement type = scope.find(component.name());
        if (type == null) {
            String lower = component.name().toLowerCase(Locale.ROOT);
            Hint declare = new Hint("Declare `record " + component.name()
                    + "(...) implements Component`. For an HTML element, write `<" + lower + ">`.");
            // The search for a like name reads every class of the package, which is too slow for each keystroke.
            problems.addWith(
                    component.start(),
                    component.end(),
                    "There is no component called `" + component.name() + "` here.",
                    isTolerant ? declare : scope.hintFor(component.name(), declare));
            return NOTHING;
        } else if (!isComponent(type, scope)) {
            return refuse(
                    "`" + component.name() + "` is not a component.",
                    "A component is a record that implements `Component`.");
        }
        Map<String, Piece.Prop> given = new LinkedHashMap<>();
        List<String> declared = type.getRecordComponents().stream()
                .map(each -> each.getSimpleName().toString())
                .toList();
        boolean takesAttrs = type.getRecordComponents().stream().anyMatch(ComponentCall::collectsAttributes);
        List<List<Piece>> collected = new ArrayList<>();
        Set<String> misspelt = new HashSet<>();
        for (Piece.Prop prop : component.props()) {
            String name = prop.attribute().name();
            if (declared.contains(name)) {
                given.put(name, prop);
            } else if (takesAttrs) {
                collected.add(prop.asAttrs().get());
                unused.remove(prop.value());
            } else {
                Spelling.closest(name, declared).ifPresent(misspelt::add);
                unknown(prop.attribute(), declared);
            }
        }
        if (component.children() != null && (!declared.contains("children") || given.containsKey("children"))) {
            refuse(
                    declared.contains("children") ? tag + " is given children twice." : tag + " takes no children.",
                    declared.contains("children")
                            ? "Remove the attribute or the nested markup."
                            : "Add `Html children` to its record, or close the tag with `/>`.");
        }
        List<List<Piece>> arguments = new ArrayList<>();
        for (RecordComponentElement field : type.getRecordComponents()) {
            Piece.Prop prop = given.get(field.getSimpleName().toString());
            if (collectsAttributes(field)) {
                collected.addAll(0, prop == null ? List.of() : List.of(argument(field, prop)));
                arguments.add(Piece.of("Markup.attrs(", Piece.join(", ", collected), ")"));
                collected.clear();
            } else {
                arguments.add(prop != null ? argument(field, prop) : omitted(field, type, misspelt));
            }
        }
        return List.of(new Piece.Explained(
                component.start(),
                component.end(),
                "The props of " + tag + " do not fit its record.",
                "It is declared as " + signature(type) + ".",
                Piece.of(
                        "new ",
                        name(),
                        type.getTypeParameters().isEmpty() ? "(" : "<>(",
                        Piece.join(", ", arguments),
                        ")")));
    }

    /** Returns the component's name as a piece of user code, so that javac's errors about it point at the tag. */
    private Piece name() {
        return new Piece.UserJava(Chars.of(problems.source().text(), component.start(), component.end()));
    }

    private List<Piece> refuse(String message, String hint) {
        problems.add(component.start(), component.end(), message, hint);
        return NOTHING;
    }

    private void unknown(Attribute attribute, List<String> declared) {
        String name = attribute.name();
        boolean isForElement = name.equals(Attribute.SPREAD)
                || name.equals("class")
                || name.equals("ref")
                || name.contains(":")
                || name.contains("-");
        String known = declared.isEmpty() ? "It has no props." : "Its props are " + String.join(", ", declared) + ".";
        problems.addWith(
                attribute.start(),
                attribute.end(),
                name.equals(Attribute.SPREAD)
                        ? tag + " takes no spread attributes."
                        : tag + " has no prop called `" + name + "`.",
                Spelling.suggest(
                        name,
                        declared,
                        isForElement ? "Give its record a prop of type `Attrs` to collect such attributes." : known));
    }

    private static String signature(TypeElement type) {
        return type.getRecordComponents().stream()
                .map(field -> TypeScope.shortName(field.asType()) + " " + field.getSimpleName())
                .collect(Collectors.joining(", ", "`" + type.getSimpleName() + "(", ")`"));
    }

    private static boolean wraps(TypeMirror type, String wrapper, String content) {
        return TypeScope.is(type, wrapper)
                && ((DeclaredType) type).getTypeArguments().stream().anyMatch(each -> TypeScope.is(each, content));
    }

    private static List<Piece> convert(TypeMirror type, List<Piece> value, boolean isNull) {
        if (TypeScope.is(type, OPTIONAL)) {
            return isNull
                    ? Piece.of("Markup.absent()")
                    : Piece.of(wraps(type, OPTIONAL, HTML) ? "Markup.optionalHtml(" : "Markup.optional(", value, ")");
        }
        return TypeScope.is(type, HTML) ? Piece.of("Markup.htmlProp(", value, ")") : value;
    }

    private List<Piece> argument(RecordComponentElement field, Piece.Prop prop) {
        unused.remove(prop.value());
        Attribute attribute = prop.attribute();
        Code code = attribute.code();
        String name = attribute.name();
        return List.of(new Piece.Explained(
                code == null ? attribute.start() : code.start(),
                code == null ? attribute.end() : code.end(),
                "The prop `" + name + "` of " + tag + " takes " + TypeScope.shortName(field.asType()) + ".",
                code == null ? "To give it a Java value, write `" + name + "={...}`." : "Give it a value of that type.",
                convert(
                        field.asType(),
                        prop.value(),
                        code != null && code.text().equals("null"))));
    }

    private List<Piece> omitted(RecordComponentElement field, TypeElement record, Set<String> misspelt) {
        TypeMirror type = field.asType();
        String name = field.getSimpleName().toString();
        List<Piece> children = name.equals("children") ? component.children() : null;
        String fallback = Annotations.text(field, "dev.jyew.Default").orElse(null);
        if (children == null && fallback != null) {
            return List.of(new Piece.Explained(
                    component.start(),
                    component.end(),
                    "The @Default of the prop `" + name + "` of " + tag + " does not give its type, "
                            + TypeScope.shortName(type) + ", here.",
                    Annotations.DEFAULT_HINT,
                    defaultValue(type, fallback)));
        } else if (children == null && TypeScope.is(type, OPTIONAL)) {
            return Piece.of("Markup.absent()");
        } else if (name.equals("children")) {
            List<Piece> markup = children == null ? NOTHING : children;
            unused.remove(markup);
            return List.of(new Piece.Explained(
                    component.start(),
                    component.end(),
                    "The `children` of " + tag + " are " + TypeScope.shortName(type)
                            + ", which nested markup cannot give.",
                    "Declare them as `Html children`, or write `children={...}`.",
                    wraps(type, "java.util.function.Supplier", HTML)
                            ? Piece.of("() -> ", markup)
                            : convert(type, markup, false)));
        } else if (isRequired(field) && !misspelt.contains(name)) {
            refuse(
                    tag + " needs the prop `" + name + "`.",
                    "Add `" + name + "={...}`, of type " + TypeScope.shortName(type)
                            + (record.getQualifiedName().toString().startsWith("dev.jyew.")
                                    ? "."
                                    : ". To make it optional, give it a `@Default`."));
        }
        return Piece.of(
                type.getKind() == TypeKind.BOOLEAN
                        ? "false"
                        : type.getKind().isPrimitive()
                                ? "(" + type.getKind().name().toLowerCase(Locale.ROOT) + ") 0"
                                : "null");
    }

    private List<Piece> defaultValue(TypeMirror type, String text) {
        boolean takesText = Stream.of("java.lang.String", HTML)
                .anyMatch(each -> TypeScope.is(type, each) || wraps(type, OPTIONAL, each));
        boolean isJava = !takesText || scope.isExpression(text);
        return convert(
                type,
                Piece.of(
                        isJava
                                ? new Piece.Verbatim(
                                        TypeScope.qualifyConstant(type, text).replace('\n', ' '))
                                : new Piece.Quoted(text)),
                text.equals("null"));
    }
}
