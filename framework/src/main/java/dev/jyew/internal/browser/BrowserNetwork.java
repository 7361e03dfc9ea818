package dev.jyew.internal.browser;

import dev.jyew.Subscription;
import dev.jyew.internal.dom.Call;
import dev.jyew.internal.dom.Channel;
import dev.jyew.internal.dom.DomFile;
import dev.jyew.internal.dom.Network;
import dev.jyew.internal.dom.Reply;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Import;
import org.teavm.jso.JSObject;

/** The Java side of {@code network.js}. */
public final class BrowserNetwork implements Network {
    private static final int OPENED = 0;
    private static final int TEXT = 1;
    private static final int BYTES = 2;
    private static final int CLOSED = 3;

    BrowserNetwork() {}

    @Override
    public Subscription fetch(Call call, Consumer<Reply> onReply) {
        return BrowserHost.subscriptionOf(sendRequest(
                replyCallback(onReply),
                Js.string(call.method),
                Js.string(call.url),
                BrowserNode.strings(call.headers),
                convert(call.body),
                call.flags));
    }

    @Override
    public String origin() {
        return Js.text(pageOrigin());
    }

    @Override
    public @Nullable String cookie(String name) {
        return Js.textOrNull(readCookie(Js.string(name)));
    }

    /** Makes the body of a multipart request from alternating names and values. A list of one string is a JSON part. */
    public static JSObject multipart(List<Object> parts) {
        return multipartOf(convert(parts));
    }

    static @Nullable JSObject convert(@Nullable Object body) {
        if (body instanceof List<?> parts) {
            JSObject array = Js.array();
            for (int i = 0; i < parts.size(); i++) {
                Js.push(array, convert(parts.get(i)));
            }
            return array;
        } else if (body instanceof byte[] bytes) {
            JSObject array = newBytes(bytes.length);
            for (int i = 0; i < bytes.length; i++) {
                setByte(array, i, bytes[i]);
            }
            return array;
        }
        return body instanceof DomFile file ? file.raw() : Js.string((String) body);
    }

    private static byte[] bytesOf(JSObject array) {
        byte[] bytes = new byte[Js.length(array)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) numberAt(array, i);
        }
        return bytes;
    }

    static Subscription read(JSObject file, Consumer<Reply> onReply) {
        return BrowserHost.subscriptionOf(readFile(replyCallback(onReply), file));
    }

    static Callback replyCallback(Consumer<Reply> onReply) {
        return new Callback((status, reply) -> onReply.accept(new Reply() {
            @Override
            public int status() {
                return status;
            }

            @Override
            public String text() {
                return Js.text(replyText(reply));
            }

            @Override
            public byte[] bytes() {
                return bytesOf(Js.item(reply, 0));
            }

            @Override
            public @Nullable String header(String name) {
                return Js.textOrNull(replyHeader(reply, Js.string(name)));
            }

            @Override
            public List<String> headers() {
                return Js.texts(replyHeaders(reply));
            }
        }));
    }

    @Override
    public Channel socket(String url, List<String> protocols, Channel.Listener listener) {
        return channel(openSocket(channelCallback(listener), Js.string(url), BrowserNode.strings(protocols)));
    }

    @Override
    public Channel events(String url, List<String> types, boolean credentials, Channel.Listener listener) {
        return channel(
                openEvents(channelCallback(listener), Js.string(url), BrowserNode.strings(types), credentials ? 1 : 0));
    }

    @Override
    public Channel worker(String name, Program program, Consumer<String> onMessage) {
        return channel(startWorker(new Callback((unused, text) -> onMessage.accept(Js.text(text))), Js.string(name)));
    }

    /** In a worker, runs the program on the page's messages. */
    public static void servePage(Program program) {
        Consumer<String> receive = program.start(text -> postToPage(Js.string(text)));
        hearPage(new Callback((unused, text) -> receive.accept(Js.text(text))));
    }

    /** Adapts a listener to the script's callback, whose number says what has happened. */
    private static Callback channelCallback(Channel.Listener listener) {
        return new Callback((what, value) -> {
            switch (what) {
                case OPENED -> listener.opened();
                case TEXT ->
                    listener.text(Js.text(Js.item(value, 0)), Js.text(Js.item(value, 1)), Js.text(Js.item(value, 2)));
                case BYTES -> listener.bytes(bytesOf(value));
                case CLOSED -> listener.closed(numberAt(value, 0), Js.text(Js.item(value, 1)));
                default -> {}
            }
        });
    }

    private static Channel channel(JSObject handle) {
        return new Channel() {
            @Override
            public void send(Object message) {
                sendOn(handle, convert(message));
            }

            @Override
            public void close(int code, String reason) {
                closeSocket(handle, code, Js.string(reason));
            }

            @Override
            public void cancel() {
                Js.cancel(handle);
            }
        };
    }

    @Import(module = Js.MODULE, name = "sendRequest")
    private static native JSObject sendRequest(
            Callback callback,
            @Nullable JSObject method,
            @Nullable JSObject url,
            JSObject headers,
            @Nullable JSObject body,
            int flags);

    @Import(module = Js.MODULE, name = "pageOrigin")
    private static native JSObject pageOrigin();

    @Import(module = Js.MODULE, name = "readCookie")
    private static native @Nullable JSObject readCookie(@Nullable JSObject name);

    @Import(module = Js.MODULE, name = "multipartOf")
    private static native JSObject multipartOf(@Nullable JSObject parts);

    @Import(module = Js.MODULE, name = "replyHeaders")
    private static native JSObject replyHeaders(JSObject reply);

    @Import(module = Js.MODULE, name = "readFile")
    private static native JSObject readFile(Callback callback, JSObject file);

    @Import(module = Js.MODULE, name = "replyText")
    private static native JSObject replyText(JSObject reply);

    @Import(module = Js.MODULE, name = "replyHeader")
    private static native @Nullable JSObject replyHeader(JSObject reply, @Nullable JSObject name);

    @Import(module = Js.MODULE, name = "newBytes")
    private static native JSObject newBytes(int length);

    @Import(module = Js.MODULE, name = "setByte")
    private static native void setByte(JSObject bytes, int index, int value);

    @Import(module = Js.MODULE, name = "item")
    private static native int numberAt(JSObject array, int index);

    @Import(module = Js.MODULE, name = "openSocket")
    private static native JSObject openSocket(Callback callback, @Nullable JSObject url, JSObject protocols);

    @Import(module = Js.MODULE, name = "openEvents")
    private static native JSObject openEvents(
            Callback callback, @Nullable JSObject url, JSObject types, int credentials);

    @Import(module = Js.MODULE, name = "sendOn")
    private static native void sendOn(JSObject channel, @Nullable JSObject message);

    @Import(module = Js.MODULE, name = "closeSocket")
    private static native void closeSocket(JSObject channel, int code, @Nullable JSObject reason);

    @Import(module = Js.MODULE, name = "startWorker")
    private static native JSObject startWorker(Callback callback, @Nullable JSObject name);

    @Import(module = Js.MODULE, name = "postToPage")
    private static native void postToPage(@Nullable JSObject text);

    @Import(module = Js.MODULE, name = "hearPage")
    private static native void hearPage(Callback callback);
}
