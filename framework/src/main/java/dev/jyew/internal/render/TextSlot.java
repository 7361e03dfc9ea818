package dev.jyew.internal.render;

import dev.jyew.Html;
import dev.jyew.internal.dom.DomNode;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows text, or nothing. */
final class TextSlot extends Slot {
    private final DomNode node;
    private @Nullable Object shown;

    TextSlot(DomNode node, @Nullable Object shown) {
        this.node = node;
        this.shown = shown;
    }

    static String print(@Nullable Object content) {
        return content == null ? "" : content instanceof Integer number ? number.toString() : (String) content;
    }

    @Override
    public DomNode first() {
        return node;
    }

    @Override
    public DomNode last() {
        return node;
    }

    @Override
    boolean update(@Nullable Object content) {
        if (content instanceof Html) {
            return false;
        }
        if (!Objects.equals(content, shown)) {
            shown = content;
            if (content instanceof Integer number) {
                node.setNumber(number);
            } else {
                node.setText(print(content));
            }
        }
        return true;
    }

    @Override
    void dispose() {}

    @Override
    public void forEachChild(Consumer<Slot> visitor) {}
}
