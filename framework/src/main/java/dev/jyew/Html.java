package dev.jyew;

import dev.jyew.internal.render.ChildContent;
import dev.jyew.internal.render.ElementNode;
import dev.jyew.internal.render.ForeignNode;
import dev.jyew.internal.render.Keyed;
import org.jspecify.annotations.Nullable;

/**
 * A description of part of a page. It is immutable, and can be shown in several places.
 *
 * <p>Most come from {@link Jyew#html}. The methods here and in {@link Tags} build the same trees in plain Java. Apps
 * implement {@link Component}, never this interface directly.
 */
public interface Html {
    /** An element: {@code Html.h("a").attr("href", url).children("Home")}. */
    static Tag h(String tag) {
        return ElementNode.named(tag);
    }

    /** A value as text, never as markup. Null shows nothing. */
    static Html text(@Nullable Object value) {
        return ChildContent.html(value == null ? null : value.toString());
    }

    /** Shows several things one after another, each as it would show in braces in a template. */
    static Html fragment(@Nullable Object... children) {
        return ChildContent.html(children);
    }

    /** Shows nothing. */
    static Html empty() {
        return ChildContent.EMPTY;
    }

    /** Content with an identity in a list, as {@code key={...}} gives it. */
    static Html keyed(Object key, @Nullable Object content) {
        return new Keyed(key, ChildContent.of(content));
    }

    /** A node that was made outside jyew, for example by a JavaScript library. */
    static Html node(org.teavm.jso.dom.xml.Node node) {
        return new ForeignNode(node);
    }
}
