package dev.jyew.internal.memory;

import dev.jyew.Subscription;
import dev.jyew.internal.dom.History;
import java.util.ArrayList;
import java.util.List;

/** A list of addresses, and a place in it. */
public final class MemoryHistory implements History {
    private final MemoryHost host;
    private final List<String> entries = new ArrayList<>(List.of("/"));
    private final List<Runnable> listeners = new ArrayList<>();
    private final List<String> guards = new ArrayList<>();
    private int at;

    /** Where the last Back or Forward started, until the app has seen it. */
    private int movedFrom;

    private final List<Integer> statuses = new ArrayList<>();
    private boolean isNotFound;

    MemoryHistory(MemoryHost host) {
        this.host = host;
    }

    @Override
    public String location() {
        return entries.get(at);
    }

    @Override
    public String base() {
        return "/";
    }

    @Override
    public void go(String href, boolean replace, boolean toTop) {
        String address = href.startsWith("#") ? location().replaceAll("#.*", "") + href : href;
        if (!replace) {
            entries.subList(++at, entries.size()).clear();
            entries.add(address);
        }
        entries.set(at, address);
        move(0);
    }

    /** Changes the address as the user would, in the address bar. */
    public void enter(String address) {
        go(address, listeners.isEmpty(), true);
    }

    @Override
    public void move(int steps) {
        isNotFound = false;
        movedFrom = at;
        at = Math.max(0, Math.min(entries.size() - 1, at + steps));
        List.copyOf(listeners).forEach(host::defer);
    }

    @Override
    public Subscription listen(Runnable onChange) {
        listeners.add(onChange);
        return () -> listeners.remove(onChange);
    }

    @Override
    public Subscription guard(String question) {
        guards.add(question);
        return () -> guards.remove(question);
    }

    @Override
    public boolean isGuarded() {
        return !guards.isEmpty();
    }

    @Override
    public boolean mayLeave() {
        return guards.isEmpty() || host.window.dialog("confirm", guards.get(guards.size() - 1), "") != null;
    }

    @Override
    public boolean confirmMove() {
        boolean mayMove = movedFrom == at || mayLeave();
        at = mayMove ? at : movedFrom;
        movedFrom = at;
        return mayMove;
    }

    /** There is no layout here, so nothing to scroll. */
    @Override
    public void scroll() {}

    @Override
    public void notFound() {
        isNotFound = true;
    }

    @Override
    public List<Integer> statuses() {
        return statuses;
    }

    public int status() {
        return History.statusOf(this, isNotFound);
    }
}
