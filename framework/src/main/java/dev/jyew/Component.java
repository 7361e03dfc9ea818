package dev.jyew;

import org.jspecify.annotations.Nullable;

/**
 * One reusable part of a page. Implement it with a record, whose fields are its props: the values that its parent
 * passes in. It renders again when state that it has read changes, and when its parent renders and passes a new
 * instance.
 *
 * <pre>{@code
 * record Greeting(String name) implements Component {
 *     public Html view() {
 *         return html("<p>Hello, {name}!</p>");
 *     }
 * }
 * }</pre>
 */
public interface Component extends Html {
    /**
     * Returns what the component looks like now. It may run often, so it should have no side effects. It may call
     * {@link Hooks}, but must call the same ones in the same order each time.
     */
    @Nullable
    Html view();
}
