package dev.jyew.internal.memory;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.dom.Blueprint;
import dev.jyew.internal.dom.Dom;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.dom.SkeletonReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A document with nothing in it but a body. */
public final class MemoryDom implements Dom {
    static final String HTML = "http://www.w3.org/1999/xhtml";
    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final String MATH = "http://www.w3.org/1998/Math/MathML";
    private static final Set<String> HOLDING_HTML =
            Set.of("foreignObject", "desc", "title", "mi", "mo", "mn", "ms", "mtext");

    public final MemoryNode body = new MemoryNode(this, "body", HTML);
    /** Told of each change to the document, for tests that pin the work done. */
    public Consumer<String> journal = change -> {};

    final List<PortalRange> portals = new ArrayList<>();

    @Nullable
    MemoryNode focused;

    /** The markers around a portal's content, and the portal's place in the tree. */
    record PortalRange(MemoryNode start, MemoryNode end, MemoryNode origin) {}

    @Override
    public MemoryNode text(String data) {
        MemoryNode node = new MemoryNode(this, "", HTML);
        node.data = data;
        return node;
    }

    @Override
    public MemoryNode element(String tag, DomNode parent) {
        MemoryNode outer = (MemoryNode) parent;
        String inherited = HOLDING_HTML.contains(outer.tag) ? HTML : outer.namespace;
        return new MemoryNode(this, tag, tag.equals("svg") ? SVG : tag.equals("math") ? MATH : inherited);
    }

    @Override
    public DomNode[] instantiate(Blueprint blueprint, DomNode parent) {
        MemoryNode fragment = element("#fragment", parent);
        MemoryNode open = fragment;
        List<DomNode> nodes = new ArrayList<>();
        for (SkeletonReader token = new SkeletonReader(blueprint.code); token.next(); ) {
            switch (token.kind) {
                case SkeletonReader.OPEN -> open = open.append(element(token.text, open));
                case SkeletonReader.CLOSE -> open = open.parent();
                case SkeletonReader.STATIC_ATTRIBUTE -> open.attributes.put(token.text, token.value);
                case SkeletonReader.TEXT -> open.append(text(token.text));
                case SkeletonReader.CHILD -> nodes.add(open.append(text("")));
                default -> nodes.add(open);
            }
        }
        nodes.add(requireNonNull(fragment.first));
        nodes.add(requireNonNull(fragment.last));
        return nodes.toArray(new DomNode[0]);
    }

    @Override
    public @Nullable MemoryNode find(String selector) {
        Predicate<MemoryNode> matches = Selectors.parse(selector);
        return Stream.concat(Stream.of(body), body.descendants().stream())
                .filter(matches)
                .findFirst()
                .orElse(null);
    }

    @Override
    public DomNode adopt(JSObject node) {
        throw noBrowser();
    }

    static IllegalStateException noBrowser() {
        return new IllegalStateException("The browser's own objects do not exist on the JVM. Test this in a browser.");
    }

    public @Nullable MemoryNode focused() {
        return focused != null && focused.isConnected() ? focused : null;
    }

    /** Moves the focus, with the events that a browser sends. */
    public void focus(@Nullable MemoryNode node) {
        MemoryNode old = focused();
        if (old == node) {
            return;
        }
        focused = null;
        if (old != null) {
            old.field.commit();
            new MemoryEvent("blur", old).dispatch();
            new MemoryEvent("focusout", old).dispatch();
        }
        if (node != null && node.isConnected()) {
            focused = node;
            new MemoryEvent("focus", node).dispatch();
            new MemoryEvent("focusin", node).dispatch();
        }
    }
}
