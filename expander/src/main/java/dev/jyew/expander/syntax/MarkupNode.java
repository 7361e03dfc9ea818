package dev.jyew.expander.syntax;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A piece of markup. */
public sealed interface MarkupNode {
    /** Text with its white space collapsed and its entities decoded. */
    record Text(String text, int start) implements MarkupNode {}

    record Hole(Code code) implements MarkupNode {}

    /** An element or a component. {@code start} and {@code end} are those of its name. */
    record Element(
            String name,
            @Nullable Code computedName,
            List<Attribute> attributes,
            List<MarkupNode> children,
            int start,
            int end)
            implements MarkupNode {
        public boolean isComponent() {
            return isComponentName(name);
        }

        public static boolean isComponentName(String name) {
            return !name.isEmpty()
                    && (Character.isUpperCase(name.charAt(0)) || (name.contains(".") && !name.contains("-")));
        }

        public Optional<Attribute> attribute(String attributeName) {
            return attributes.stream()
                    .filter(each -> each.name().equals(attributeName))
                    .findFirst();
        }

        Element withChildren(List<MarkupNode> newChildren) {
            return new Element(name, computedName, attributes, newChildren, start, end);
        }
    }

    /** A header and its markup. The last branch of an {@code @if}, and {@code @default}, have no header. */
    record Branch(@Nullable Code header, List<MarkupNode> body) {}

    record If(List<Branch> branches) implements MarkupNode {}

    record For(Code header, List<MarkupNode> body) implements MarkupNode {}

    record Switch(Code subject, List<Branch> cases) implements MarkupNode {}

    /** One or more {@code @var}s, and the siblings that follow them. */
    record Locals(List<Code> declarations, List<MarkupNode> body) implements MarkupNode {}
}
