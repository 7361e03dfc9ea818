package dev.jyew;

import org.jspecify.annotations.Nullable;

/**
 * A piece of user interface: a record whose components are its props.
 *
 * <pre>{@code
 * record Greeting(String name) implements Component {
 *     public Html view() {
 *         return html("<p>Hello, {name}!</p>");
 *     }
 * }
 * }</pre>
 *
 * It renders again when its state changes, or when its parent renders and gives a new instance.
 */
public interface Component extends Html {
    /** Describes what to show. It may call {@link Hooks}, always the same ones in the same order. */
    @Nullable
    Html view();
}
