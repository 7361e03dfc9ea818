package dev.jyew;

import org.jspecify.annotations.Nullable;

/**
 * The state and behaviour of a {@link ModelComponent}. jyew first calls {@link #init}, {@link #view} and
 * {@link #rendered}. Then come any number of calls of {@link #update} and {@link #changed}, each of which may lead to
 * a render. The last call is {@link #destroy}.
 *
 * @param <P> the component's record
 * @param <M> the messages, usually an enum or a sealed interface
 */
public abstract class Model<P, M> {
    private final ModelLink<M> link = new ModelLink<>(this);
    private @Nullable ModelHook<P, M> hook;

    protected Model() {}

    /** Called once, before the first view. Props, context and messages are available from here on. */
    protected void init() {}

    /** Handles a message, and returns whether to render. */
    protected boolean update(M message) {
        return true;
    }

    /** Called when the parent gives new props. Returns whether to render. */
    protected boolean changed(P old) {
        return true;
    }

    /** Returns what the component looks like now. */
    protected abstract @Nullable Html view();

    /** Called after each view is in the document. */
    protected void rendered(boolean first) {}

    /** Called when the component goes, after what it owns has been cancelled. */
    protected void destroy() {}

    /** The component's current record. */
    protected final P props() {
        return hookOf(this).props();
    }

    /** Has {@link #update} handle the message, after any that are being handled. */
    public final void send(M message) {
        hookOf(this).send(message);
    }

    /** A handle that turns events and answers into messages. */
    protected final ModelLink<M> link() {
        return link;
    }

    /** Cancels the subscription when the component goes, and returns it. */
    protected final <S extends Subscription> S own(S subscription) {
        return hookOf(this).scope.own(subscription);
    }

    /** As {@link Hooks#useContext}. The component renders when the value changes. */
    protected final <T> T context(Class<T> type) {
        return Provided.find(hookOf(this).instance, type);
    }

    static <P, M> void attach(Model<P, M> model, ModelHook<P, M> hook) {
        model.hook = hook;
    }

    static <P, M> ModelHook<P, M> hookOf(Model<P, M> model) {
        if (model.hook == null) {
            throw new IllegalStateException(model.getClass().getName()
                    + " is not mounted yet. Use props(), send(), own() and context() from init() on, not in the"
                    + " constructor or a field's initializer.");
        }
        return model.hook;
    }
}
