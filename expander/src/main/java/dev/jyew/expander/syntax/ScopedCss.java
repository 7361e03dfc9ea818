package dev.jyew.expander.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the items of a {@code css} call into flat rules for one class, which every browser reads. */
public final class ScopedCss {
    private static final Pattern KEYFRAMES = Pattern.compile("(@(?:-webkit-)?keyframes) ([\\w-]+)");
    private static final Pattern GROUP =
            Pattern.compile("@(?:media|supports|container|layer|starting-style|scope)\\b.*");

    private final String className;
    private final Set<String> animations = new HashSet<>();
    private final StringBuilder out = new StringBuilder();

    private ScopedCss(String className) {
        this.className = className;
    }

    public static String of(List<CssParser.Item> items, String className) {
        ScopedCss css = new ScopedCss(className);
        css.findAnimations(items);
        css.write(items, List.of("." + className));
        return css.out.toString();
    }

    private void findAnimations(List<CssParser.Item> items) {
        for (CssParser.Item item : items) {
            Matcher keyframes = KEYFRAMES.matcher(item.head());
            if (keyframes.matches()) {
                animations.add(keyframes.group(2));
            } else if (item.body() != null && !item.head().equals("@global")) {
                findAnimations(item.body());
            }
        }
    }

    /** Writes items under the selectors; with none, they are global. */
    private void write(List<CssParser.Item> items, List<String> selectors) {
        StringJoiner declarations = new StringJoiner(";");
        for (CssParser.Item item : items) {
            if (item.body() == null) {
                declarations.add(scopeAnimations(item.head()));
            } else {
                flush(declarations, selectors);
                declarations = new StringJoiner(";");
                rule(item.head(), item.body(), selectors);
            }
        }
        flush(declarations, selectors);
    }

    private void flush(StringJoiner declarations, List<String> selectors) {
        if (declarations.length() > 0) {
            out.append(selectors.isEmpty() ? declarations : String.join(",", selectors) + "{" + declarations + "}\n");
        }
    }

    private void rule(String head, List<CssParser.Item> body, List<String> selectors) {
        Matcher keyframes = KEYFRAMES.matcher(head);
        if (head.equals("@global")) {
            write(body, List.of());
        } else if (head.startsWith("@")) {
            boolean scoped = keyframes.matches() && animations.contains(keyframes.group(2));
            out.append(scoped ? head + "-" + className : head).append('{');
            write(body, GROUP.matcher(head).matches() ? selectors : List.of());
            out.append("}\n");
        } else {
            write(body, nest(head, selectors));
        }
    }

    private String scopeAnimations(String declaration) {
        int colon = declaration.indexOf(':') + 1;
        if (!declaration.matches("(?s)(-webkit-)?animation(-name)?:.*")) {
            return declaration;
        }
        return declaration.substring(0, colon)
                + Pattern.compile("[\\w-]+")
                        .matcher(declaration.substring(colon))
                        .replaceAll(word ->
                                animations.contains(word.group()) ? word.group() + "-" + className : word.group());
    }

    /**
     * Resolves a nested selector list: the parent selector replaces each {@code &}, or is prefixed to a selector that
     * has none.
     */
    private static List<String> nest(String head, List<String> parents) {
        // Join several parents with :is(), or the selector list would multiply at each level of nesting.
        String parent = parents.size() > 1 ? ":is(" + String.join(",", parents) + ")" : String.join("", parents);
        List<String> selectors = new ArrayList<>();
        StringBuilder current = new StringBuilder();
        boolean placed = false;
        int brackets = 0;
        char quote = 0;
        boolean escaped = false;
        for (int i = 0; i <= head.length(); i++) {
            char c = i < head.length() ? head.charAt(i) : ',';
            boolean plain = quote == 0 && !escaped;
            if (i == head.length() || (plain && c == ',' && brackets == 0)) {
                selectors.add((placed
                                ? current.toString()
                                : parent + " " + current.toString().strip())
                        .strip());
                current.setLength(0);
                placed = false;
            } else if (plain && c == '&') {
                current.append(parent);
                placed = true;
            } else {
                brackets += plain && (c == '(' || c == '[') ? 1 : plain && (c == ')' || c == ']') ? -1 : 0;
                quote = c == quote && !escaped ? 0 : plain && (c == '"' || c == '\'') ? c : quote;
                current.append(c);
            }
            escaped = c == '\\' && !escaped;
        }
        return selectors;
    }
}
