package dev.jyew.internal.form;

import static java.util.Objects.requireNonNull;

import dev.jyew.Async;
import dev.jyew.events.Event;
import dev.jyew.form.Accessor;
import dev.jyew.form.Field;
import dev.jyew.form.Form;
import dev.jyew.form.InvalidFieldException;
import dev.jyew.form.Validator;
import dev.jyew.form.Violation;
import dev.jyew.internal.binding.Handler;
import dev.jyew.internal.component.ComponentInstance;
import dev.jyew.internal.component.Signal;
import dev.jyew.internal.dom.DomNode;
import dev.jyew.internal.platform.Platform;
import dev.jyew.services.HttpException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A form: its tree of fields, their validation, and submitting. */
final class FormState<T> implements Form<T> {
    private static final String FAILED = "That did not work. Please try again.";

    final FormField<T> root;

    /** What {@link #isDirty} compares with. */
    T saved;

    /** Counts the edits. It serves as a clock, to tell whether a field has changed since a submit began. */
    int edits;

    private final Validator<T> validator;
    private final ComponentInstance owner;
    private final DoubleClicks doubleClicks = new DoubleClicks();
    private final Flag dirty = new Flag(this);
    private final Flag valid = new Flag(this);
    private final Flag submitting = new Flag(this);
    private T start;
    private int resetAt;

    /** An error that has stopped a submit, and whose field has no control on screen. */
    private @Nullable String errorWithoutControl;

    /** A boolean that renders its readers only when it flips. */
    private static final class Flag {
        private final Signal signal;
        boolean value;

        Flag(FormState<?> form) {
            signal = new Signal(form);
        }

        boolean read() {
            signal.read();
            return value;
        }

        void set(boolean newValue) {
            if (newValue != value) {
                value = newValue;
                signal.changed();
            }
        }
    }

    FormState(Shape shape, Validator<T> validator, T start, ComponentInstance owner) {
        this.validator = validator;
        this.owner = owner;
        this.start = start;
        saved = start;
        root = new FormField<>(this, null, shape, "", start);
        validate();
    }

    @Override
    public <V extends @Nullable Object> Field<V> field(Accessor<T, V> component) {
        return root.field(component);
    }

    @Override
    public <E> List<Field<E>> items(Accessor<T, List<E>> component) {
        return root.items(component);
    }

    @Override
    public T value() {
        return root.get();
    }

    @SuppressWarnings("unchecked") // The root's value is never null, and of the form's type.
    private T current() {
        return (T) requireNonNull(root.value);
    }

    /** Checks the constraints after an edit. */
    void validate() {
        errorWithoutControl = null;
        boolean[] hasBadText = {false};
        boolean[] isOutOfDate = {false};
        root.walk(field -> {
            field.errors.ofConstraint = null;
            hasBadText[0] |= field.errors.ofText != null;
            // While a constructor refuses its components, the value lacks the latest edits.
            isOutOfDate[0] |= field.errors.ofText != null && !field.children.isEmpty();
        });
        if (!isOutOfDate[0]) {
            for (Violation violation : validator.validate(current())) {
                FieldErrors errors = FieldPaths.follow(root, violation.path()).errors;
                errors.ofConstraint = errors.ofConstraint == null ? violation.message() : errors.ofConstraint;
            }
        }
        dirty.set(hasBadText[0] || !root.shape.areSame(saved, root.value));
        showErrors();
    }

    /** Runs the rules, and brings each field's shown error up to date. */
    void showErrors() {
        // What a rule reads must not subscribe the component that happens to be rendering.
        ComponentInstance rendering = ComponentInstance.swapCurrent(null);
        try {
            boolean[] isValid = {true};
            showErrors(root, isValid);
            valid.set(isValid[0]);
        } finally {
            ComponentInstance.swapCurrent(rendering);
        }
    }

    /** Returns the error that no view of this field or its parts has read, for the field above to show. */
    private @Nullable String showErrors(FormField<?> field, boolean[] isValid) {
        FieldErrors errors = field.errors;
        String own = errors.find(field.value);
        isValid[0] &= own == null;
        String shown = errors.ofServer != null ? errors.ofServer : errors.isTouched ? own : null;
        for (FormField<?> child : new ArrayList<>(field.children.values())) {
            String unread = showErrors(child, isValid);
            if (shown == null && unread != null) {
                shown = field == root ? named(child.path(), unread) : unread;
            }
        }
        shown = shown == null && field == root ? errorWithoutControl : shown;
        errors.show(shown);
        return errors.isRead ? null : shown;
    }

    private static String named(String path, String message) {
        return path.isEmpty() ? message : path + " " + message;
    }

    @Override
    public Consumer<Event> submit(Function<? super T, ? extends Async<?>> send) {
        return submit(value -> send.apply(value).map(answer -> value), sent -> {});
    }

    @Override
    public <R extends @Nullable Object> Consumer<Event> submit(
            Function<? super T, Async<R>> send, Consumer<? super R> then) {
        return Handler.preventing(event -> {
            event.preventDefault();
            if (doubleClicks.isSecond(event) || submitting.value) {
                return;
            }
            errorWithoutControl = null;
            root.walk(field -> {
                field.errors.ofServer = null;
                field.errors.isTouched = true;
            });
            showErrors();
            if (valid.value) {
                start(send, then);
            } else {
                focusFirstError();
            }
        });
    }

    private <R extends @Nullable Object> void start(Function<? super T, Async<R>> send, Consumer<? super R> then) {
        T sent = current();
        int sentAt = edits;
        // Inside an Async, an exception is a failed submit. An error boundary would take the form and its text away.
        Async<R> work = Async.of(sent).flatMap(send);
        submitting.set(true);
        work.subscribe(
                answer -> {
                    submitting.set(false);
                    if (resetAt <= sentAt) {
                        saved = sent;
                        validate();
                    }
                    if (owner.isAlive()) {
                        then.accept(answer);
                    }
                },
                failure -> {
                    submitting.set(false);
                    if (owner.isAlive()) {
                        showFailure(failure, sentAt);
                    } else {
                        Platform.host().report(failure);
                    }
                });
    }

    private void showFailure(Throwable failure, int sentAt) {
        ErrorReport report = new ErrorReport(failure);
        if (!assignErrors(report.violations, sentAt)) {
            root.errors.ofServer = report.detail == null ? FAILED : report.detail;
        }
        showErrors();
        focusFirstError();
        boolean isBug = !(failure instanceof HttpException || failure instanceof InvalidFieldException);
        if (isBug || (root.errors.shown != null && !root.errors.isRead)) {
            Platform.log(
                    "error", "A form's submit failed: " + failure.getClass().getName() + ": " + failure.getMessage());
        }
    }

    /** Puts errors on their fields, except on those that were edited after {@code sentAt}. Returns whether any was put. */
    private boolean assignErrors(List<Violation> violations, int sentAt) {
        boolean any = false;
        for (Violation violation : violations) {
            FormField<?> field = FieldPaths.find(root, violation.path());
            if (field == null) {
                String message = named(violation.path(), violation.message());
                root.errors.ofServer = root.errors.ofServer == null ? message : root.errors.ofServer + "; " + message;
                any = true;
            } else if (field.editedAt <= sentAt && field.errors.ofServer == null) {
                field.errors.ofServer = violation.message();
                any = true;
            }
        }
        return any;
    }

    /** Moves the focus to the first control that has an error. With no such control on screen, the form shows the error. */
    private void focusFirstError() {
        owner.afterCommit(() -> {
            List<FormField<?>> wrong = new ArrayList<>();
            root.walk(field -> {
                if (field.errors.shown != null) {
                    wrong.add(field);
                }
            });
            DomNode first = firstControlOf(wrong);
            if (first != null) {
                first.call("focus");
            } else if (!wrong.isEmpty() && root.errors.shown == null) {
                errorWithoutControl = named(wrong.get(0).path(), requireNonNull(wrong.get(0).errors.shown));
                showErrors();
            }
        });
    }

    /** A record or a list that has no control of its own counts with those of its parts. */
    private @Nullable DomNode firstControlOf(List<FormField<?>> fields) {
        List<DomNode> controls = new ArrayList<>();
        for (FormField<?> field : fields) {
            boolean hasOwnError = field.errors.ofServer != null || field.errors.find(field.value) != null;
            if (field != root && hasOwnError) {
                field.walk(part -> controls.addAll(part.nodes));
            }
        }
        DomNode first = null;
        for (DomNode control : controls) {
            first = first == null || control.precedes(first) ? control : first;
        }
        return first;
    }

    @Override
    public void setErrors(Map<String, ?> errors) {
        root.walk(field -> field.errors.ofServer = null);
        List<Violation> violations = new ArrayList<>();
        errors.forEach((path, given) -> {
            for (Object message : given instanceof Collection<?> all ? all : Collections.singletonList(given)) {
                violations.add(new Violation(path, String.valueOf(message)));
            }
        });
        assignErrors(violations, edits);
        showErrors();
        focusFirstError();
    }

    @Override
    public boolean isSubmitting() {
        return submitting.read();
    }

    @Override
    public boolean isDirty() {
        return dirty.read();
    }

    @Override
    public boolean isValid() {
        return valid.read();
    }

    @Override
    public Optional<String> error() {
        return root.error();
    }

    @Override
    public void reset() {
        reset(start);
    }

    @Override
    public void reset(T newStart) {
        start = requireNonNull(newStart);
        saved = newStart;
        root.take(newStart, FormField.Keep.NOTHING);
        resetAt = edits;
        validate();
    }
}
