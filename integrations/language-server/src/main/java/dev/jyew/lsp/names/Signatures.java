package dev.jyew.lsp.names;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** Writes declarations as people do, with no packages. */
public final class Signatures {
    private Signatures() {}

    /** {@code type} is that of the element where it is used, with type arguments filled in. */
    public static String of(Element element, TypeMirror type) {
        if (element instanceof ExecutableElement method && type instanceof ExecutableType executable) {
            return (method.getKind() == ElementKind.CONSTRUCTOR
                            ? requireNonNull(method.getEnclosingElement()).getSimpleName()
                            : typeName(executable.getReturnType()) + " " + method.getSimpleName())
                    + parameters(method, executable);
        } else if (element instanceof TypeElement declared) {
            String props = declared.getRecordComponents().stream()
                    .map(each -> of(each, each.asType()))
                    .collect(Collectors.joining(", ", "(", ")"));
            return declared.getKind().name().toLowerCase(Locale.ROOT).replace("annotation_type", "@interface") + " "
                    + typeName(declared.asType()) + (declared.getKind() == ElementKind.RECORD ? props : "");
        }
        return element instanceof PackageElement
                ? "package " + element
                : typeName(type) + " " + element.getSimpleName();
    }

    public static String parameters(ExecutableElement method, ExecutableType type) {
        StringJoiner list = new StringJoiner(", ", "(", ")");
        List<? extends TypeMirror> types = type.getParameterTypes();
        for (int i = 0; i < Math.min(types.size(), method.getParameters().size()); i++) {
            String name = method.getParameters().get(i).getSimpleName().toString();
            String typeName = typeName(types.get(i));
            list.add((method.isVarArgs() && i == types.size() - 1 ? typeName.replaceAll("\\[]$", "...") : typeName)
                    // A class file need not have the names.
                    + (name.matches("arg\\d+") ? "" : " " + name));
        }
        return list.toString();
    }

    public static String typeName(TypeMirror type) {
        return type.toString()
                .replaceAll("@[\\w.]+(\\([^)]*\\))?[ ,]|capture#\\d+ of ", "")
                .replaceAll("\\b(?:[a-z]\\w*\\.)+(?=[A-Z])", "")
                .replace(",", ", ");
    }
}
