package dev.jyew.internal.memory;

import dev.jyew.Subscription;
import dev.jyew.internal.dom.DomFile;
import dev.jyew.internal.dom.Reply;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;

/** A file that a test has picked. */
public record MemoryFile(String name, String type, byte[] content) implements DomFile {
    @Override
    public long size() {
        return content.length;
    }

    @Override
    public Subscription read(Consumer<Reply> onReply) {
        MemoryHost.current().defer(() -> onReply.accept(new MemoryReply(200, content, List.of())));
        return () -> {};
    }

    @Override
    public JSObject raw() {
        throw MemoryDom.noBrowser();
    }
}
