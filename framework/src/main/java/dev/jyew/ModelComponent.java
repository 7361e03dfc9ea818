package dev.jyew;

import org.jspecify.annotations.Nullable;

/**
 * A component in the Elm style: a {@link Model} holds its state and changes it in answer to messages.
 *
 * <pre>{@code
 * record Clock() implements ModelComponent<Clock> {
 *     public Model<Clock, ?> create() {
 *         return new ClockModel();
 *     }
 * }
 * }</pre>
 *
 * @param <P> the record itself
 */
public interface ModelComponent<P> extends Component {
    /** Makes the model, once for each mounted instance. It must be a static or top-level class. */
    Model<P, ?> create();

    @Override
    default @Nullable Html view() {
        return ModelHook.use(this);
    }
}
