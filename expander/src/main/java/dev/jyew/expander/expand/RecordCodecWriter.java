package dev.jyew.expander.expand;

import static java.util.Objects.requireNonNull;

import dev.jyew.expander.syntax.JavaText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Writes the codec of a record whose data is just its components. */
record RecordCodecWriter(CodecWriter codecs) {
    /** With {@code isRoute}, a missing {@code List} component decodes as an empty list. */
    String write(DeclaredType type, String path, boolean isRoute) {
        return codecs.declarations.variable("record", type, path, variable -> {
            List<String> arguments = new ArrayList<>();
            Set<String> names = new HashSet<>();
            List<? extends RecordComponentElement> components = ((TypeElement) type.asElement()).getRecordComponents();
            if (!components.isEmpty()) {
                List<String> reads = components.stream()
                        .map(each -> "$record." + each.getSimpleName() + "()")
                        .toList();
                codecs.declarations.complete(variable, "components(" + byPosition("$record", reads) + ")");
            }
            for (RecordComponentElement component : components) {
                TypeMirror field = codecs.scope.componentType(type, component);
                String accessor = component.getSimpleName().toString();
                if (!names.add(DataNames.of(component))) {
                    throw Refusal.noCodec(
                            type,
                            path,
                            "Two of its fields are called \"" + DataNames.of(component) + "\". Rename one.");
                }
                String boxed = codecs.boxedName(field);
                arguments.add(decodedField(field, arguments.size()));
                String codec =
                        CodecWriter.handWritten(component).orElseGet(() -> codecs.codec(field, path + "." + accessor));
                codecs.declarations.complete(
                        variable,
                        "<" + boxed + ">field(" + JavaText.quote(DataNames.of(component)) + ", "
                                + withDefault(component, field, codec, isRoute) + ")");
            }
            String name = TypeNames.of(type);
            codecs.declarations.make(
                    variable,
                    "RecordCodec<" + name + ">($fields -> new " + name + "(" + String.join(", ", arguments) + "))");
        });
    }

    /** A lambda for the framework's {@code Components}, from the expression for each position. */
    static String byPosition(String parameter, List<String> reads) {
        return IntStream.range(0, reads.size())
                .mapToObj(i -> "case " + i + " -> " + reads.get(i) + "; ")
                .collect(Collectors.joining(
                        "", "(" + parameter + ", $index) -> switch ($index) { ", "default -> null; }"));
    }

    /** The expression for the decoded value of the field at an index. */
    String decodedField(TypeMirror type, int index) {
        return cast(type) + "$fields.<" + codecs.boxedName(type) + ">get(" + index + ")";
    }

    private static String cast(TypeMirror type) {
        return type.getKind().isPrimitive() ? "(" + TypeNames.of(type) + ") " : "";
    }

    /** Makes a component's codec give its {@code @Default} for a missing value. */
    String withDefault(RecordComponentElement component, TypeMirror type, String codec, boolean isRoute) {
        return defaultOf(component, type)
                .or(() -> Optional.of("java.util.Collections.emptyList()")
                        .filter(empty -> isRoute && TypeScope.is(type, "java.util.List")))
                .map(expression -> codecs.prefix + "Codecs.<" + codecs.boxedName(type) + ">withDefault(" + codec
                        + ", () -> " + cast(type) + "(" + expression + "))")
                .orElse(codec);
    }

    private Optional<String> defaultOf(RecordComponentElement component, TypeMirror type) {
        boolean isOptional = TypeScope.is(type, "java.util.Optional");
        TypeMirror given = isOptional ? ((DeclaredType) type).getTypeArguments().get(0) : type;
        return Annotations.text(component, "dev.jyew.Default")
                .map(text -> TypeScope.is(given, "java.lang.String") && !codecs.scope.isExpression(text)
                        ? JavaText.quote(text)
                        : resolvable(component, TypeScope.qualifyConstant(given, text))
                                .replace('\n', ' '))
                .map(java -> isOptional && !java.contains("Optional.")
                        ? "java.util.Optional.ofNullable(" + java + ")"
                        : java);
    }

    /**
     * Returns the Java of a {@code @Default}, after checking that the name that it starts with is in scope. The
     * expression is compiled at the codec's call site, where javac's own error would not mention the annotation.
     */
    private String resolvable(RecordComponentElement component, String java) {
        Matcher start = Pattern.compile("(?s)([A-Z]\\w*)\\b.*").matcher(java);
        if (start.matches() && (start.group(1).equals(java) || codecs.scope.find(start.group(1)) == null)) {
            throw new Refusal(
                    "`" + start.group(1) + "`, in the @Default of `"
                            + requireNonNull(component.getEnclosingElement()).getSimpleName() + "."
                            + component.getSimpleName()
                            + "`, is not known here.",
                    Annotations.DEFAULT_HINT);
        }
        return java;
    }
}
