package dev.jyew.internal.hot;

import dev.jyew.internal.render.Skeleton;

import dev.jyew.internal.browser.HotChannel;
import java.util.ArrayList;
import java.util.List;

/**
 * The skeletons that hot reload can edit. The compiler names each one, and each of its holes by its code, so an edited
 * skeleton finds the compiled values wherever its holes have moved.
 */
public final class SkeletonTable {
    private static final List<Entry> ENTRIES = new ArrayList<>();

    private SkeletonTable() {}

    private record Entry(String id, List<String> holes, Skeleton skeleton) {
        void refresh() {
            // The names of the holes, a line break, and the skeleton.
            String edit = HotChannel.ask("skeleton", id);
            if (edit != null) {
                int end = edit.indexOf('\n');
                List<String> moved = words(edit.substring(0, end));
                int[] order = new int[moved.size()];
                for (int i = 0; i < order.length; i++) {
                    order[i] = holes.indexOf(moved.get(i));
                }
                skeleton.edit(edit.substring(end + 1), order);
            }
        }
    }

    public static void add(String id, String holes, Skeleton skeleton) {
        Entry entry = new Entry(id, words(holes), skeleton);
        ENTRIES.add(entry);
        entry.refresh();
    }

    static void refresh() {
        for (Entry entry : ENTRIES) {
            entry.refresh();
        }
    }

    /** Each word ends with a space. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (int start = 0; start < text.length(); start = text.indexOf(' ', start) + 1) {
            words.add(text.substring(start, text.indexOf(' ', start)));
        }
        return words;
    }
}
