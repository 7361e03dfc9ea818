package dev.jyew.internal.form;

import dev.jyew.events.Event;
import dev.jyew.internal.binding.AnyEvent;
import dev.jyew.internal.dom.DomEvent;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.dom.Listener;
import org.jspecify.annotations.Nullable;

/** Ignores the second click of a double click on a submit button. A quick backend may have answered the first by then. */
final class DoubleClicks extends Listener {
    private @Nullable DomNode button;

    /** Whether this event is such a click. If it is a submit, the second click on its button will not cause another. */
    boolean isSecond(Event submit) {
        DomEvent event = ((AnyEvent) submit).event;
        if (!event.text("submitter.localName").isEmpty()) {
            if (button != null) {
                button.unlisten(this);
            }
            button = event.node("submitter");
            button.listen("click", this, false);
        }
        return submit.type().equals("click") && event.number("detail") > 1;
    }

    @Override
    public void handle(DomEvent click) {
        if (click.number("detail") > 1) {
            click.call("preventDefault", "", "");
        }
    }
}
