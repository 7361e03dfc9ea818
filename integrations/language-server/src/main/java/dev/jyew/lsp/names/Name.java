package dev.jyew.lsp.names;

import com.sun.source.util.TreePath;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * A name in a file, by its offsets.
 *
 * @param element what it means, or null if javac cannot tell
 * @param path the tree in the expansion, for a name in Java
 */
public record Name(
        String text,
        int start,
        Role role,
        @Nullable Element element,
        @Nullable TreePath path) {
    public enum Role {
        DECLARATION,
        USE,
        /** The name of an attribute that gives a prop. */
        PROP,
        /** A name in a comment or in the text of an annotation. */
        MENTION
    }

    public int end() {
        return start + text.length();
    }

    public boolean touches(int offset) {
        return start <= offset && offset <= end();
    }
}
