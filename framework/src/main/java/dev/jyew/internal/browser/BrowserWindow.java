package dev.jyew.internal.browser;

import dev.jyew.Subscription;
import dev.jyew.internal.dom.Reply;
import dev.jyew.internal.dom.Window;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** The Java side of {@code window.js}. */
final class BrowserWindow implements Window {
    @Override
    public @Nullable String stored(boolean session, String key) {
        return Js.textOrNull(readStorage(session ? 1 : 0, Js.string(key)));
    }

    @Override
    public @Nullable String store(boolean session, String key, @Nullable String value) {
        return Js.textOrNull(writeStorage(session ? 1 : 0, Js.string(key), Js.string(value)));
    }

    @Override
    public List<String> storedKeys(boolean session) {
        return Js.texts(storageKeys(session ? 1 : 0));
    }

    @Override
    public Subscription watchStorage(boolean session, String key, Runnable onChange) {
        return BrowserHost.subscriptionOf(watchStorage(Callback.of(onChange), session ? 1 : 0, Js.string(key)));
    }

    @Override
    public @Nullable String dialog(String kind, String message, String suggestion) {
        return Js.textOrNull(showDialog(Js.string(kind), Js.string(message), Js.string(suggestion)));
    }

    @Override
    public Subscription clipboard(@Nullable String text, Consumer<Reply> onReply) {
        return BrowserHost.subscriptionOf(useClipboard(BrowserNetwork.replyCallback(onReply), Js.string(text)));
    }

    @Override
    public void download(String name, String mediaType, Object content) {
        saveFile(Js.string(name), Js.string(mediaType), BrowserNetwork.convert(content));
    }

    @Import(module = Js.MODULE, name = "useClipboard")
    private static native JSObject useClipboard(Callback callback, @Nullable JSObject text);

    @Import(module = Js.MODULE, name = "saveFile")
    private static native void saveFile(@Nullable JSObject name, @Nullable JSObject type, @Nullable JSObject content);

    @Import(module = Js.MODULE, name = "readStorage")
    private static native @Nullable JSObject readStorage(int session, @Nullable JSObject key);

    @Import(module = Js.MODULE, name = "writeStorage")
    private static native @Nullable JSObject writeStorage(
            int session, @Nullable JSObject key, @Nullable JSObject value);

    @Import(module = Js.MODULE, name = "storageKeys")
    private static native JSObject storageKeys(int session);

    @Import(module = Js.MODULE, name = "watchStorage")
    private static native JSObject watchStorage(Callback callback, int session, @Nullable JSObject key);

    @Import(module = Js.MODULE, name = "showDialog")
    private static native @Nullable JSObject showDialog(
            @Nullable JSObject kind, @Nullable JSObject message, @Nullable JSObject suggestion);

    @Import(module = Js.MODULE, name = "setHead")
    static native JSObject setHead(@Nullable JSObject name, @Nullable JSObject content, int rank);
}
