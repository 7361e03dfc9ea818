package dev.jyew.expander.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Collects the children of an element or a block, and collapses the white space between them. */
final class ChildCollector {
    private static final Pattern SPACE = Pattern.compile("[ \\t\\n\\r\\f]+");

    private final boolean preformatted;
    private final boolean inTable;
    /** The texts between the nodes: one, possibly empty, before each node, and one after the last. */
    private final List<StringBuilder> texts = new ArrayList<>(List.of(new StringBuilder()));

    private final List<MarkupNode> nodes = new ArrayList<>();
    private final Map<Integer, Integer> textStarts = new HashMap<>();
    /** The locals that are declared before the node with this index. */
    private final NavigableMap<Integer, List<Code>> locals = new TreeMap<>();

    ChildCollector(boolean preformatted, boolean inTable) {
        this.preformatted = preformatted;
        this.inTable = inTable;
    }

    void text(int offset, char c) {
        texts.get(nodes.size()).append(c);
        if (!Cursor.isSpace(c)) {
            textStarts.putIfAbsent(nodes.size(), offset);
        }
    }

    void add(MarkupNode node) {
        nodes.add(node);
        texts.add(new StringBuilder());
    }

    void declare(Code declaration) {
        locals.computeIfAbsent(nodes.size(), index -> new ArrayList<>()).add(declaration);
    }

    List<MarkupNode> finish(Cursor cursor) {
        if (cursor.depth + locals.size() > Cursor.MAX_DEPTH) {
            Code last = locals.lastEntry().getValue().get(0);
            throw cursor.giveUp(
                    last.start(),
                    1,
                    "This template is nested more than " + Cursor.MAX_DEPTH
                            + " deep; each `@var` after markup adds a level.",
                    "Declare the locals together, or before the template.");
        }
        Deque<MarkupNode> following = new ArrayDeque<>();
        for (int i = nodes.size(); i >= 0; i--) {
            if (i < nodes.size()) {
                following.push(nodes.get(i));
            }
            List<Code> declared = locals.get(i);
            if (declared != null) {
                following = new ArrayDeque<>(List.of(new MarkupNode.Locals(declared, List.copyOf(following))));
            }
            String text = collapsed(i);
            if (!text.isEmpty()) {
                String decoded = text.contains("&") ? Parser.unescapeEntities(text, false) : text;
                following.push(new MarkupNode.Text(decoded, textStarts.getOrDefault(i, 0)));
            }
        }
        return List.copyOf(following);
    }

    private String collapsed(int index) {
        String text = texts.get(index).toString();
        if (preformatted) {
            return text;
        }
        if (!textStarts.containsKey(index) && (inTable || isTablePart(index - 1) || isTablePart(index))) {
            return "";
        }
        return SPACE.matcher(text).replaceAll(run -> {
            boolean atEdge = (index == 0 && run.start() == 0) || (index == nodes.size() && run.end() == text.length());
            return atEdge && run.group().contains("\n") ? "" : " ";
        });
    }

    private boolean isTablePart(int index) {
        return index >= 0
                && index < nodes.size()
                && nodes.get(index) instanceof MarkupNode.Element element
                && HtmlElements.TABLE_PARTS.containsKey(element.name());
    }
}
