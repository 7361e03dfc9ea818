package dev.jyew.testing;

import dev.jyew.internal.memory.MemoryNetwork;
import java.util.List;
import java.util.Optional;

/** The server's end of a WebSocket or an event stream that the app under test has opened. */
public final class Connection {
    private final Screen screen;
    private final MemoryNetwork.Line line;

    Connection(Screen screen, MemoryNetwork.Line line) {
        this.screen = screen;
        this.line = line;
    }

    public String url() {
        return line.url;
    }

    private Connection act(Runnable event) {
        if (line.closeCode != 0) {
            throw new AssertionError("The connection to " + line.url + " has been closed.");
        }
        screen.act(event);
        return this;
    }

    /** Lets the connection open. */
    public Connection accept() {
        return act(line.listener::opened);
    }

    /** Sends the app a text message, or an event with no type. */
    public Connection send(String text) {
        return sendEvent("message", text);
    }

    public Connection send(byte[] bytes) {
        return act(() -> line.listener.bytes(bytes.clone()));
    }

    /** Sends the app a server-sent event of this type. */
    public Connection sendEvent(String type, String data) {
        return act(() -> line.listener.text(type, data, ""));
    }

    /** Ends the connection from the server's side. */
    public void close(int code, String reason) {
        act(() -> line.close(code, reason));
    }

    /** The code that either side has closed it with. */
    public Optional<Integer> closeCode() {
        return line.closeCode == 0 ? Optional.empty() : Optional.of(line.closeCode);
    }

    /** The text messages that the app has sent, oldest first. */
    public List<String> texts() {
        return received(String.class);
    }

    /** The binary messages that the app has sent, oldest first. */
    public List<byte[]> binaries() {
        return received(byte[].class);
    }

    private <T> List<T> received(Class<T> kind) {
        return line.sent.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
