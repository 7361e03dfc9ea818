package dev.jyew.internal.server;

import dev.jyew.internal.dom.Blueprint;
import dev.jyew.internal.dom.SkeletonReader;
import dev.jyew.internal.dom.VoidElements;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A skeleton as ready-made HTML strings, split at its holes. Only the elements that need work at render time are kept
 * as {@link Element}s.
 */
final class Plan {

    /** The elements that are written by rules of their own, or whose content is. */
    private static final Set<String> SPECIAL = Set.of(
            "form textarea title style script pre listing select option svg math foreignobject desc mi mo mn ms mtext"
                    .split(" "));

    /** A hole, with the kind and the name that its blueprint gives it. */
    record Hole(int index, char kind, String name) {}

    /** {@code staticAttributes} alternates the names and values of static attributes. */
    record Element(String tag, List<String> staticAttributes, List<Hole> holes, Object[] children) {}

    /** Text that is not escaped yet, since in a style or a script it may have to stay as it is. */
    record Text(String text) {}

    /** Each is a {@code String} of HTML, a {@link Text}, a {@link Hole} or an {@link Element}. */
    final Object[] parts;

    private final SkeletonReader token;
    private boolean hasToken;
    private int holes;

    private Plan(Blueprint blueprint) {
        token = new SkeletonReader(blueprint.code);
        hasToken = token.next();
        parts = children(false);
    }

    /** Returns the blueprint's cached plan. There is no lock, since it is harmless if two threads both build one. */
    static Plan of(Blueprint blueprint) {
        if (blueprint.plan instanceof Plan known) {
            return known;
        }
        Plan plan = new Plan(blueprint);
        blueprint.plan = plan;
        return plan;
    }

    private Object[] children(boolean mayBeLiteral) {
        List<Object> found = new ArrayList<>();
        for (; hasToken && token.kind != SkeletonReader.CLOSE; hasToken = token.next()) {
            switch (token.kind) {
                case SkeletonReader.OPEN -> element(token.text, found);
                case SkeletonReader.TEXT ->
                    add(
                            found,
                            mayBeLiteral
                                    ? new Text(token.text)
                                    : Escaping.text(token.text, new StringBuilder())
                                            .toString());
                default -> found.add(new Hole(holes++, token.kind, token.text));
            }
        }
        return found.toArray();
    }

    /** Reads up to the token that closes the element. */
    private void element(String tag, List<Object> found) {
        List<String> staticAttributes = new ArrayList<>();
        List<Hole> own = new ArrayList<>();
        while (token.next()
                && (token.kind == SkeletonReader.STATIC_ATTRIBUTE
                        || (token.isHole() && token.kind != SkeletonReader.CHILD))) {
            if (token.isHole()) {
                own.add(new Hole(holes++, token.kind, token.text));
            } else {
                Collections.addAll(staticAttributes, token.text, token.value);
            }
        }
        String lower = tag.toLowerCase(Locale.ROOT);
        Object[] children = children(lower.equals("style") || lower.equals("script"));
        if (SPECIAL.contains(lower)
                || own.stream()
                        .anyMatch(hole ->
                                hole.kind == SkeletonReader.BINDING || hole.kind == SkeletonReader.LATE_BINDING)) {
            found.add(new Element(tag, staticAttributes, own, children));
            return;
        }
        StringBuilder start = new StringBuilder("<").append(tag);
        for (int i = 0; i < staticAttributes.size(); i += 2) {
            Escaping.attribute(staticAttributes.get(i), staticAttributes.get(i + 1), start);
        }
        add(found, start.toString());
        own.stream()
                .filter(hole -> hole.kind == SkeletonReader.ATTRIBUTE || hole.kind == SkeletonReader.CLASS)
                .forEach(found::add);
        add(found, ">");
        Stream.of(children).forEach(child -> add(found, child));
        add(found, VoidElements.hasNoEndTag(lower) ? "" : "</" + tag + ">");
    }

    private static void add(List<Object> found, Object part) {
        int last = found.size() - 1;
        if (part instanceof String html && last >= 0 && found.get(last) instanceof String before) {
            found.set(last, before + html);
        } else {
            found.add(part);
        }
    }
}
