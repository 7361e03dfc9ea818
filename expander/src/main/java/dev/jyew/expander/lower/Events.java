package dev.jyew.expander.lower;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The events that {@code onxxx} may name, each with the type that its listener receives. */
public final class Events {
    private static final Map<String, String> TYPES = new TreeMap<>();

    static {
        add(
                "MouseEvent",
                "click dblclick auxclick contextmenu mousedown mouseup mousemove mouseenter mouseleave mouseover mouseout");
        add(
                "PointerEvent",
                "pointerdown pointerup pointermove pointerenter pointerleave pointerover pointerout pointercancel"
                        + " gotpointercapture lostpointercapture");
        add("KeyboardEvent", "keydown keyup keypress");
        add("InputEvent", "input beforeinput compositionstart compositionupdate compositionend");
        add("ChangeEvent", "change");
        add("SubmitEvent", "submit");
        add("FocusEvent", "focus blur focusin focusout");
        add("WheelEvent", "wheel");
        add("TouchEvent", "touchstart touchmove touchend touchcancel");
        add("DragEvent", "drag dragstart dragend dragenter dragleave dragover drop");
        add("ClipboardEvent", "copy cut paste");
        add(
                "Event",
                "abort animationcancel animationend animationiteration animationstart beforematch beforetoggle cancel"
                        + " canplay canplaythrough close command cuechange durationchange emptied ended error formdata"
                        + " fullscreenchange fullscreenerror invalid load loadeddata loadedmetadata loadstart pause play playing"
                        + " progress ratechange reset resize scroll scrollend search seeked seeking select selectionchange"
                        + " selectstart slotchange stalled suspend timeupdate toggle transitioncancel transitionend"
                        + " transitionrun transitionstart volumechange waiting");
    }

    private Events() {}

    private static void add(String type, String names) {
        for (String name : names.split(" ")) {
            TYPES.put(name, type);
        }
    }

    public static boolean isKnown(String event) {
        return TYPES.containsKey(event);
    }

    public static String typeOf(String event) {
        return TYPES.getOrDefault(event, "Event");
    }

    public static List<String> attributeNames() {
        return TYPES.keySet().stream().map(name -> "on" + name).toList();
    }
}
