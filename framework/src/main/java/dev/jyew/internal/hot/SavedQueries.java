package dev.jyew.internal.hot;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.browser.HotChannel;
import dev.jyew.internal.hot.state.CannotCarry;
import dev.jyew.internal.hot.state.GraphReader;
import dev.jyew.internal.hot.state.GraphWriter;
import dev.jyew.internal.hot.state.TextReader;
import dev.jyew.internal.hot.state.TextWriter;
import dev.jyew.internal.query.QueryCache;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One app's query cache, as an earlier module has saved it. */
final class SavedQueries {
    /** The key and the value are ids in the saved graph. */
    private record Entry(int key, int value, String type) {}

    private final List<Entry> entries = new ArrayList<>();

    SavedQueries(TextReader in) {
        for (int left = in.number(); left > 0; left--) {
            entries.add(new Entry(in.number(), in.number(), in.text()));
        }
    }

    static void write(QueryCache cache, GraphWriter values, TextWriter out) {
        List<QueryCache.Saved> saved = cache.save();
        out.number(saved.size());
        for (QueryCache.Saved entry : saved) {
            out.number(values.add(entry.key()))
                    .number(values.add(entry.value()))
                    .text(entry.type());
        }
    }

    @SuppressWarnings("unchecked") // It is the list that was written.
    void restore(QueryCache cache, GraphReader values) {
        List<String> notes = new ArrayList<>();
        for (Entry entry : entries) {
            try {
                List<@Nullable Object> key =
                        (List<@Nullable Object>) requireNonNull(values.read(entry.key, null, false, notes));
                cache.restore(new QueryCache.Saved(key, values.read(entry.value, null, false, notes), entry.type));
            } catch (CannotCarry cannot) {
                notes.add("a query starts without its last result, which " + cannot.getMessage());
            }
        }
        notes.forEach(note -> HotChannel.note("in the query cache, " + note));
    }
}
