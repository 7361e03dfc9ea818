package dev.jyew.internal.form;

import dev.jyew.internal.component.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What is wrong with one field, and what it shows of that. */
final class FieldErrors {
    final Signal signal;
    final List<RuleHook> rules = new ArrayList<>();

    /** Set if the field's text does not parse or, for a record, if its constructor refuses the components. */
    @Nullable
    String ofText;

    /** From the backend or {@code setErrors}. Unlike the others, it shows at once and does not stop a submit. */
    @Nullable
    String ofServer;

    @Nullable
    String ofConstraint;

    @Nullable
    String shown;

    boolean isTouched;

    /** Whether a view has asked for its error. If none has, the nearest field above shows it. */
    boolean isRead;

    FieldErrors(FormState<?> form) {
        signal = new Signal(form);
    }

    /** The error that stops a submit, if there is one. */
    @Nullable
    String find(@Nullable Object value) {
        String error = ofText == null ? ofConstraint : ofText;
        for (int i = 0; error == null && i < rules.size(); i++) {
            error = rules.get(i).check(value);
        }
        return error;
    }

    void show(@Nullable String error) {
        if (!Objects.equals(error, shown)) {
            shown = error;
            signal.changed();
        }
    }
}
