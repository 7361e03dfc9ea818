package dev.jyew.expander.expand;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;

/**
 * An annotation, whether javac or a class file has given it.
 *
 * @param attributes those that are written out. A class or an enum's constant is its name, and an array a list.
 */
record AnnotationUse(String type, Map<String, Object> attributes) {
    static AnnotationUse of(AnnotationMirror mirror) {
        Map<String, Object> attributes = new HashMap<>();
        mirror.getElementValues()
                .forEach((name, value) -> attributes.put(name.getSimpleName().toString(), plain(value.getValue())));
        return new AnnotationUse(TypeNames.qualified(mirror.getAnnotationType()), attributes);
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> items) {
            return items.stream()
                    .map(item -> plain(((AnnotationValue) item).getValue()))
                    .toList();
        }
        return value instanceof AnnotationMirror nested
                ? of(nested)
                : value instanceof TypeMirror type
                        ? TypeNames.of(type)
                        : value instanceof Element constant
                                ? constant.getSimpleName().toString()
                                : value;
    }

    static AnnotationUse of(AnnotationNode node) {
        Map<String, Object> attributes = new HashMap<>();
        for (int i = 0; node.values != null && i < node.values.size(); i += 2) {
            attributes.put((String) node.values.get(i), plainOfClassFile(node.values.get(i + 1)));
        }
        return new AnnotationUse(nameOf(Type.getType(node.desc)), attributes);
    }

    private static Object plainOfClassFile(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(AnnotationUse::plainOfClassFile).toList();
        }
        return value instanceof AnnotationNode nested
                ? of(nested)
                : value instanceof Type type ? nameOf(type) : value instanceof String[] constant ? constant[1] : value;
    }

    private static String nameOf(Type type) {
        return type.getClassName().replace('$', '.');
    }

    String simpleName() {
        return type.substring(type.lastIndexOf('.') + 1);
    }

    List<?> list(String name) {
        return attributes.get(name) instanceof List<?> items ? items : List.of();
    }

    /** The annotations that this one holds if it is the container of repeated ones, and otherwise itself. */
    Stream<AnnotationUse> unwrapped() {
        List<?> items = list("value");
        return !items.isEmpty() && items.get(0) instanceof AnnotationUse
                ? items.stream().map(AnnotationUse.class::cast)
                : Stream.of(this);
    }
}
