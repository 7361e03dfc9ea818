package dev.jyew.internal.hot;

import dev.jyew.internal.hot.state.StateWriter;

import dev.jyew.internal.hot.state.StateReader;

import dev.jyew.internal.hot.state.CannotCarry;

import dev.jyew.internal.render.TemplateSlot;
import dev.jyew.internal.render.Slot;
import dev.jyew.internal.render.ComponentSlot;
import dev.jyew.internal.render.Scheduler;
import dev.jyew.internal.render.Node;

import dev.jyew.internal.component.Suspended;

import dev.jyew.internal.component.Hook;

import dev.jyew.Html;
import dev.jyew.internal.browser.HotChannel;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes components' state from one module to the next. Only the module that {@code jyew serve} builds reaches it.
 *
 * <p>A component is filed under its path: for it and each ancestor, the keys on the way, the class, and its number among
 * those alike. A hook is filed under the variable it is assigned to, its kind, and its number among those alike.
 */
public final class Carrier {
    private static final List<Scheduler> APPS = new ArrayList<>();
    private static final List<String> VARIABLES = new ArrayList<>();
    /** Newest first. There are two if a module failed to show some components, whose state is then in the older. */
    private static final List<StateReader> PREVIOUS = new ArrayList<>();

    private static String keys = "";

    private final String path;
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, Integer> hookCounts = new HashMap<>();
    private boolean restoredAny;
    private boolean reset;

    private Carrier(String path) {
        this.path = path;
    }

    /** Shows an app for the first time, with the state that it had in the previous module. */
    public static void start(Scheduler app) {
        if (APPS.isEmpty()) {
            // So that every module has what a patch to it may call.
            Literals.finish(Literals.add(null, 0, 0));
            HotChannel.serve("save", ignored -> save());
            HotChannel.serve("unmount", ignored -> forEachApp(Scheduler::unmount));
            HotChannel.serve("skeletons", ignored -> followSkeletons());
            HotChannel.serve("restored", ignored -> {
                PREVIOUS.clear();
                return "";
            });
            for (String state = HotChannel.ask("state", "0");
                    state != null;
                    state = HotChannel.ask("state", "" + PREVIOUS.size())) {
                PREVIOUS.add(new StateReader(state));
            }
        }
        app.root().carrier = new Carrier("app" + APPS.size());
        APPS.add(app);
        app.run();
    }

    private static String forEachApp(Consumer<Scheduler> action) {
        for (Scheduler app : APPS) {
            if (app.root().isAlive()) {
                action.accept(app);
            }
        }
        return "";
    }

    private static String followSkeletons() {
        forEachApp(Scheduler::run);
        SkeletonTable.refresh();
        return forEachApp(app -> {
            follow(app.root());
            app.run();
        });
    }

    private static void follow(Slot slot) {
        if (slot instanceof TemplateSlot template) {
            template.followSkeleton();
        }
        slot.forEachChild(Carrier::follow);
    }

    /** Tells the developer of an exception that a boundary is about to hide. */
    public static void reportCaught(Throwable error) {
        HotChannel.ask("caught", "");
        Platform.host().report(error);
    }

    /** The compiler calls this before a hook whose result is assigned to a variable, and {@link #exit} after it. */
    public static void enter(String variableAndType) {
        VARIABLES.add(variableAndType);
    }

    public static void exit() {
        VARIABLES.remove(VARIABLES.size() - 1);
    }

    static Slot mount(Node node, ComponentSlot owner, DomNode parent, @Nullable DomNode before) {
        Object key = node.listKey();
        boolean printable =
                key instanceof String || key instanceof Number || key instanceof Enum || key instanceof Record;
        String outer = keys;
        String own = printable ? "[" + key + "]" : null;
        keys = own == null ? outer : outer + own;
        Slot slot = node.mount(owner, parent, before);
        keys = outer;
        slot.hotKey = own;
        return slot;
    }

    private Carrier child(String keysOnTheWay, ComponentSlot slot) {
        return new Carrier(path + "/" + numbered(counts, keysOnTheWay + slot.name()));
    }

    private static String numbered(Map<String, Integer> counts, String name) {
        int number = counts.getOrDefault(name, 0);
        counts.put(name, number + 1);
        return name + "#" + number;
    }

    static void render(ComponentSlot slot) {
        String outer = keys;
        if (slot.carrier == null && !PREVIOUS.isEmpty() && slot.parent != null && slot.parent.carrier != null) {
            slot.carrier = slot.parent.carrier.child(outer, slot);
        }
        keys = "";
        slot.renderView();
        keys = outer;
    }

    /** Runs the view. If it fails with state that was carried over, runs it again without. */
    static @Nullable Html view(ComponentSlot slot) {
        VARIABLES.clear();
        Carrier carrier = slot.carrier;
        try {
            return slot.view();
        } catch (RuntimeException error) {
            if (carrier == null || !carrier.restoredAny || error instanceof Suspended) {
                throw error;
            }
            carrier.reset = true;
            VARIABLES.clear();
            slot.dropHooks();
            Html html;
            try {
                html = slot.view();
            } catch (RuntimeException again) {
                // The fault is in the code. These fresh values must not be saved over the state that waits for the fix.
                if (!(again instanceof Suspended)) {
                    slot.dropHooks();
                }
                throw again;
            }
            Platform.warn("jyew: the state of " + slot.name() + " was reset: "
                    + (error instanceof CannotCarry ? error.getMessage() : "with it, the view threw " + error));
            return html;
        } finally {
            if (carrier != null) {
                carrier.restoredAny = false;
            }
        }
    }

    /** Names a new hook, and returns the values that it had in the previous module, if any. */
    public static @Nullable Object @Nullable [] restore(Hook hook, @Nullable Object fresh) {
        StringBuilder variables = new StringBuilder();
        String type = "";
        for (String entry : VARIABLES) {
            int space = entry.indexOf(' ');
            variables.append(variables.length() == 0 ? "" : ".").append(entry, 0, space);
            type = type + entry.substring(space);
        }
        hook.name = variables + ":" + hook.getClass().getName();
        hook.type = type;
        Carrier carrier = ComponentSlot.current().carrier;
        if (carrier == null || carrier.reset) {
            return null;
        }
        String address = carrier.path + " " + numbered(carrier.hookCounts, hook.name);
        for (StateReader previous : PREVIOUS) {
            String oldType = previous.typeOf(address);
            if (oldType != null) {
                carrier.restoredAny = true;
                String label = variables.length() == 0 ? "a value" : "`" + variables + "`";
                if (!oldType.equals(type)) {
                    throw new CannotCarry(label + " has another type now.");
                }
                return previous.read(
                        address, fresh, label, ComponentSlot.current().name());
            }
        }
        return null;
    }

    private static String save() {
        StateWriter writer = new StateWriter();
        for (int i = 0; i < APPS.size(); i++) {
            if (APPS.get(i).root().isAlive()) {
                APPS.get(i).run();
                new Carrier("app" + i).save(APPS.get(i).root(), writer);
            }
        }
        return writer.finish();
    }

    private void save(ComponentSlot slot, StateWriter writer) {
        for (Hook hook : slot.hooks) {
            String name = hook.name;
            if (name != null) {
                String address = path + " " + numbered(hookCounts, name);
                @Nullable Object[] values = hook.carried();
                if (values != null) {
                    writer.add(address, hook.type, values[0]);
                }
            }
        }
        slot.forEachChild(child -> saveBelow(child, "", writer));
    }

    private void saveBelow(Slot slot, String keysOnTheWay, StateWriter writer) {
        if (slot instanceof ComponentSlot component) {
            child(keysOnTheWay, component).save(component, writer);
        } else {
            String inside = slot.hotKey == null ? keysOnTheWay : keysOnTheWay + slot.hotKey;
            slot.forEachChild(child -> saveBelow(child, inside, writer));
        }
    }
}
