package dev.jyew.internal.memory;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of CSS selectors that tests need. */
public final class Selectors {
    private static final Pattern PART = Pattern.compile("\\s*([,>])\\s*|(\\s+)|([#.]?)([\\w-]+)|\\*"
            + "|\\[([\\w:-]+)(?:([*^$]?)=(?:\"([^\"]*)\"|'([^']*)'|([^\\]]*)))?]|:([\\w-]+)(?:\\(([^()]*)\\))?");

    private Selectors() {}

    public static Predicate<MemoryNode> parse(String selector) {
        Predicate<MemoryNode> alternatives = node -> false;
        Predicate<MemoryNode> current = node -> true;
        String text = selector.strip();
        Matcher part = PART.matcher(text);
        for (int at = 0; at < text.length(); at = part.end()) {
            if (!part.region(at, text.length()).lookingAt()) {
                throw unsupported(selector);
            }
            Predicate<MemoryNode> left = current;
            if (",".equals(part.group(1))) {
                alternatives = alternatives.or(left);
                current = node -> true;
            } else if (part.group(1) != null) {
                current = node -> node.parent != null && left.test(node.parent);
            } else if (part.group(2) != null) {
                current =
                        node -> node.parent != null && node.parent.closest(left).isPresent();
            } else {
                current = simple(part, selector).and(left);
            }
        }
        return alternatives.or(current);
    }

    private static Predicate<MemoryNode> simple(Matcher part, String selector) {
        String name = part.group(4);
        if (name != null) {
            return switch (part.group(3)) {
                case "#" -> node -> name.equals(node.attribute("id"));
                case "." ->
                    node -> List.of(node.attributes.getOrDefault("class", "").split("\\s+"))
                            .contains(name);
                default -> node -> name.equalsIgnoreCase(node.tag);
            };
        } else if (part.group(5) != null) {
            return attribute(part);
        }
        return part.group(10) == null ? node -> true : pseudoClass(part.group(10), part.group(11), selector);
    }

    private static Predicate<MemoryNode> attribute(Matcher part) {
        String name = part.group(5);
        String operator = part.group(6);
        String value = Stream.of(7, 8, 9)
                .map(part::group)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
        return node -> {
            String actual = node.attribute(name);
            return actual != null
                    && (operator == null
                            || switch (operator) {
                                case "*" -> actual.contains(value);
                                case "^" -> actual.startsWith(value);
                                case "$" -> actual.endsWith(value);
                                default -> actual.equals(value);
                            });
        };
    }

    private static Predicate<MemoryNode> pseudoClass(String name, @Nullable String argument, String selector) {
        if (name.equals("not") && argument != null) {
            return parse(argument).negate();
        } else if (name.equals("nth-child") && argument != null && argument.matches("\\d{1,9}")) {
            return node -> siblings(node, each -> each.previous) == Integer.parseInt(argument) - 1;
        }
        return switch (name) {
            case "first-child" -> node -> siblings(node, each -> each.previous) == 0;
            case "last-child" -> node -> siblings(node, each -> each.following) == 0;
            case "checked" -> node -> node.field.isChecked();
            case "disabled" -> node -> node.field.isDisabled();
            case "invalid" -> node -> node.field.isInvalid;
            case "focus" -> node -> node.dom.focused() == node;
            default -> throw unsupported(selector);
        };
    }

    private static int siblings(MemoryNode node, Function<MemoryNode, @Nullable MemoryNode> step) {
        int count = 0;
        for (MemoryNode each = step.apply(node); each != null; each = step.apply(each)) {
            count += each.tag.isEmpty() ? 0 : 1;
        }
        return count;
    }

    private static IllegalArgumentException unsupported(String selector) {
        return new IllegalArgumentException("Cannot read the selector `" + selector + "`. Without a browser, use tags,"
                + " #id, .class, [attribute=value], spaces, >, commas, :not(), :nth-child(n), :first-child,"
                + " :last-child, :checked, :disabled, :invalid and :focus.");
    }
}
