package dev.jyew.internal.browser;

import dev.jyew.Subscription;
import dev.jyew.internal.dom.DomEvent;
import dev.jyew.internal.dom.DomFile;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.dom.Reply;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teavm.jso.JSObject;

final class BrowserEvent extends DomEvent {
    private final JSObject event;

    BrowserEvent(JSObject event) {
        this.event = event;
    }

    private static String text(JSObject target, String property) {
        String text = Js.textOrNull(Js.readText(target, Js.string(property)));
        return text == null ? "" : text;
    }

    @Override
    public String text(String property) {
        return text(event, property);
    }

    @Override
    public double number(String property) {
        return Js.readNumber(event, Js.string(property));
    }

    @Override
    public List<String> texts(String query, String argument) {
        return Js.texts(Js.query(event, Js.string(query), Js.string(argument)));
    }

    @Override
    public void call(String method, String first, String second) {
        Js.call(event, Js.string(method), Js.string(first), Js.string(second));
    }

    @Override
    public DomNode node(String property) {
        return new BrowserNode(Js.read(event, Js.string(property)));
    }

    @Override
    public List<DomFile> files() {
        JSObject found = Js.query(event, Js.string("files"), null);
        List<DomFile> files = new ArrayList<>();
        for (int i = 0, count = Js.length(found); i < count; i++) {
            files.add(new PickedFile(Js.item(found, i)));
        }
        return files;
    }

    @Override
    public JSObject raw() {
        return event;
    }

    private static final class PickedFile implements DomFile {
        private final JSObject file;

        PickedFile(JSObject file) {
            this.file = file;
        }

        @Override
        public String name() {
            return text(file, "name");
        }

        @Override
        public String type() {
            return text(file, "type");
        }

        @Override
        public long size() {
            return (long) Js.readNumber(file, Js.string("size"));
        }

        @Override
        public Subscription read(Consumer<Reply> onReply) {
            return BrowserNetwork.read(file, onReply);
        }

        @Override
        public JSObject raw() {
            return file;
        }
    }
}
