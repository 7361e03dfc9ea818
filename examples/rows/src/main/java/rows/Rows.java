package rows;

import dev.jyew.*;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The table's data. */
final class Rows extends Store {
    record Row(int id, String label) {}

    private static final String[] ADJECTIVES = {"pretty", "large", "big", "small", "tall", "short", "long", "plain", "quaint", "clean", "elegant", "easy"};
    private static final String[] COLOURS = {"red", "yellow", "blue", "green", "pink", "brown", "purple", "white", "black", "orange"};
    private static final String[] NOUNS = {"table", "chair", "house", "desk", "car", "pony", "cookie", "sandwich", "burger", "pizza", "mouse", "keyboard"};

    private final List<Row> all = new ArrayList<>();
    private int lastId;
    private int selected;

    List<Row> all() {
        return all;
    }

    boolean isSelected(Row row) {
        return row.id() == selected;
    }

    private static String any(String[] words) {
        return words[(int) (Math.random() * words.length)];
    }

    void replace(int count) {
        all.clear();
        append(count);
    }

    void append(int count) {
        for (int i = 0; i < count; i++) {
            all.add(new Row(++lastId, any(ADJECTIVES) + " " + any(COLOURS) + " " + any(NOUNS)));
        }
        changed();
    }

    void markEveryTenth() {
        for (int i = 0; i < all.size(); i += 10) {
            all.set(i, new Row(all.get(i).id(), all.get(i).label() + " !!!"));
        }
        changed();
    }

    void swap() {
        if (all.size() > 998) {
            Collections.swap(all, 1, 998);
        }
        changed();
    }

    void select(Row row) {
        selected = row.id();
        changed();
    }

    void remove(Row row) {
        all.removeIf(each -> each.id() == row.id());
        changed();
    }
}
