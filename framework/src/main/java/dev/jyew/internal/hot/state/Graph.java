package dev.jyew.internal.hot.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Values that refer to each other by id, which is their position. Id 0 is null. */
public final class Graph {
    final List<Entry> entries = new ArrayList<>();

    Entry get(int id) {
        return entries.get(id);
    }

    /** The ids of a value and of all that it reaches, in an order that only depends on their structure. */
    List<Integer> reach(int root) {
        List<Integer> ids = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        ids.add(root);
        seen.add(root);
        for (int i = 0; i < ids.size(); i++) {
            for (Integer part : get(ids.get(i)).parts) {
                if (get(part).hasIdentity() && seen.add(part)) {
                    ids.add(part);
                }
            }
        }
        return ids;
    }

    /** Is the same for values with the same structure and contents, in any graph. */
    String digest(int root) {
        List<Integer> ids = reach(root);
        Map<Integer, Integer> places = new HashMap<>();
        ids.forEach(id -> places.put(id, places.size()));
        TextWriter out = new TextWriter();
        for (int id : ids) {
            Entry entry = get(id);
            out.text(entry.type).text(entry.text).number(entry.parts.size());
            for (int i = 0; i < entry.parts.size(); i++) {
                Entry part = get(entry.parts.get(i));
                out.text(entry.fields.isEmpty() ? "" : entry.fields.get(i))
                        .text(part.type)
                        .text(part.text);
                out.number(places.getOrDefault(entry.parts.get(i), -1));
            }
        }
        String text = out.toString();
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
        }
        return Long.toString(hash);
    }

    public void write(TextWriter out) {
        out.number(entries.size());
        for (Entry entry : entries) {
            out.text(entry.kind.name()).text(entry.type).text(entry.text).number(entry.parts.size());
            entry.parts.forEach(out::number);
            entry.fields.forEach(out::text);
            Entry.Origin origin = entry.origin;
            out.number(origin == null ? 0 : origin.id());
            if (origin != null) {
                out.text(origin.className())
                        .text(origin.field())
                        .text(origin.whole())
                        .text(origin.own());
                out.number(origin.isChanged() ? 1 : 0);
            }
        }
    }

    public static Graph read(TextReader in) {
        Graph graph = new Graph();
        for (int left = in.number(); left > 0; left--) {
            Entry entry = new Entry(Entry.Kind.valueOf(in.text()), in.text(), in.text());
            int count = in.number();
            for (int i = 0; i < count; i++) {
                entry.parts.add(in.number());
            }
            for (int i = 0; entry.kind == Entry.Kind.OBJECT && i < count; i++) {
                entry.fields.add(in.text());
            }
            int id = in.number();
            entry.origin =
                    id == 0 ? null : new Entry.Origin(in.text(), in.text(), id, in.text(), in.text(), in.number() != 0);
            graph.entries.add(entry);
        }
        return graph;
    }
}
