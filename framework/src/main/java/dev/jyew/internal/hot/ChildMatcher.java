package dev.jyew.internal.hot;

import dev.jyew.internal.browser.HotChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the children of a component with the saved ones, where the match is plain. It goes by class and keys, then by props,
 * and then by order. What is left may have been renamed, or have lost a wrapper.
 */
final class ChildMatcher {
    private final List<Placement> children;
    private final int generation;

    /** For each child, its counterpart or null. */
    final @Nullable SavedComponent[] matches;

    /** The saved components that no child has matched. */
    List<SavedComponent> leftOver;

    ChildMatcher(List<Placement> children, List<SavedComponent> saved, int generation) {
        this.children = children;
        this.generation = generation;
        matches = new SavedComponent[children.size()];
        leftOver = saved;
        matchByClass();
    }

    private void matchByClass() {
        // Even siblings that look alike keep their order, as they do when the app itself renders.
        pair(placement -> placement.className() + placement.keys() + " " + placement.props(), false);
        pair(placement -> placement.className() + placement.keys(), true);
    }

    /** Pairs components whose classes have left the sources with those whose classes are new to them. */
    void matchRenamed() {
        Set<String> removed = new HashSet<>();
        Set<String> added = new HashSet<>();
        for (SavedComponent saved : leftOver) {
            addIf(HotChannel.Change.CLASS_REMOVED, saved.placement.className(), removed);
        }
        for (int i = 0; i < matches.length; i++) {
            if (matches[i] == null) {
                addIf(HotChannel.Change.CLASS_ADDED, children.get(i).className(), added);
            }
        }
        if (removed.size() == 1 && added.size() == 1) {
            pair(
                    each -> (removed.contains(each.className()) || added.contains(each.className())
                                    ? ""
                                    : each.className())
                            + each.keys(),
                    true);
        }
    }

    private void addIf(HotChannel.Change change, String className, Set<String> names) {
        if (HotChannel.has(change, generation, className, className)) {
            names.add(className);
        }
    }

    /** Looks for the children that are still unmatched inside the saved components that are left over. */
    void matchUnwrapped() {
        List<SavedComponent> own = leftOver;
        while (!leftOver.isEmpty() && Arrays.asList(matches).contains(null)) {
            List<SavedComponent> inside = new ArrayList<>();
            leftOver.forEach(saved -> inside.addAll(saved.children));
            leftOver = inside;
            matchByClass();
        }
        leftOver = own;
    }

    /** Pairs, in order, the unmatched components of both sides that have the same trait. */
    private void pair(Function<Placement, String> trait, boolean needsEqualCounts) {
        Map<String, List<Integer>> open = new HashMap<>();
        for (int i = 0; i < matches.length; i++) {
            if (matches[i] == null) {
                open.computeIfAbsent(trait.apply(children.get(i)), unused -> new ArrayList<>())
                        .add(i);
            }
        }
        Map<String, List<SavedComponent>> groups = new LinkedHashMap<>();
        leftOver.forEach(saved -> groups.computeIfAbsent(trait.apply(saved.placement), unused -> new ArrayList<>())
                .add(saved));
        leftOver = new ArrayList<>();
        groups.forEach((key, group) -> {
            List<Integer> places = open.getOrDefault(key, new ArrayList<>());
            for (int i = 0; i < group.size(); i++) {
                if (i < places.size() && (!needsEqualCounts || places.size() == group.size())) {
                    matches[places.get(i)] = group.get(i);
                } else {
                    leftOver.add(group.get(i));
                }
            }
        });
    }
}
