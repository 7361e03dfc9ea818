package dev.jyew.internal.binding;

import dev.jyew.Async;
import dev.jyew.events.PickedFile;
import dev.jyew.internal.dom.DomFile;
import dev.jyew.internal.dom.Reply;

/** A file as apps see it. */
public final class AnyFile implements PickedFile {
    public final DomFile file;

    public AnyFile(DomFile file) {
        this.file = file;
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public String type() {
        return file.type();
    }

    @Override
    public long size() {
        return file.size();
    }

    @Override
    public Async<String> text() {
        return read().map(Reply::text);
    }

    @Override
    public Async<byte[]> bytes() {
        return read().map(Reply::bytes);
    }

    private Async<Reply> read() {
        return Async.create((onValue, onError) -> file.read(reply -> {
            if (reply.status() == 0) {
                onError.accept(new IllegalStateException("Could not read " + name() + ": " + reply.text()));
            } else {
                onValue.accept(reply);
            }
        }));
    }

    @Override
    public org.teavm.jso.file.File raw() {
        return (org.teavm.jso.file.File) file.raw();
    }
}
