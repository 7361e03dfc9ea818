package dev.jyew.internal.memory;

import dev.jyew.internal.dom.VoidElements;
import java.util.Set;

/** Writes nodes as HTML, as a browser's {@code innerHTML} would. */
public final class Serializer {

    private Serializer() {}

    public static String inner(MemoryNode node) {
        StringBuilder html = new StringBuilder();
        writeChildren(node, html);
        return html.toString();
    }

    public static String outer(MemoryNode node) {
        StringBuilder html = new StringBuilder();
        write(node, html);
        return html.toString();
    }

    private static void writeChildren(MemoryNode node, StringBuilder html) {
        html.append(node.innerHtml);
        for (MemoryNode child = node.first; child != null; child = child.following) {
            write(child, html);
        }
    }

    private static void write(MemoryNode node, StringBuilder html) {
        if (node.tag.isEmpty()) {
            boolean literal = node.parent != null && Set.of("style", "script").contains(node.parent.tag);
            html.append(literal ? node.data : escape(node.data));
            return;
        }
        html.append('<').append(node.tag);
        node.attributes.forEach((name, value) -> html.append(' ')
                .append(name)
                .append("=\"")
                .append(escape(value).replace("\"", "&quot;"))
                .append('"'));
        html.append('>');
        if (!VoidElements.hasNoEndTag(node.tag)) {
            writeChildren(node, html);
            html.append("</").append(node.tag).append('>');
        }
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\u00A0", "&nbsp;");
    }
}
