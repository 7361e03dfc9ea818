package dev.jyew.internal.component;

import java.util.ArrayList;
import java.util.List;

/** A value that changes over time. Components that read it while rendering render again when it does. */
public final class Signal {
    private List<ComponentInstance> readers = new ArrayList<>(1);
    private int deadReaders;
    private int version;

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
