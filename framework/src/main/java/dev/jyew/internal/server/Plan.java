package dev.jyew.internal.server;

import dev.jyew.internal.dom.Blueprint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** A skeleton as ready-made HTML, cut at its holes. Only elements that need a second look are left as parts. */
final class Plan {
    static final Set<String> VOID =
            Set.of("area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr"
                    .split(" "));

    /** The elements whose content or descendants are written by other rules. */
    private static final Set<String> SPECIAL =
            Set.of("textarea title style script pre listing select option svg math foreignobject desc mi mo mn ms mtext"
                    .split(" "));

    /** A hole, with the kind and the name that its blueprint gives it. */
    record Hole(int index, char kind, String name) {}

    /** {@code fixed} alternates the names and values of static attributes. */
    record Element(String tag, List<String> fixed, List<Hole> holes, Object[] children) {}

    /** Each is a {@code String} of HTML, a {@link Hole} or an {@link Element}. */
    final Object[] parts;

    private final List<String> tokens;
    private int at;
    private int holes;

    private Plan(Blueprint blueprint) {
        tokens = blueprint.tokens().stream()
                .map(token -> token.replace('\0', '|'))
                .toList();
        parts = children(false);
    }

    /** Two threads may both make one; either will do. */
    static Plan of(Blueprint blueprint) {
        if (blueprint.plan instanceof Plan known) {
            return known;
        }
        Plan plan = new Plan(blueprint);
        blueprint.plan = plan;
        return plan;
    }

    /** Where text is literal, it is left for the writer, as an array of one string. */
    private Object[] children(boolean mayBeLiteral) {
        List<Object> found = new ArrayList<>();
        while (at < tokens.size() && !tokens.get(at).equals(">")) {
            String token = tokens.get(at++);
            String rest = token.substring(1);
            switch (token.charAt(0)) {
                case '<' -> element(rest, found);
                case '\'' ->
                    add(
                            found,
                            mayBeLiteral
                                    ? new String[] {rest}
                                    : Escaping.text(rest, new StringBuilder()).toString());
                default -> found.add(new Hole(holes++, token.charAt(0), rest));
            }
        }
        at++;
        return found.toArray();
    }

    private void element(String tag, List<Object> found) {
        List<String> fixed = new ArrayList<>();
        List<Hole> own = new ArrayList<>();
        while ("<>'c".indexOf(tokens.get(at).charAt(0)) < 0) {
            String token = tokens.get(at++);
            if (token.startsWith("=")) {
                Collections.addAll(fixed, token.substring(1), tokens.get(at++));
            } else {
                own.add(new Hole(holes++, token.charAt(0), token.substring(1)));
            }
        }
        String lower = tag.toLowerCase(Locale.ROOT);
        Object[] children = children(lower.equals("style") || lower.equals("script"));
        if (SPECIAL.contains(lower)
                || own.stream()
                        .anyMatch(hole -> hole.kind == Blueprint.BINDING || hole.kind == Blueprint.LATE_BINDING)) {
            found.add(new Element(tag, fixed, own, children));
            return;
        }
        StringBuilder start = new StringBuilder("<").append(tag);
        for (int i = 0; i < fixed.size(); i += 2) {
            Escaping.attribute(fixed.get(i), fixed.get(i + 1), start);
        }
        add(found, start.toString());
        own.stream()
                .filter(hole -> hole.kind == Blueprint.ATTRIBUTE || hole.kind == Blueprint.CLASS)
                .forEach(found::add);
        add(found, ">");
        Stream.of(children).forEach(child -> add(found, child));
        add(found, VOID.contains(lower) ? "" : "</" + tag + ">");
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
