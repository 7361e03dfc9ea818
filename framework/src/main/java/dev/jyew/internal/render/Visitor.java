package dev.jyew.internal.render;

import dev.jyew.internal.binding.Binding;
import dev.jyew.internal.dom.Blueprint;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Goes through content without mounting it, as a server does. */
public interface Visitor {
    void template(Blueprint blueprint, @Nullable Object[] values);

    void list(@Nullable Object[] items);

    void keyed(@Nullable Object key, @Nullable Object content);

    void element(String tag, Collection<Binding> bindings, @Nullable Object content);

    /** Visits content whose components stay mounted, but which is not in the document. */
    void hidden(Object content);

    /** Content that is shown in another element, which only a browser can find. */
    default void portal(Object content) {}
}
