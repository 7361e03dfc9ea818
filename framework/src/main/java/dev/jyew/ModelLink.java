package dev.jyew;

import java.util.function.Consumer;
import java.util.function.Function;

/** Makes callbacks that send messages to a {@link Model}. It is itself a consumer of those messages. */
public final class ModelLink<M> implements Consumer<M> {
    private final Model<?, M> model;

    ModelLink(Model<?, M> model) {
        this.model = model;
    }

    public void send(M message) {
        model.send(message);
    }

    @Override
    public void accept(M message) {
        send(message);
    }

    /** {@code oninput={link().callback(e -> new Typed(e.value()))}}. */
    public <E> Consumer<E> callback(Function<E, ? extends M> toMessage) {
        return input -> send(toMessage.apply(input));
    }

    /** {@code Timers.every(second, link().sending(Message.TICK))}. */
    public Runnable sending(M message) {
        return () -> send(message);
    }

    /** Starts the work and sends its outcome as a message. It is cancelled when the component goes. */
    public <T> Subscription subscribe(
            Async<T> async, Function<? super T, ? extends M> onValue, Function<Throwable, ? extends M> onError) {
        return model.own(async.subscribe(value -> send(onValue.apply(value)), callback(onError)));
    }
}
