package dev.jyew.internal.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.Subscription;
import dev.jyew.internal.dom.Reply;
import dev.jyew.internal.dom.Window;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Storage in maps, dialogs whose answers are given beforehand, and a record of what is copied and saved. */
public final class MemoryWindow implements Window {
    public final Area local = new Area();
    public final Area session = new Area();
    public final List<String> dialogs = new ArrayList<>();

    /** The answers for the next dialogs. An empty one cancels its dialog. */
    public final Deque<Optional<String>> answers = new ArrayDeque<>();

    public final List<MemoryFile> downloads = new ArrayList<>();
    public String clipboard = "";
    public boolean refusesClipboard;

    /** One of the two storages. */
    public static final class Area {
        public final SortedMap<String, String> values = new TreeMap<>();
        public final List<Map.Entry<String, Runnable>> watchers = new ArrayList<>();
        public boolean full;
    }

    private Area area(boolean isSession) {
        return isSession ? session : local;
    }

    @Override
    public @Nullable String stored(boolean isSession, String key) {
        return area(isSession).values.get(key);
    }

    @Override
    public @Nullable String store(boolean isSession, String key, @Nullable String value) {
        if (value != null && area(isSession).full) {
            return "QuotaExceededError";
        }
        area(isSession).values.compute(key, (same, old) -> value);
        return null;
    }

    @Override
    public List<String> storedKeys(boolean isSession) {
        return new ArrayList<>(area(isSession).values.keySet());
    }

    @Override
    public Subscription watchStorage(boolean isSession, String key, Runnable onChange) {
        Map.Entry<String, Runnable> watcher = Map.entry(key, onChange);
        area(isSession).watchers.add(watcher);
        return () -> area(isSession).watchers.remove(watcher);
    }

    @Override
    public @Nullable String dialog(String kind, String message, String suggestion) {
        dialogs.add(message);
        if (kind.equals("alert")) {
            return null;
        } else if (answers.isEmpty()) {
            throw new IllegalStateException("The app asks \"" + message
                    + "\". Before the action, call screen.acceptDialog() or screen.dismissDialog().");
        }
        return answers.remove().orElse(null);
    }

    @Override
    public Subscription clipboard(@Nullable String text, Consumer<Reply> onReply) {
        clipboard = text == null || refusesClipboard ? clipboard : text;
        Reply reply = refusesClipboard ? new MemoryReply(0, "the test has said so.") : new MemoryReply(200, clipboard);
        MemoryHost.current().defer(() -> onReply.accept(reply));
        return () -> {};
    }

    @Override
    public void download(String name, String mediaType, Object content) {
        downloads.add(new MemoryFile(
                name, mediaType, content instanceof byte[] bytes ? bytes.clone() : ((String) content).getBytes(UTF_8)));
    }
}
