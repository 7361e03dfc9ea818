package dev.jyew.internal.data;

import dev.jyew.Subscription;
import dev.jyew.internal.browser.BrowserNetwork;
import dev.jyew.internal.dom.DomFile;
import dev.jyew.internal.dom.Reply;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;

/**
 * A multipart body, which is sent as a file would be.
 *
 * @param parts alternating names and values. A value is text, a {@link DomFile}, or a list of one string of JSON.
 */
public record Multipart(List<Object> parts) implements DomFile {
    @Override
    public String name() {
        return "";
    }

    @Override
    public String type() {
        return "multipart/form-data";
    }

    @Override
    public long size() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Subscription read(Consumer<Reply> onReply) {
        throw new UnsupportedOperationException();
    }

    @Override
    public JSObject raw() {
        return BrowserNetwork.multipart(parts);
    }
}
