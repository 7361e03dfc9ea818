package dev.jyew.internal.binding;

import dev.jyew.NodeRef;
import dev.jyew.events.ChangeEvent;
import dev.jyew.events.ClipboardEvent;
import dev.jyew.events.DragEvent;
import dev.jyew.events.FocusEvent;
import dev.jyew.events.InputEvent;
import dev.jyew.events.KeyboardEvent;
import dev.jyew.events.PickedFile;
import dev.jyew.events.PointerEvent;
import dev.jyew.events.SubmitEvent;
import dev.jyew.events.TouchEvent;
import dev.jyew.events.WheelEvent;
import dev.jyew.internal.dom.DomEvent;
import dev.jyew.internal.dom.DomFile;
import java.util.ArrayList;
import java.util.List;

/**
 * Implements every event interface in one class. A listener's declared type decides which it sees, and TeaVM drops the
 * unused methods.
 */
public final class AnyEvent
        implements PointerEvent,
                WheelEvent,
                DragEvent,
                ClipboardEvent,
                KeyboardEvent,
                InputEvent,
                ChangeEvent,
                FocusEvent,
                SubmitEvent,
                TouchEvent {
    public final DomEvent event;

    AnyEvent(DomEvent event) {
        this.event = event;
    }

    @Override
    public String type() {
        return event.text("type");
    }

    @Override
    public String key() {
        return event.text("key");
    }

    @Override
    public String code() {
        return event.text("code");
    }

    @Override
    public String data() {
        return event.text("data");
    }

    @Override
    public String inputType() {
        return event.text("inputType");
    }

    @Override
    public String pointerType() {
        return event.text("pointerType");
    }

    @Override
    public boolean altKey() {
        return event.number("altKey") != 0;
    }

    @Override
    public boolean ctrlKey() {
        return event.number("ctrlKey") != 0;
    }

    @Override
    public boolean metaKey() {
        return event.number("metaKey") != 0;
    }

    @Override
    public boolean shiftKey() {
        return event.number("shiftKey") != 0;
    }

    @Override
    public boolean repeat() {
        return event.number("repeat") != 0;
    }

    @Override
    public boolean isComposing() {
        return event.number("isComposing") != 0;
    }

    @Override
    public int button() {
        return (int) event.number("button");
    }

    @Override
    public int buttons() {
        return (int) event.number("buttons");
    }

    @Override
    public int pointerId() {
        return (int) event.number("pointerId");
    }

    @Override
    public double clientX() {
        return event.number("clientX");
    }

    @Override
    public double clientY() {
        return event.number("clientY");
    }

    @Override
    public double pageX() {
        return event.number("pageX");
    }

    @Override
    public double pageY() {
        return event.number("pageY");
    }

    @Override
    public double offsetX() {
        return event.number("offsetX");
    }

    @Override
    public double offsetY() {
        return event.number("offsetY");
    }

    @Override
    public double pressure() {
        return event.number("pressure");
    }

    @Override
    public double deltaX() {
        return event.number("deltaX");
    }

    @Override
    public double deltaY() {
        return event.number("deltaY");
    }

    @Override
    public NodeRef target() {
        return NodeHolder.pointingAt(event.node("target"));
    }

    @Override
    public NodeRef currentTarget() {
        return NodeHolder.pointingAt(event.node("currentTarget"));
    }

    @Override
    public void preventDefault() {
        event.call("preventDefault", "", "");
    }

    @Override
    public boolean defaultPrevented() {
        return event.number("defaultPrevented") != 0;
    }

    @Override
    public void stopPropagation() {
        event.call("stopPropagation", "", "");
    }

    @Override
    public String value() {
        return first(event.texts("value", ""));
    }

    @Override
    public List<String> values() {
        return event.texts("selection", "");
    }

    @Override
    public boolean checked() {
        return event.number("target.checked") != 0;
    }

    @Override
    public String detail() {
        return first(event.texts("detail", ""));
    }

    @Override
    public String field(String name) {
        return first(fields(name));
    }

    @Override
    public List<String> fields(String name) {
        return event.texts("fields", name);
    }

    @Override
    public String getData(String format) {
        return first(event.texts("data", format));
    }

    @Override
    public void setData(String format, String data) {
        event.call(type().startsWith("d") ? "dataTransfer.setData" : "clipboardData.setData", format, data);
    }

    @Override
    public List<Touch> touches() {
        return touchList("touches.");
    }

    @Override
    public List<Touch> changedTouches() {
        return touchList("changedTouches.");
    }

    @Override
    public List<PickedFile> files() {
        List<PickedFile> files = new ArrayList<>();
        for (DomFile file : event.files()) {
            files.add(new AnyFile(file));
        }
        return files;
    }

    @Override
    public org.teavm.jso.dom.events.Event raw() {
        return (org.teavm.jso.dom.events.Event) event.raw();
    }

    private static String first(List<String> texts) {
        return texts.isEmpty() ? "" : texts.get(0);
    }

    private List<Touch> touchList(String list) {
        List<Touch> touches = new ArrayList<>();
        for (int i = 0; i < event.number(list + "length"); i++) {
            String touch = list + i;
            touches.add(new Touch(
                    (int) event.number(touch + ".identifier"),
                    event.number(touch + ".clientX"),
                    event.number(touch + ".clientY")));
        }
        return touches;
    }
}
