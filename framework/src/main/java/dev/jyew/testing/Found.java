package dev.jyew.testing;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.memory.MemoryControl;
import dev.jyew.internal.memory.MemoryEvent;
import dev.jyew.internal.memory.MemoryFile;
import dev.jyew.internal.memory.MemoryHost;
import dev.jyew.internal.memory.MemoryNode;
import dev.jyew.internal.memory.Selectors;
import dev.jyew.internal.memory.Serializer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An element of a {@link Screen}. Two are equal if they are the same element. */
public final class Found {
    private static final Predicate<MemoryNode> FOCUSABLE =
            Selectors.parse("input,textarea,select,button,a[href],[tabindex]");
    private static final Predicate<MemoryNode> FRAGMENT_LINK = Selectors.parse("a[href^='#']");
    private static final Predicate<MemoryNode> OPEN_DIALOG = Selectors.parse("dialog[open]");
    private static final Predicate<MemoryNode> RESETS = Selectors.parse("[type=reset]");
    private static final Predicate<MemoryNode> SUBMITS =
            Selectors.parse("button:not([type=button]):not([type=reset]),input[type=submit]");

    private final Screen screen;
    private final MemoryNode node;

    Found(Screen screen, MemoryNode node) {
        this.screen = screen;
        this.node = node;
    }

    /** The first element inside that matches a CSS selector. Fails, showing the HTML, if there is none. */
    public Found find(String selector) {
        return findAll(selector).stream().findFirst().orElseThrow(() -> missing("matches `" + selector + "`"));
    }

    /** All elements inside that match a CSS selector. The list may be empty. */
    public List<Found> findAll(String selector) {
        return node.descendants().stream()
                .filter(Selectors.parse(selector))
                .map(each -> new Found(screen, each))
                .toList();
    }

    /** The innermost element inside whose whole text is this. Fails, showing the HTML, if there is none. */
    public Found findText(String text) {
        Found first = findAll("*").stream()
                .filter(each -> each.text().equals(text))
                .findFirst()
                .orElseThrow(() -> missing("has the text \"" + text + "\""));
        List<Found> inner = first.findAll("*").stream()
                .filter(each -> each.text().equals(text))
                .toList();
        return inner.isEmpty() ? first : inner.get(inner.size() - 1);
    }

    /** The first element inside that has this ARIA role, such as {@code button} or {@code alert}, and is not hidden. */
    public Found findByRole(String role) {
        return first(each -> Accessibility.roleOf(each).equals(role), "has the role `" + role + "`");
    }

    /** As {@link #findByRole(String)}, with the name that a screen reader would say: its label, or else its text. */
    public Found findByRole(String role, String name) {
        return first(
                each -> Accessibility.roleOf(each).equals(role)
                        && Accessibility.nameOf(each).equals(name),
                "has the role `" + role + "` and the name \"" + name + "\"");
    }

    /** The first element inside that a {@code <label>}, {@code aria-label} or {@code aria-labelledby} names so. */
    public Found findByLabel(String label) {
        return first(each -> Accessibility.labelOf(each).equals(Optional.of(label)), "has the label \"" + label + "\"");
    }

    private Found first(Predicate<MemoryNode> test, String what) {
        return findAll("*").stream()
                .filter(each -> test.test(each.node) && !Accessibility.isHidden(each.node))
                .findFirst()
                .orElseThrow(() -> missing(what));
    }

    private AssertionError missing(String what) {
        String unanswered = screen.requests().stream()
                .filter(Request::isPending)
                .map(request -> "\nNo stub has answered " + request)
                .collect(Collectors.joining());
        return new AssertionError("No element " + what + " in:\n" + html() + unanswered);
    }

    /** The text inside, with each run of white space as one space. */
    public String text() {
        return node.textContent().replaceAll("\\s+", " ").strip();
    }

    /** The element as HTML. */
    public String html() {
        return Serializer.outer(node);
    }

    public Optional<String> attribute(String name) {
        return Optional.ofNullable(node.attribute(name));
    }

    /** A DOM property, as text. */
    public Optional<String> property(String name) {
        return Optional.ofNullable(node.property(name));
    }

    /** Whether this element matches a CSS selector. */
    public boolean matches(String selector) {
        return Selectors.parse(selector).test(node);
    }

    /** What a form control holds. */
    public String value() {
        return node.field.value();
    }

    public boolean isChecked() {
        return node.field.isChecked();
    }

    public boolean isFocused() {
        return node.dom.focused() == node;
    }

    private Found act(Runnable action) {
        if (!node.isConnected()) {
            throw new AssertionError("This element is no longer in the page; find it again:\n" + html());
        }
        if (!node.field.isDisabled()) {
            screen.act(action);
        }
        return this;
    }

    public Found focus() {
        return act(() -> node.dom.focus(node));
    }

    public Found blur() {
        return act(() -> node.call("blur"));
    }

    /** Clicks, with what follows in a browser: the focus moves, a box is toggled, a form is submitted. */
    public Found click() {
        return click(1);
    }

    /** {@code count} is 2 for the second click of a double click. */
    private Found click(int count) {
        act(() -> node.dom.focus(node.closest(FOCUSABLE).orElse(null)));
        screen.act(() -> click(node, count));
        return this;
    }

    public Found doubleClick() {
        return click().click(2).fire("dblclick");
    }

    private static void click(MemoryNode target, int count) {
        MemoryControl field = target.field;
        if (field.isDisabled() || !target.isConnected()) {
            return;
        }
        boolean wasChecked = field.isChecked();
        if (field.isCheckable()) {
            field.setChecked(field.type().equals("radio") || !wasChecked);
        }
        boolean toggled = field.isChecked() != wasChecked;
        if (!new MemoryEvent("click", target).with("detail", count).dispatch()) {
            if (toggled) {
                field.setChecked(wasChecked);
            }
        } else if (toggled) {
            new MemoryEvent("input", target).dispatch();
            field.change();
        } else if (target.closest(FRAGMENT_LINK).isPresent()) {
            MemoryHost.current()
                    .history()
                    .enter(requireNonNull(target.closest(FRAGMENT_LINK).get().attribute("href")));
        } else if (target.closest(RESETS).isPresent()) {
            target.closest(each -> each.tag.equals("form")).ifPresent(form -> form.call("reset"));
        } else if (target.closest(SUBMITS).isPresent()) {
            submit(target);
        } else if (target.closest(FOCUSABLE).isEmpty()) {
            target.closest(each -> each.tag.equals("label"))
                    .flatMap(Accessibility::controlOf)
                    .ifPresent(control -> click(control, count));
        }
    }

    private static void submit(MemoryNode inside) {
        inside.closest(each -> each.tag.equals("form")).ifPresent(form -> {
            if (form.attribute("novalidate") == null
                    && form.descendants().stream().anyMatch(each -> each.field.isInvalid)) {
                return;
            }
            MemoryEvent event = new MemoryEvent("submit", form);
            inside.closest(SUBMITS)
                    .ifPresent(button -> event.with("submitter", button).with("submitter.localName", button.tag));
            if (event.dispatch() && "dialog".equals(form.attribute("method"))) {
                form.closest(OPEN_DIALOG).ifPresent(dialog -> dialog.call("close"));
            }
        });
    }

    /** Types at the end of a field, key by key. */
    public Found type(String text) {
        text.codePoints().mapToObj(Character::toString).forEach(this::press);
        return this;
    }

    /** Replaces what a field holds, in one edit. */
    public Found fill(String text) {
        return focus().act(() -> node.field.edit(List.of(text), text));
    }

    /** Presses a key: a character, or a name such as {@code Enter}, {@code Escape} or {@code Backspace}. */
    public Found press(String key) {
        focus().act(() -> {
            if (new MemoryEvent("keydown", node).with("key", key).dispatch()) {
                strike(key);
            }
        });
        screen.act(() -> {
            if (node.isConnected()) {
                new MemoryEvent("keyup", node).with("key", key).dispatch();
            }
        });
        return this;
    }

    private void strike(String key) {
        String value = value();
        boolean isText = matches("textarea,input") && !matches("[readonly]") && !node.field.isCheckable();
        String typed = key.equals("Enter") && node.tag.equals("textarea") ? "\n" : key;
        boolean isCharacter = typed.codePointCount(0, typed.length()) == 1;
        if ((isCharacter || key.equals("Enter"))
                && !new MemoryEvent("keypress", node).with("key", key).dispatch()) {
            return;
        }
        if (isText && isCharacter) {
            node.field.edit(List.of(value + typed), typed);
        } else if (isText && key.equals("Backspace") && !value.isEmpty()) {
            node.field.edit(List.of(value.substring(0, value.offsetByCodePoints(value.length(), -1))), "");
        } else if (key.equals("Escape")) {
            node.closest(OPEN_DIALOG)
                    .filter(dialog -> new MemoryEvent("cancel", dialog).dispatch())
                    .ifPresent(dialog -> dialog.call("close"));
        } else if (key.equals("Enter") && node.tag.equals("input")) {
            node.field.commit();
            submit(node);
        } else if (!isText && (key.equals("Enter") || key.equals(" ")) && matches("button,a,input")) {
            click(node, 0);
        }
    }

    /** Chooses the options of a {@code <select>} that have these values. */
    public Found select(String... values) {
        for (String value : values) {
            if (node.field.options().stream()
                    .noneMatch(option -> option.field.value().equals(value))) {
                throw missing("is an option with the value \"" + value + "\"");
            }
        }
        return focus().act(() -> {
            node.field.edit(List.of(values), "");
            node.field.commit();
        });
    }

    /** Picks a file in an {@code <input type="file">}. */
    public Found pickFile(String name, String mediaType, byte[] content) {
        return act(() -> {
            node.field.files = List.of(new MemoryFile(name, mediaType, content.clone()));
            new MemoryEvent("input", node).dispatch();
            node.field.change();
        });
    }

    /** Sends any event, such as {@code mouseenter}. */
    public Found fire(String type) {
        return fire(type, Map.of());
    }

    /** Sends an event with properties: {@code fire("wheel", Map.of("deltaY", 120))}. */
    public Found fire(String type, Map<String, ?> properties) {
        MemoryEvent event = new MemoryEvent(type, node);
        properties.forEach(event::with);
        return act(event::dispatch);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Found found && found.node == node;
    }

    @Override
    public int hashCode() {
        return node.hashCode();
    }

    @Override
    public String toString() {
        return html();
    }
}
