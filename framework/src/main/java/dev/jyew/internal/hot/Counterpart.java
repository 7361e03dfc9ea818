package dev.jyew.internal.hot;

import dev.jyew.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Where a component's state is in one generation of saved state.
 *
 * @param saved is null for a new component. It may be a new wrapper, so its children are looked for among the candidates.
 * @param candidates the saved components that its children may match
 * @param keys those on the way from the nearest ancestor that has a saved counterpart
 */
record Counterpart(SavedState state, @Nullable SavedComponent saved, List<SavedComponent> candidates, String keys) {
    static Counterpart of(SavedState state, SavedComponent saved) {
        return new Counterpart(state, saved, saved.children, "");
    }

    /** Adds a counterpart for each component in the content that this one's view has returned. */
    void findChildren(@Nullable Object content, BiConsumer<Component, Counterpart> found) {
        if (candidates.isEmpty()) {
            return;
        }
        List<ChildFinder.Child> children = ChildFinder.in(content, keys);
        List<Placement> placements = new ArrayList<>();
        children.forEach(child -> placements.add(child.placement()));
        ChildMatcher matcher = new ChildMatcher(placements, candidates, state.generation);
        if (saved != null) {
            matcher.matchRenamed();
            matcher.matchUnwrapped();
        }
        for (int i = 0; i < children.size(); i++) {
            SavedComponent match = matcher.matches[i];
            found.accept(
                    children.get(i).component(),
                    match == null
                            ? new Counterpart(
                                    state,
                                    null,
                                    matcher.leftOver,
                                    placements.get(i).keys())
                            : of(state, match));
        }
    }
}
