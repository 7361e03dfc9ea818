package dev.jyew.internal.render;

import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.List;

/** Runs one app: batches its state changes, renders parents before children, and then runs effects. */
public final class Scheduler implements Runnable {
    /** How often one flush may go from renders to effects and back before it is taken for an endless loop. */
    private static final int MAX_ROUNDS = 100;

    private final MountedComponent root;
    private List<MountedComponent> dirty = new ArrayList<>();
    private List<Runnable> afterRenders = new ArrayList<>();
    private List<Runnable> afterCommit = new ArrayList<>();
    private boolean scheduled;
    private boolean flushing;

    /** Prepares to show the content at the end of the container. {@link #run} shows it. */
    public Scheduler(Html content, DomNode container) {
        DomNode placeholder = Platform.host().dom().text("");
        container.insert(placeholder, placeholder, null);
        root = new MountedComponent(new App(content), null, this, new TextSlot(placeholder, null));
        scheduled = true;
        root.invalidate();
    }

    private static final class App implements Component {
        private final Html content;

        App(Html content) {
            this.content = content;
        }

        @Override
        public Html view() {
            return content;
        }
    }

    public MountedComponent root() {
        return root;
    }

    public void unmount() {
        if (flushing) {
            afterCommit(this::removeRoot);
        } else {
            removeRoot();
        }
    }

    private void removeRoot() {
        if (root.isAlive()) {
            root.slot.remove();
        }
    }

    void enqueue(MountedComponent instance) {
        dirty.add(instance);
        schedule();
    }

    /** Runs a task that changes the tree once no render is under way, but before effects. */
    void afterRenders(Runnable task) {
        afterRenders.add(task);
        schedule();
    }

    void afterCommit(Runnable task) {
        afterCommit.add(task);
        schedule();
    }

    private void schedule() {
        if (!scheduled) {
            scheduled = true;
            Platform.host().defer(this);
        }
    }

    /** Renders until no component is dirty, without running effects. */
    public void render() {
        for (int rounds = 1; !dirty.isEmpty(); rounds++) {
            renderDirty(rounds % MAX_ROUNDS == 0);
        }
    }

    /** Brings the document up to date. */
    @Override
    public void run() {
        if (flushing) {
            return;
        }
        flushing = true;
        scheduled = true;
        try {
            int rounds = 0;
            while (!dirty.isEmpty() || !afterRenders.isEmpty() || !afterCommit.isEmpty()) {
                if (!dirty.isEmpty()) {
                    renderDirty(++rounds % MAX_ROUNDS == 0);
                } else {
                    runTasks();
                }
            }
        } finally {
            flushing = false;
            scheduled = false;
        }
    }

    private void renderDirty(boolean giveUp) {
        List<MountedComponent> batch = dirty;
        dirty = new ArrayList<>();
        MountedComponent looping = null;
        for (int i = 0; i < batch.size(); i++) {
            MountedComponent instance = batch.get(i);
            if (!giveUp) {
                renderFromTheTop(instance);
            } else if (instance.isDirty()) {
                instance.skipRender();
                looping = instance;
            }
        }
        if (looping != null) {
            looping.fail(new IllegalStateException(looping.name() + " rendered " + MAX_ROUNDS
                    + " times in a row. An effect or a view keeps setting new state; check its dependencies."));
        }
    }

    /** An ancestor's render may render or remove the component, so dirty ancestors go first. */
    private static void renderFromTheTop(ComponentInstance instance) {
        if (instance.isDirty() && instance.isAlive()) {
            ComponentInstance ancestor = instance.parent;
            while (ancestor != null && !ancestor.isDirty()) {
                ancestor = ancestor.parent;
            }
            if (ancestor != null) {
                renderFromTheTop(ancestor);
            }
            if (instance.isDirty() && instance.isAlive()) {
                instance.render();
            }
        }
    }

    private void runTasks() {
        List<Runnable> tasks = afterRenders;
        if (tasks.isEmpty()) {
            tasks = afterCommit;
            afterCommit = new ArrayList<>();
        } else {
            afterRenders = new ArrayList<>();
        }
        for (int i = 0; i < tasks.size(); i++) {
            tasks.get(i).run();
        }
    }
}
