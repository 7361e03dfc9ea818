package dev.jyew.internal.component;

import dev.jyew.internal.platform.Platform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that changes over time. Components that read it while rendering render again when it does. */
public final class Signal {
    private List<ComponentInstance> readers = new ArrayList<>(1);
    private int deadReaders;
    private int version;

    /** The object whose changes this signals, such as a state or a store. Only the builds of {@code jyew serve} keep it, for the inspector. */
    private @Nullable Object owner;

    public Signal(Object owner) {
        if (Platform.isHot()) {
            this.owner = owner;
        }
    }

    public @Nullable Object owner() {
        return owner;
    }

    /** Subscribes the component that is rendering, if any, and returns the number of changes so far. */
    public int read() {
        ComponentInstance reader = ComponentInstance.currentOrNull();
        if (reader != null && reader.subscribe(this)) {
            readers.add(reader);
        }
        return version;
    }

    public int version() {
        return version;
    }

    public void changed() {
        version++;
        for (int i = 0; i < readers.size(); i++) {
            if (Platform.isHot()) {
                readers.get(i).history().changed(owner);
            }
            readers.get(i).invalidate();
        }
    }

    /** Dead readers are swept once they are the majority, so that removing many takes linear time. */
    public void readerDied() {
        if (++deadReaders * 2 > readers.size()) {
            List<ComponentInstance> living = new ArrayList<>();
            for (int i = 0; i < readers.size(); i++) {
                if (readers.get(i).isAlive()) {
                    living.add(readers.get(i));
                }
            }
            readers = living;
            deadReaders = 0;
        }
    }
}
