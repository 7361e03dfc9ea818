package dev.jyew.compiler.expand;

import com.sun.source.tree.Tree;
import dev.jyew.compiler.report.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import org.jspecify.annotations.Nullable;

/** Writes the expression for one type's codec. It stands where the call did, so it can use private and local records. */
final class CodecWriter {
    /** Stands in after an error, and keeps javac from reporting more. */
    static final String PLACEHOLDER = "dev.jyew.format.Codec.derive()";

    private static final int MAX_RECORDS = 200;
    private static final Map<String, String> SIMPLE = Map.of(
            "java.lang.String",
            "string",
            "java.lang.Boolean",
            "ofBoolean",
            "java.lang.Character",
            "ofChar",
            "java.lang.Byte",
            "ofByte",
            "java.lang.Short",
            "ofShort",
            "java.lang.Integer",
            "ofInt",
            "java.lang.Long",
            "ofLong",
            "java.lang.Float",
            "ofFloat",
            "java.lang.Double",
            "ofDouble");

    private final TypeScope scope;
    private final Problems problems;
    private final String codecs;
    private final int start;
    private final int end;
    private final Map<String, String> variables = new HashMap<>();
    private final StringBuilder declarations = new StringBuilder();
    private final StringBuilder fields = new StringBuilder();
    private boolean failed;

    /** {@code markup} is how the file names {@code Markup}; it names {@code Codecs} in the same way. */
    CodecWriter(TypeScope scope, Problems problems, String markup, int start, int end) {
        codecs = markup.replace("Markup", "Codecs.");
        this.scope = scope;
        this.problems = problems;
        this.start = start;
        this.end = end;
    }

    String write(Tree type) {
        return write(scope.resolve(type), type.toString());
    }

    String write(String typeName) {
        return write(scope.resolve(typeName), typeName);
    }

    private String write(@Nullable TypeMirror type, String written) {
        if (type == null) {
            problems.add(
                    start,
                    end,
                    "There is no codec for `" + written + "`, since it is not a known type here.",
                    scope.hintFor(
                            written,
                            "Name a record, an enum, a string or a number, with every type argument written out."));
            return PLACEHOLDER;
        }
        String codec = codec(type, TypeScope.shortName(type));
        if (failed) {
            return "dev.jyew.format.Codec.<" + name(boxed(type)) + ">derive()";
        }
        return variables.isEmpty()
                ? codec
                : "((dev.jyew.format.Codec<" + name(type) + ">) switch (0) { default -> { " + declarations + fields
                        + "yield " + codec + "; } })";
    }

    private TypeMirror boxed(TypeMirror type) {
        return type.getKind().isPrimitive()
                ? scope.types().boxedClass((PrimitiveType) type).asType()
                : type;
    }

    private static String name(TypeMirror type) {
        return type.toString().replaceAll("@[\\w.]+(\\([^)]*\\))? ", "");
    }

    private String codec(TypeMirror type, String path) {
        if (type.getKind().isPrimitive()) {
            return codecs + "withZero(" + codec(boxed(type), path) + ", "
                    + (type.getKind() == TypeKind.BOOLEAN ? "false" : "(" + name(type) + ") 0") + ")";
        } else if (type.getKind() != TypeKind.DECLARED) {
            return unsupported(
                    type, path, type.getKind() == TypeKind.ARRAY ? "Use a List." : "Write the type out in full.");
        }
        DeclaredType declared = (DeclaredType) type;
        TypeElement element = (TypeElement) declared.asElement();
        String qualified = element.getQualifiedName().toString();
        List<? extends TypeMirror> arguments = declared.getTypeArguments();
        if (arguments.size() != element.getTypeParameters().size()) {
            return unsupported(
                    type,
                    path,
                    "Give its type arguments: `Codec<" + element.getSimpleName()
                            + "<Video>> CODEC = Codec.derive();`.");
        } else if (SIMPLE.containsKey(qualified)) {
            return codecs + SIMPLE.get(qualified) + "()";
        } else if (element.getKind() == ElementKind.ENUM) {
            return codecs + "ofEnum(" + name(type) + ".values())";
        } else if (element.getKind() == ElementKind.RECORD) {
            return record(declared, element, path);
        } else if (qualified.equals("java.util.Map") && TypeScope.is(arguments.get(0), "java.lang.String")) {
            return codecs + "map(" + codec(arguments.get(1), path) + ")";
        }
        return switch (qualified) {
            case "java.util.List" -> codec(arguments.get(0), path) + ".list()";
            case "java.util.Set" -> codecs + "set(" + codec(arguments.get(0), path) + ")";
            case "java.util.Optional" -> codecs + "optional(" + codec(arguments.get(0), path) + ")";
            default ->
                unsupported(
                        type,
                        path,
                        "Codecs are made for records, enums, strings, numbers, booleans, Optional, List, Set, and Map with String keys.");
        };
    }

    private String record(DeclaredType type, TypeElement element, String path) {
        String name = name(type);
        String variable = variables.get(name);
        if (variable != null) {
            return variable;
        } else if (variables.size() >= MAX_RECORDS) {
            return failed
                    ? "null"
                    : unsupported(
                            scope.types().erasure(type),
                            "this codec",
                            "A codec covers at most " + MAX_RECORDS + " record types.");
        }
        variable = "$codec" + variables.size();
        variables.put(name, variable);
        List<String> arguments = new ArrayList<>();
        StringBuilder additions = new StringBuilder();
        for (RecordComponentElement component : element.getRecordComponents()) {
            TypeMirror field =
                    ((ExecutableType) scope.types().asMemberOf(type, component.getAccessor())).getReturnType();
            String fieldName = component.getSimpleName().toString();
            arguments.add((field.getKind().isPrimitive() ? "(" + name(field) + ") " : "") + "$fields.<"
                    + name(boxed(field)) + ">get(" + arguments.size() + ")");
            additions.append(variable + ".field(\"" + fieldName + "\", " + codec(field, path + "." + fieldName)
                    + ", $record -> $record." + fieldName + "()); ");
        }
        declarations.append("var " + variable + " = new " + codecs + "OfRecord<" + name + ">($fields -> new " + name
                + "(" + String.join(", ", arguments) + ")); ");
        fields.append(additions);
        return variable;
    }

    private String unsupported(TypeMirror type, String path, String hint) {
        failed = true;
        String shown = TypeScope.shortName(type);
        problems.add(
                start,
                end,
                "There is no codec for `" + shown + "`" + (path.equals(shown) ? "." : ", which " + path + " holds."),
                hint);
        return "null";
    }
}
