package dev.jyew.internal.hot;

import dev.jyew.internal.component.Hook;
import dev.jyew.internal.hot.state.TextReader;
import dev.jyew.internal.hot.state.TextWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A component as an earlier module has saved it. */
final class SavedComponent {
    /**
     * @param value its id in the saved graph
     * @param isInitial whether the hook still held the object that it started with
     */
    record SavedHook(HookId id, Hook.Role role, int value, boolean isInitial) {
        boolean holdsState() {
            return role == Hook.Role.STATE || role == Hook.Role.REFERENCE;
        }
    }

    final Placement placement;
    final List<SavedHook> hooks = new ArrayList<>();
    final List<SavedComponent> children = new ArrayList<>();

    /** Whether a component of this module has taken its place. */
    boolean isClaimed;

    SavedComponent(Placement placement) {
        this.placement = placement;
    }

    static SavedComponent read(TextReader in) {
        SavedComponent saved = new SavedComponent(new Placement(in.text(), in.text(), in.text()));
        for (int left = in.number(); left > 0; left--) {
            saved.hooks.add(new SavedHook(
                    new HookId(in.text(), in.text(), in.text()),
                    Hook.Role.valueOf(in.text()),
                    in.number(),
                    in.number() != 0));
        }
        for (int left = in.number(); left > 0; left--) {
            saved.children.add(read(in));
        }
        return saved;
    }

    void write(TextWriter out) {
        out.text(placement.className())
                .text(placement.keys())
                .text(placement.props())
                .number(hooks.size());
        for (SavedHook hook : hooks) {
            out.text(hook.id.variable()).text(hook.id.kind()).text(hook.id.type());
            out.text(hook.role.name()).number(hook.value).number(hook.isInitial ? 1 : 0);
        }
        out.number(children.size());
        children.forEach(child -> child.write(out));
    }

    boolean hasState() {
        for (SavedHook hook : hooks) {
            if (hook.holdsState()) {
                return true;
            }
        }
        return false;
    }

    /** Adds the class of each component in this tree whose state nothing has taken. */
    void collectUnclaimed(Set<String> classNames) {
        if (!isClaimed && hasState()) {
            classNames.add(placement.className());
        }
        children.forEach(child -> child.collectUnclaimed(classNames));
    }
}
