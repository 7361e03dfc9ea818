package dev.jyew;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.data.Finite;
import dev.jyew.internal.data.Work;
import dev.jyew.internal.platform.Platform;
import java.util.function.Consumer;
import java.util.function.Function;

/** Makes callbacks that send messages to a {@link Model}. It is itself a consumer of those messages. */
public final class ModelLink<M> implements Consumer<M> {
    private final Model<?, M> model;

    ModelLink(Model<?, M> model) {
        this.model = model;
    }

    /** As {@link Model#send}. */
    public void send(M message) {
        model.send(message);
    }

    @Override
    public void accept(M message) {
        send(message);
    }

    /**
     * Returns a listener that turns its event into a message: <code>oninput={link().callback(e -&gt; new
     * Typed(e.value()))}</code>.
     */
    public <E> Consumer<E> callback(Function<E, ? extends M> toMessage) {
        return input -> send(toMessage.apply(input));
    }

    /** Returns a task that sends this message: {@code Timers.every(second, link().sending(Message.TICK))}. */
    public Runnable sending(M message) {
        return () -> send(message);
    }

    /**
     * Starts the work and sends its outcome as a message. It is cancelled when the component goes, unless it has sent a
     * request other than a GET or a HEAD. Such a write finishes, and its failure is reported.
     */
    public <T> Subscription subscribe(
            Async<T> async, Function<? super T, ? extends M> onValue, Function<Throwable, ? extends M> onError) {
        ComponentInstance instance = Model.hookOf(model).instance;
        Subscription running = async.subscribe(value -> send(onValue.apply(value)), error -> {
            if (instance.isAlive()) {
                send(onError.apply(error));
            } else {
                Platform.host().report(error);
            }
        });
        model.own(new Finite() {
            @Override
            public void cancel() {
                if (!Work.hasWritten(running)) {
                    running.cancel();
                }
            }

            @Override
            public boolean hasEnded() {
                return ((Finite) running).hasEnded();
            }
        });
        return running;
    }
}
