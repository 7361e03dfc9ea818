package dev.jyew;

import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Instrumentation;
import dev.jyew.internal.data.Loader;
import dev.jyew.internal.dom.Host;
import dev.jyew.internal.platform.Platform;
import dev.jyew.services.Timers;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The methods that let a component keep state between renders, and act outside its markup. Import them statically, and
 * call them in {@code view()}.
 *
 * <p>Call the same hooks in the same order on every render, since the order is how each call finds its value. A method
 * of yours that calls hooks is a hook too, and its name should start with {@code use}.
 *
 * <p>Some hooks take dependencies, and run again when one has changed. Dependencies are compared with {@code equals}.
 * A {@link State}, a {@link Reducer} or a {@link Store} counts as changed whenever its content has changed, also in
 * place.
 */
public final class Hooks {
    private Hooks() {}

    /**
     * Keeps a value between renders. Every render gets the same {@code State}, and only the first one's argument
     * counts.
     */
    public static <T extends @Nullable Object> State<T> useState(T initial) {
        return useLazyState(() -> initial);
    }

    /** As {@link #useState}, with an initial value that is only computed once. */
    public static <T extends @Nullable Object> State<T> useLazyState(Supplier<T> initial) {
        ComponentInstance instance = ComponentInstance.current();
        ValueHook hook = instance.nextHook(ValueHook.OfState.class);
        if (hook == null) {
            hook = new ValueHook.OfState();
            T value = initial.get();
            State<T> created = hook.keep(new State<>(value));
            created.giveToHook(Instrumentation.initialValue(hook, value));
            instance.add(hook);
        }
        State<T> state = hook.kept();
        state.signal().read();
        return state;
    }

    /** State that changes through actions: {@code useReducer((Integer n, Step step) -> n + step.size(), 0)}. */
    public static <S, A> Reducer<S, A> useReducer(BiFunction<S, A, S> reduce, S initial) {
        State<S> state = useState(initial);
        Reducer<S, A> reducer = useMemo(() -> new Reducer<>(state, reduce));
        reducer.reduce = reduce;
        return reducer;
    }

    /** Computes a value on the first render, and again when a dependency changes. */
    public static <T extends @Nullable Object> T useMemo(Supplier<T> compute, @Nullable Object... deps) {
        ComponentInstance instance = ComponentInstance.current();
        ValueHook.OfMemo hook = instance.nextHook(ValueHook.OfMemo.class);
        if (hook == null) {
            hook = new ValueHook.OfMemo();
            T value = compute.get();
            hook.keep(new Ref<T>(value instanceof Store ? Instrumentation.initialValue(hook, value) : value));
            instance.add(hook).deps.changedTo(deps);
        } else if (hook.deps.changedTo(deps)) {
            try {
                hook.keep(new Ref<T>(compute.get()));
            } catch (Throwable error) {
                // The old value does not belong to these dependencies.
                hook.deps.forget();
                throw error;
            }
        }
        return hook.<Ref<T>>kept().get();
    }

    /** Keeps a value between renders, as {@link #useState} does, but changing it renders nothing. */
    public static <T extends @Nullable Object> Ref<T> useRef(T initial) {
        ComponentInstance instance = ComponentInstance.current();
        ValueHook hook = instance.nextHook(ValueHook.OfRef.class);
        if (hook == null) {
            hook = new ValueHook.OfRef();
            hook.keep(new Ref<T>(Instrumentation.initialValue(hook, initial)));
            instance.add(hook);
        }
        return hook.kept();
    }

    /** Renders this component whenever the store changes. {@link #useContext} does that by itself; this is for a prop or a local. */
    public static <S extends Store> S useStore(S store) {
        ComponentInstance.current();
        Store.signalOf(store).read();
        return store;
    }

    /**
     * Returns the value once it has stayed the same for this long, and until then the one before. Use it to search
     * only when the visitor pauses in typing. The first render gets its value at once.
     */
    public static <T extends @Nullable Object> T useDebounced(T value, Duration delay) {
        State<T> settled = useState(value);
        useEffect(
                scope -> {
                    if (!Objects.equals(value, settled.get())) {
                        scope.own(Timers.after(delay, () -> settled.set(value)));
                    }
                },
                value);
        return settled.get();
    }

    /**
     * While {@code dirty} is true, asks the question before the visitor leaves the page by a link, a
     * {@code Navigator.push} or Back. Before the tab closes, or a link leaves the app, the browser asks in its own
     * words.
     */
    public static void useLeaveGuard(boolean dirty, String question) {
        useEffect(
                scope -> {
                    if (dirty) {
                        scope.own(Platform.host().history().guard(question));
                    }
                },
                dirty,
                question);
    }

    /** Sets the HTTP status of a page that a server renders. Unlike other hooks, it may be called conditionally. */
    public static void useStatus(int status) {
        if (!Platform.isBrowser()) {
            if (status < 200 || status > 599) {
                throw new IllegalArgumentException("A page's status is from 200 to 599, not " + status + ".");
            }
            List<Integer> asked = Platform.host().history().statuses();
            asked.add(status);
            ComponentInstance.current().beforeNextRender(() -> asked.remove(Integer.valueOf(status)));
        }
    }

    /** Returns a handle to the real element that has it as <code>ref={...}</code>. */
    public static NodeRef useNodeRef() {
        return useMemo(NodeRef::new);
    }

    /** An id that is unique in the page, to tie a label to its field. */
    public static String useId() {
        return useMemo(() -> "jy" + Platform.host().nextId(), Platform.host().generation());
    }

    /** Sets the page's title while this component is mounted. Of several, the one that was mounted last wins. */
    public static void useTitle(String title) {
        useMeta(Host.TITLE, title);
    }

    /** Sets a meta tag, such as {@code description} or {@code og:image}, in the way of {@link #useTitle}. */
    public static void useMeta(String name, String content) {
        Host host = Platform.host();
        int rank = useMemo(host::nextId, host.generation());
        if (!Platform.isBrowser()) {
            host.headOnServer(name, content);
        }
        useEffect(scope -> scope.own(host.head(name, content, rank)), name, content);
    }

    /**
     * Runs the effect after the first render, and after each render in which a dependency has changed. With no
     * dependencies, it runs once.
     */
    public static void useEffect(Runnable effect, @Nullable Object... deps) {
        EffectHook.use(scope -> effect.run(), false, deps);
    }

    /**
     * Runs an effect that starts something, which the scope stops again: {@code useEffect(scope ->
     * scope.own(Timers.every(second, tick)))}.
     */
    public static void useEffect(Consumer<EffectScope> effect, @Nullable Object... deps) {
        EffectHook.use(effect, false, deps);
    }

    /** Runs after every render. */
    public static void useAfterRender(Runnable effect) {
        EffectHook.use(scope -> effect.run(), true, null);
    }

    /** Runs after every render, with something to undo. */
    public static void useAfterRender(Consumer<EffectScope> effect) {
        EffectHook.use(effect, true, null);
    }

    /**
     * Loads data for this component on the first render, and again when a dependency changes. To share the data with
     * other components, use {@link dev.jyew.data.Queries#useQuery}.
     */
    public static <T> Resource<T> useAsync(Supplier<Async<T>> load, @Nullable Object... deps) {
        ComponentInstance instance = ComponentInstance.current();
        ValueHook.OfResource hook = instance.nextHook(ValueHook.OfResource.class);
        boolean restored = false;
        if (hook == null) {
            hook = new ValueHook.OfResource();
            Loader<T> loader = hook.keep(new Resource<>(new Loader<>(load))).loader;
            loader.value = Instrumentation.initialValueOrNull(hook);
            restored = loader.value != null;
            loader.hasValue = restored;
            instance.add(hook);
        }
        Resource<T> resource = hook.kept();
        resource.loader.load = load;
        resource.loader.signal.read();
        boolean changed = hook.deps.changedTo(deps);
        if (restored) {
            // After a hot reload the old data stays on screen, with no sign of loading, until the new code's arrives.
            resource.loader.refresh();
        } else if (changed) {
            resource.loader.start();
        }
        return resource;
    }

    /** Prepares work that the visitor starts, such as deleting a row. Nothing happens until {@link Action#run}. */
    public static <I extends @Nullable Object, O> Action<I, O> useAction(Function<I, Async<O>> work) {
        ComponentInstance instance = ComponentInstance.current();
        ValueHook hook = instance.nextHook(ValueHook.OfAction.class);
        if (hook == null) {
            hook = new ValueHook.OfAction();
            Action<I, O> created = hook.keep(new Action<>(work, instance));
            created.value = Instrumentation.initialValueOrNull(hook);
            instance.add(hook);
        }
        Action<I, O> action = hook.kept();
        action.work = work;
        return action;
    }

    /**
     * Returns the value of the nearest {@link Provide} around this component whose value has this type, and throws if
     * there is none. If the value is a {@link Store}, the component renders whenever that changes.
     */
    public static <T> T useContext(Class<T> type) {
        return Provided.find(ComponentInstance.current(), type);
    }
}
