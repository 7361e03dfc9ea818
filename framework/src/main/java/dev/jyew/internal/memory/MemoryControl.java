package dev.jyew.internal.memory;

import dev.jyew.internal.dom.BindingTarget;
import dev.jyew.internal.dom.DomFile;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a node holds as a form control: its live value and checkedness, and what the app wants them to be. */
public final class MemoryControl {
    public List<DomFile> files = List.of();

    /** Whether a binding has refused its text. The browser's other constraints are not checked here. */
    public boolean isInvalid;

    private final MemoryNode node;

    // What the control shows. Null means that its attributes decide.
    private @Nullable List<String> values;
    private @Nullable Boolean checked;

    // What the app has last rendered. Null means that the app does not control it.
    private @Nullable List<String> wantedValues;
    private @Nullable Boolean wantedChecked;

    // What a reset of its form goes back to.
    private @Nullable List<String> defaultValues;
    private @Nullable Boolean defaultChecked;

    private boolean isBeingEdited;
    private int mode;

    /** Whether the user has edited it since its last {@code change} event. */
    private boolean edited;

    MemoryControl(MemoryNode node) {
        this.node = node;
    }

    public String type() {
        return node.tag.equals("input") ? node.attributes.getOrDefault("type", "text") : node.tag;
    }

    public boolean isCheckable() {
        return type().equals("checkbox") || type().equals("radio");
    }

    public boolean isDisabled() {
        return node.closest(each -> each.attributes.containsKey("disabled")).isPresent();
    }

    public boolean isChecked() {
        return checked == null ? node.attributes.containsKey("checked") : checked;
    }

    public List<MemoryNode> options() {
        return node.descendants().stream()
                .filter(each -> each.tag.equals("option"))
                .toList();
    }

    /** The values of a select's chosen options. */
    public List<String> selection() {
        List<String> all =
                options().stream().map(option -> option.field.value()).toList();
        List<String> chosen = values != null
                ? all.stream().filter(values::contains).toList()
                : options().stream()
                        .filter(option -> option.attributes.containsKey("selected"))
                        .map(option -> option.field.value())
                        .toList();
        boolean showsFirst = chosen.isEmpty() && values == null && !node.attributes.containsKey("multiple");
        return showsFirst ? all.stream().limit(1).toList() : chosen;
    }

    public String value() {
        if (node.tag.equals("select")) {
            return selection().stream().findFirst().orElse("");
        } else if (values != null) {
            return String.join(",", values);
        }
        boolean fromText = node.tag.equals("textarea") || node.tag.equals("option");
        return node.attributes.getOrDefault("value", fromText ? node.textContent() : isCheckable() ? "on" : "");
    }

    void controlValue(@Nullable Object value, int newMode) {
        mode = newMode;
        List<String> before = wantedValues;
        wantedValues = value instanceof List<?> list
                ? list.stream().map(String::valueOf).toList()
                : value == null ? null : List.of((String) value);
        if (wantedValues != null && !wantedValues.equals(before) && !isBeingEdited) {
            defaultValues = wantedValues;
        }
        values = wantedValues == null ? values : wantedValues;
    }

    void controlChecked(@Nullable Boolean wanted) {
        if (wanted != null && !wanted.equals(wantedChecked) && !isBeingEdited) {
            defaultChecked = wanted;
        }
        wantedChecked = wanted;
        if (wanted != null) {
            setChecked(wanted);
        }
    }

    /** What the app writes until its next renders are done follows from the user's edit, and is no new default. */
    private void dispatchAsEdit(MemoryEvent event) {
        List<MemoryNode> members = group();
        members.forEach(each -> each.field.isBeingEdited = true);
        event.dispatch();
        MemoryHost.current().afterRenders(() -> members.forEach(each -> each.field.isBeingEdited = false));
    }

    public void setChecked(boolean on) {
        if (on) {
            group().forEach(other -> other.field.checked = false);
        }
        checked = on;
    }

    private List<MemoryNode> group() {
        String name = node.attribute("name");
        return !type().equals("radio") || name == null
                ? List.of(node)
                : node.dom.body.descendants().stream()
                        .filter(other -> other.field.type().equals("radio") && name.equals(other.attribute("name")))
                        .toList();
    }

    /** Changes the value as the user does, and sends {@code input}. */
    public void edit(List<String> newValues, String data) {
        values = newValues;
        edited = true;
        wantedValues = mode == BindingTarget.INITIAL ? null : wantedValues;
        MemoryEvent input = new MemoryEvent("input", node).with("data", data);
        dispatchAsEdit(input);
        if (input.wasHandled() && mode == BindingTarget.STRICT && !node.tag.equals("select")) {
            MemoryHost.current().afterRenders(this::restore);
        }
    }

    /** Sends {@code change} if the user has edited the value since the last one. */
    public void commit() {
        if (edited) {
            edited = false;
            change();
        }
    }

    public void change() {
        dispatchAsEdit(new MemoryEvent("change", node));
        MemoryHost.current().afterRenders(() -> group().forEach(each -> each.field.restore()));
    }

    private void restore() {
        values = wantedValues == null ? values : wantedValues;
        checked = wantedChecked == null ? checked : wantedChecked;
    }

    /** Resets a form, as {@code controls.js} does. */
    static void reset(MemoryNode form) {
        MemoryEvent reset = new MemoryEvent("reset", form);
        if (reset.dispatch()) {
            MemoryHost.current()
                    .afterRenders(() -> form.descendants().forEach(each -> each.field.reset(reset.wasHandled())));
        }
    }

    private void reset(boolean appDecides) {
        values = defaultValues;
        checked = defaultChecked;
        boolean differs = !Objects.equals(wantedValues, values) || !Objects.equals(wantedChecked, checked);
        if (differs && !appDecides && mode != BindingTarget.INITIAL && (!type().equals("radio") || isChecked())) {
            new MemoryEvent("input", node).dispatch();
            new MemoryEvent("change", node).dispatch();
        }
        MemoryHost.current().afterRenders(this::restore);
    }
}
