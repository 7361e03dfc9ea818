package dev.jyew.internal.hot;

import dev.jyew.Component;
import dev.jyew.internal.binding.Binding;
import dev.jyew.internal.dom.Blueprint;
import dev.jyew.internal.dom.SkeletonReader;
import dev.jyew.internal.render.ElementNode;
import dev.jyew.internal.render.Node;
import dev.jyew.internal.render.Visitor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the components in what a view has returned, in the order in which they will be mounted. */
final class ChildFinder implements Visitor {
    record Child(Component component, Placement placement) {}

    private final List<Child> found = new ArrayList<>();
    private String keys;

    private ChildFinder(String keys) {
        this.keys = keys;
    }

    /** {@code keys} go before each child's own. */
    static List<Child> in(@Nullable Object content, String keys) {
        ChildFinder finder = new ChildFinder(keys);
        finder.visit(content);
        return finder.found;
    }

    private void visit(@Nullable Object content) {
        String outer = keys;
        if (content instanceof Component component) {
            found.add(new Child(component, Placement.of(component, keys)));
        } else if (content instanceof Node node) {
            keys = Placement.withKey(keys, node instanceof ElementNode ? Node.listKeyOf(node) : null);
            node.accept(this);
        }
        keys = outer;
    }

    @Override
    public void template(Blueprint blueprint, @Nullable Object[] values) {
        keys = Placement.withKey(keys, blueprint.keyHole < 0 ? null : values[blueprint.keyHole]);
        for (int i = 0; i < values.length; i++) {
            visit(blueprint.kinds[i] == SkeletonReader.CHILD ? values[i] : null);
        }
    }

    @Override
    public void list(@Nullable Object[] items) {
        for (Object item : items) {
            visit(item);
        }
    }

    @Override
    public void keyed(@Nullable Object key, @Nullable Object content) {
        keys = Placement.withKey(keys, key);
        visit(content);
    }

    @Override
    public void element(String tag, Collection<Binding> bindings, @Nullable Object content) {
        visit(content);
    }

    @Override
    public void hidden(Object content) {
        visit(content);
    }

    @Override
    public void portal(Object content) {
        visit(content);
    }
}
