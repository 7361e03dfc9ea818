package dev.jyew.expander.expand;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypeReference;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeAnnotationNode;

/**
 * Finds the annotations on a declaration's type arguments, as in {@code List<@NotBlank String>}. Before version 22, javac does
 * not read those from class files.
 */
final class TypeAnnotations {
    private final TypeScope scope;
    private final Map<TypeElement, ClassNode> classes = new HashMap<>();

    TypeAnnotations(TypeScope scope) {
        this.scope = scope;
    }

    /**
     * The annotations of a field, a method's result or a parameter, by their type path: {@code 1;0;} is the first type
     * argument of the second.
     */
    Map<String, List<AnnotationUse>> of(Element declaration) {
        Element member = declaration.getKind() == ElementKind.PARAMETER
                ? requireNonNull(declaration.getEnclosingElement())
                : declaration;
        TypeElement owner = (TypeElement) requireNonNull(member.getEnclosingElement());
        Map<String, List<AnnotationUse>> found = new HashMap<>();
        if (scope.hasSource(owner)) {
            collect(
                    declaration instanceof ExecutableElement method ? method.getReturnType() : declaration.asType(),
                    "",
                    found);
        } else {
            compiled(classes.computeIfAbsent(owner, this::read), member, declaration)
                    .filter(annotation -> annotation.typePath != null)
                    .forEach(annotation -> found.computeIfAbsent(
                                    annotation.typePath.toString().replaceAll("[.*]", ""), unused -> new ArrayList<>())
                            .add(AnnotationUse.of(annotation)));
        }
        return found;
    }

    private static void collect(TypeMirror type, String typePath, Map<String, List<AnnotationUse>> found) {
        if (!typePath.isEmpty()) {
            type.getAnnotationMirrors()
                    .forEach(mirror -> found.computeIfAbsent(typePath, unused -> new ArrayList<>())
                            .add(AnnotationUse.of(mirror)));
        }
        if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
            collect(wildcard.getExtendsBound(), typePath, found);
        }
        for (int i = 0;
                type instanceof DeclaredType declared
                        && i < declared.getTypeArguments().size();
                i++) {
            collect(declared.getTypeArguments().get(i), typePath + i + ";", found);
        }
    }

    private ClassNode read(TypeElement type) {
        ClassNode node = new ClassNode();
        scope.classFileOf(type).ifPresent(bytes -> new ClassReader(bytes).accept(node, ClassReader.SKIP_CODE));
        return node;
    }

    private static Stream<TypeAnnotationNode> compiled(ClassNode type, Element member, Element declaration) {
        if (!(member instanceof ExecutableElement method)) {
            return type.fields.stream()
                    .filter(field -> member.getSimpleName().contentEquals(field.name))
                    .flatMap(field ->
                            Stream.ofNullable(field.visibleTypeAnnotations).flatMap(List::stream));
        }
        int parameter = method.getParameters().indexOf(declaration);
        int wanted = (parameter < 0
                        ? TypeReference.newTypeReference(TypeReference.METHOD_RETURN)
                        : TypeReference.newFormalParameterReference(parameter))
                .getValue();
        // A getter, or a method of a dispatched interface, is the only one with its name and its number of parameters.
        Predicate<MethodNode> isSame = node -> method.getSimpleName().contentEquals(node.name)
                && Type.getArgumentTypes(node.desc).length
                        == method.getParameters().size();
        return type.methods.stream()
                .filter(isSame)
                .limit(1)
                .flatMap(node -> Stream.ofNullable(node.visibleTypeAnnotations).flatMap(List::stream))
                .filter(annotation -> annotation.typeRef == wanted);
    }
}
