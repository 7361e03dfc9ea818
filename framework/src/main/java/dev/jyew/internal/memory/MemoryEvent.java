package dev.jyew.internal.memory;

import dev.jyew.internal.dom.DomEvent;
import dev.jyew.internal.dom.DomFile;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.dom.Listener;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.teavm.jso.JSObject;

/** An event, and its way up the tree. */
public final class MemoryEvent extends DomEvent {
    private static final Set<String> NOT_BUBBLING = Set.of(
            "focus",
            "blur",
            "mouseenter",
            "mouseleave",
            "pointerenter",
            "pointerleave",
            "scroll",
            "load",
            "error",
            "close",
            "cancel");

    private final MemoryNode target;
    private final Map<String, Object> properties = new HashMap<>();
    private MemoryNode currentTarget;
    private boolean prevented;
    private boolean stopped;
    private boolean handled;

    public MemoryEvent(String type, MemoryNode target) {
        this.target = target;
        currentTarget = target;
        properties.put("type", type);
        properties.put("target.checked", target.field.isChecked());
    }

    public MemoryEvent with(String property, Object value) {
        properties.put(property, value);
        return this;
    }

    /** Runs the listeners, and returns whether the default action should follow. */
    public boolean dispatch() {
        List<Map.Entry<MemoryNode, List<Listener>>> path = new ArrayList<>();
        for (MemoryNode node : NOT_BUBBLING.contains(text("type")) ? List.of(target) : ancestry(target)) {
            List<Listener> listeners = new ArrayList<>(node.listeners.keySet());
            listeners.removeIf(listener -> !text("type").equals(node.listeners.get(listener)));
            path.add(Map.entry(node, listeners));
        }
        for (int i = 0; i < path.size() && !stopped; i++) {
            currentTarget = path.get(i).getKey();
            for (Listener listener : path.get(i).getValue()) {
                handled = true;
                listener.handle(this);
            }
        }
        return !prevented;
    }

    /** The node and its ancestors; from a portal's content, those of the portal's place come first. */
    private static List<MemoryNode> ancestry(MemoryNode from) {
        List<MemoryNode> path = new ArrayList<>(List.of(from));
        List<MemoryNode> above = from.parent == null ? List.of() : ancestry(from.parent);
        for (MemoryDom.PortalRange portal : from.dom.portals) {
            if (portal.start().parent == from.parent
                    && portal.start().upTo(portal.end()).contains(from)) {
                ancestry(portal.origin()).stream()
                        .filter(node -> !above.contains(node))
                        .forEach(path::add);
            }
        }
        path.addAll(above);
        return path;
    }

    boolean wasHandled() {
        return handled;
    }

    @Override
    public String text(String property) {
        return String.valueOf(properties.getOrDefault(property, ""));
    }

    @Override
    public double number(String property) {
        Object value = properties.get(property);
        return value instanceof Number number ? number.doubleValue() : value instanceof Boolean on && on ? 1 : 0;
    }

    @Override
    public List<String> texts(String query, String argument) {
        return switch (query) {
            case "value" ->
                List.of((target.field.value().isEmpty() && !isControl(target) ? currentTarget : target).field.value());
            case "selection" -> target.field.selection();
            case "fields" ->
                target.descendants().stream()
                        .filter(node -> isControl(node) && argument.equals(node.attribute("name")))
                        .map(node -> node.field)
                        .filter(field -> !field.isDisabled() && (!field.isCheckable() || field.isChecked()))
                        .flatMap(field ->
                                field.type().equals("select") ? field.selection().stream() : Stream.of(field.value()))
                        .toList();
            default -> List.of(text(query.equals("data") ? argument : query));
        };
    }

    private static boolean isControl(MemoryNode node) {
        return Set.of("input", "textarea", "select").contains(node.tag);
    }

    @Override
    public void call(String method, String first, String second) {
        prevented |= method.equals("preventDefault");
        properties.put("defaultPrevented", prevented);
        stopped |= method.equals("stopPropagation");
        if (method.endsWith("setData")) {
            properties.put(first, second);
        }
    }

    @Override
    public DomNode node(String property) {
        return properties.get(property) instanceof MemoryNode given
                ? given
                : property.equals("target") ? target : currentTarget;
    }

    @Override
    public List<DomFile> files() {
        return target.field.files;
    }

    @Override
    public JSObject raw() {
        throw MemoryDom.noBrowser();
    }
}
