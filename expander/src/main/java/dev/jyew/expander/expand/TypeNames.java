package dev.jyew.expander.expand;

import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Writes types as Java source. javac's own text has their annotations, in a form that is not Java. */
final class TypeNames {
    private TypeNames() {}

    static String of(TypeMirror type) {
        if (type instanceof ArrayType array) {
            return of(array.getComponentType()) + "[]";
        } else if (type instanceof DeclaredType declared && type.getKind() == TypeKind.DECLARED) {
            return qualified(type)
                    + (declared.getTypeArguments().isEmpty()
                            ? ""
                            : declared.getTypeArguments().stream()
                                    .map(TypeNames::of)
                                    .collect(Collectors.joining(",", "<", ">")));
        } else if (type instanceof WildcardType wildcard) {
            return wildcard.getExtendsBound() != null
                    ? "? extends " + of(wildcard.getExtendsBound())
                    : wildcard.getSuperBound() != null ? "? super " + of(wildcard.getSuperBound()) : "?";
        } else if (type instanceof TypeVariable variable) {
            return variable.asElement().getSimpleName().toString();
        }
        return type.getKind().isPrimitive() ? type.getKind().name().toLowerCase(Locale.ROOT) : type.toString();
    }

    /** The name of a class without its type arguments, or empty for any other type. */
    static String qualified(TypeMirror type) {
        return type instanceof DeclaredType declared
                ? ((TypeElement) declared.asElement()).getQualifiedName().toString()
                : "";
    }

    /** The type argument at an index, with a wildcard as its bound, or null if the type has none there. */
    static @Nullable TypeMirror argument(TypeMirror type, int index) {
        TypeMirror argument = type instanceof DeclaredType declared
                        && index < declared.getTypeArguments().size()
                ? declared.getTypeArguments().get(index)
                : null;
        return argument instanceof WildcardType wildcard && wildcard.getExtendsBound() != null
                ? wildcard.getExtendsBound()
                : argument;
    }

    /** The value that a variable of the type has before it is set. An {@code Optional} is empty. */
    static String zeroOf(TypeMirror type) {
        return type.getKind() == TypeKind.BOOLEAN
                ? "false"
                : qualified(type).equals("java.util.Optional")
                        ? "java.util.Optional.empty()"
                        : "(" + of(type) + ") " + (type.getKind().isPrimitive() ? "0" : "null");
    }
}
