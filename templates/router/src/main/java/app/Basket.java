package app;

import dev.jyew.*;
import dev.jyew.format.Codec;
import dev.jyew.services.*;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * State that several pages share. Those that use it render again when it calls {@code changed()}.
 *
 * <p>The browser keeps how many of each tea there are, so a reload loses nothing. Prices always come from the shop.
 */
final class Basket extends Store {
    private static final String KEY = "basket";
    private static final Codec<Map<Integer, Integer>> CODEC = Codec.derive();

    private Map<Integer, Integer> counts = Storage.local().get(KEY, CODEC).orElse(Map.of());
    private boolean isSaved = true;

    int countOf(Tea tea) {
        return counts.getOrDefault(tea.id(), 0);
    }

    /** Those of the shop's teas that are in the basket. */
    List<Tea> among(List<Tea> teas) {
        return teas.stream().filter(tea -> countOf(tea) > 0).toList();
    }

    /** False if the browser refused to store the last change. */
    boolean isSaved() {
        return isSaved;
    }

    /** A negative number takes some out. */
    void add(Tea tea, int number) {
        counts = new LinkedHashMap<>(counts);
        counts.merge(tea.id(), number, Integer::sum);
        counts.values().removeIf(count -> count <= 0);
        try {
            Storage.local().put(KEY, CODEC, counts);
            isSaved = true;
        } catch (StorageException refused) {
            isSaved = false;
        }
        changed();
    }

    Subscription followOtherTabs() {
        return Storage.local().watch(KEY, CODEC, stored -> {
            counts = stored.orElse(Map.of());
            changed();
        });
    }
}
