package dev.jyew.testing;

import dev.jyew.internal.memory.MemoryWindow;
import java.util.List;
import java.util.Optional;

/** What the app under test sees as one of its storages. Values are the stored text, usually JSON. */
public final class FakeStorage {
    private final Screen screen;
    private final MemoryWindow.Area area;

    FakeStorage(Screen screen, MemoryWindow.Area area) {
        this.screen = screen;
        this.area = area;
    }

    public Optional<String> get(String key) {
        return Optional.ofNullable(area.values.get(key));
    }

    /** Stores text as another tab would, so that an app which watches the key hears of it. */
    public FakeStorage put(String key, String text) {
        area.values.put(key, text);
        return changed(key);
    }

    public FakeStorage remove(String key) {
        area.values.remove(key);
        return changed(key);
    }

    private FakeStorage changed(String key) {
        screen.act(() -> List.copyOf(area.watchers).stream()
                .filter(watcher -> watcher.getKey().equals(key))
                .forEach(watcher -> watcher.getValue().run()));
        return this;
    }

    /** Has the app's writes fail, as when the quota is used up. */
    public FakeStorage setFull(boolean full) {
        area.full = full;
        return this;
    }
}
