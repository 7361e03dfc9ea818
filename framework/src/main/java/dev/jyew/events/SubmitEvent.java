package dev.jyew.events;

import java.util.List;

/** A form is about to be sent. Call {@link #preventDefault} to stay on the page. */
public interface SubmitEvent extends Event {
    /** The first value that the form would send under this name, or an empty string. */
    String field(String name);

    /** Every value that the form would send under this name. */
    List<String> fields(String name);
}
