package dev.jyew.internal.server;

import static java.util.Objects.requireNonNull;

import dev.jyew.Component;
import dev.jyew.internal.binding.AttributeValues;
import dev.jyew.internal.binding.Binding;
import dev.jyew.internal.binding.Handler;
import dev.jyew.internal.dom.Blueprint;
import dev.jyew.internal.dom.SkeletonReader;
import dev.jyew.internal.dom.VoidElements;
import dev.jyew.internal.render.Node;
import dev.jyew.internal.render.Visitor;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pass: runs the views that need it, and writes all content as HTML. */
final class HtmlWriter implements Visitor {
    private static final Set<String> HOLDS_HTML =
            Set.of("foreignobject", "desc", "title", "mi", "mo", "mn", "ms", "mtext");
    private static final Set<String> DROPS_NEWLINE = Set.of("pre", "textarea", "listing");

    /**
     * How the enclosing elements affect the way that content is written.
     *
     * @param literal in a style or a script, where entities do not work
     * @param foreign in SVG or MathML, where no element's text is literal
     * @param mayNotBeRaw below an element in which a parser may ignore or reinterpret a style or a script
     * @param chosen the values of the select around
     */
    private record Context(
            boolean literal,
            boolean foreign,
            boolean mayNotBeRaw,
            @Nullable List<?> chosen) {}

    private final StringBuilder out;
    private final boolean force;
    private ServerComponent owner;
    private Context context = new Context(false, false, false, null);

    /**
     * A hash of the path from the owner's view to the current position. It identifies a child component from one pass
     * to the next.
     */
    private long place;

    HtmlWriter(ServerComponent root, boolean force, StringBuilder out) {
        this.force = force;
        this.out = out;
        owner = root;
    }

    void write(ServerComponent instance, Component component) {
        ServerComponent outer = owner;
        owner = instance;
        place = 0;
        instance.beginPass();
        write(instance.content(component, force), 0, 0);
        instance.endPass();
        owner = outer;
    }

    private void write(@Nullable Object content, long from, int step) {
        if (content instanceof String text) {
            text(text);
        } else if (content instanceof Integer number) {
            out.append(number.intValue());
        } else if (content != null) {
            place = (from + step + 1) * 0x9E3779B97F4A7C15L;
            place ^= place >>> 29;
            if (content instanceof Node node) {
                node.accept(this);
            } else {
                write(owner.child((Component) content, place), (Component) content);
            }
        }
    }

    private void text(String text) {
        if (context.literal) {
            out.append(text);
        } else {
            Escaping.text(text, out);
        }
    }

    @Override
    public void list(@Nullable Object[] items) {
        long here = place;
        int unkeyed = 0;
        for (Object item : items) {
            Object key = Node.listKeyOf(item);
            write(item, key == null ? here : ~here, key == null ? unkeyed++ : key.hashCode());
        }
    }

    @Override
    public void keyed(@Nullable Object key, @Nullable Object content) {
        write(content, place, Objects.hashCode(key));
    }

    @Override
    public void hidden(Object content) {
        int length = out.length();
        keyed(null, content);
        out.setLength(length);
    }

    @Override
    public void template(Blueprint blueprint, @Nullable Object[] values) {
        Plan plan = Plan.of(blueprint);
        parts(plan.parts, values, place + ((long) System.identityHashCode(blueprint) << 24));
    }

    private void parts(Object[] parts, @Nullable Object[] values, long here) {
        for (Object part : parts) {
            if (part instanceof String html) {
                out.append(html);
            } else if (part instanceof Plan.Hole hole) {
                if (hole.kind() == SkeletonReader.CHILD) {
                    write(values[hole.index()], here, hole.index());
                } else {
                    Escaping.attribute(nameOf(hole), textOf(hole, values[hole.index()]), out);
                }
            } else if (part instanceof Plan.Element element) {
                element(element.tag(), startTag(element, values), () -> parts(element.children(), values, here));
            } else {
                text(((Plan.Text) part).text());
            }
        }
    }

    private static String nameOf(Plan.Hole hole) {
        return hole.kind() == SkeletonReader.CLASS ? "class" : hole.name();
    }

    private static @Nullable String textOf(Plan.Hole hole, @Nullable Object value) {
        return hole.kind() == SkeletonReader.CLASS
                ? AttributeValues.joinClasses(hole.name(), (String) value)
                : AttributeValues.print(hole.name(), value);
    }

    private StartTag startTag(Plan.Element element, @Nullable Object[] values) {
        StartTag tag = new StartTag();
        for (int i = 0; i < element.staticAttributes().size(); i += 2) {
            tag.setAttribute(
                    element.staticAttributes().get(i),
                    element.staticAttributes().get(i + 1));
        }
        for (Plan.Hole hole : element.holes()) {
            if (hole.kind() == SkeletonReader.ATTRIBUTE || hole.kind() == SkeletonReader.CLASS) {
                tag.setAttribute(nameOf(hole), textOf(hole, values[hole.index()]));
            } else if (hole.kind() == SkeletonReader.LISTENER && hole.name().equals("submit")) {
                Handler.apply(tag, hole.name(), false, null, values[hole.index()], owner);
            } else if (values[hole.index()] instanceof Binding binding) {
                binding.apply(tag, null, owner);
            }
        }
        return tag;
    }

    @Override
    public void element(String name, Collection<Binding> bindings, @Nullable Object content) {
        StartTag tag = new StartTag();
        bindings.forEach(binding -> binding.apply(tag, null, owner));
        long here = place;
        element(name, tag, () -> write(content, here, name.hashCode()));
    }

    private void element(String name, StartTag tag, Runnable children) {
        String kind = name.toLowerCase(Locale.ROOT);
        if (kind.equals("plaintext")) {
            throw new IllegalArgumentException("A <plaintext> element cannot be closed in HTML. Use <pre>.");
        }
        if (kind.equals("input") && tag.value != null) {
            tag.setAttribute(
                    "value",
                    String.join(",", valuesOf(tag).stream().map(String::valueOf).toList()));
        }
        if (kind.equals("form") && tag.preventsSubmit && !tag.attributes.containsKey("action")) {
            // Until the app has started, a submit would load a page and lose what was typed. This method loads none.
            tag.attributes.putIfAbsent("method", "dialog");
        }
        out.append('<').append(name);
        tag.attributes.forEach((attribute, value) -> Escaping.attribute(attribute, value, out));
        int start = out.append('>').length();
        Context outer = context;
        if (VoidElements.hasNoEndTag(kind) && !outer.foreign) {
            return;
        }
        context = inside(kind, tag);
        if (tag.innerHtml != null) {
            out.append(tag.innerHtml);
        } else if (kind.equals("textarea") && tag.value != null) {
            text(tag.value.toString());
        } else {
            children.run();
        }
        if (context.literal && !outer.literal) {
            out.replace(
                    start,
                    out.length(),
                    Escaping.literal(out.substring(start), kind.equals("script"), outer.mayNotBeRaw));
        } else if (DROPS_NEWLINE.contains(kind)
                && !outer.foreign
                && out.length() > start
                && out.charAt(start) == '\n') {
            out.insert(start, '\n');
        } else if (kind.equals("option") && outer.chosen != null && isChosen(tag, out.substring(start), outer.chosen)) {
            out.insert(start - 1, tag.attributes.containsKey("selected") ? "" : " selected=\"\"");
        }
        context = outer;
        out.append("</").append(name).append('>');
    }

    private static List<?> valuesOf(StartTag tag) {
        return tag.value instanceof List<?> several ? several : List.of(requireNonNull(tag.value));
    }

    private Context inside(String kind, StartTag tag) {
        boolean foreign = kind.equals("svg") || kind.equals("math") || (context.foreign && !HOLDS_HTML.contains(kind));
        return new Context(
                context.literal || (!foreign && (kind.equals("style") || kind.equals("script"))),
                foreign,
                context.mayNotBeRaw || foreign || kind.equals("select") || kind.equals("frameset"),
                kind.equals("select") && tag.value != null ? valuesOf(tag) : context.chosen);
    }

    /**
     * Whether the option is among the select's chosen values. One with no value attribute is compared by its text, with
     * white space collapsed.
     */
    private static boolean isChosen(StartTag option, String content, List<?> chosen) {
        String text = content.replaceAll("[ \\t\\n\\f]+", " ").trim();
        return option.attributes.containsKey("value")
                ? chosen.contains(option.attributes.get("value"))
                : chosen.stream()
                        .anyMatch(value -> Escaping.text(value.toString(), new StringBuilder())
                                .toString()
                                .equals(text));
    }
}
