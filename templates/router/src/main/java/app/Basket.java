package app;

import dev.jyew.*;
import java.util.ArrayList;
import java.util.List;

/** State that several pages share. Those that ask for it render again when it calls {@code changed()}. */
final class Basket extends Store {
    private final List<Tea> teas = new ArrayList<>();

    List<Tea> teas() {
        return teas;
    }

    int total() {
        return teas.stream().mapToInt(Tea::price).sum();
    }

    void add(Tea tea) {
        teas.add(tea);
        changed();
    }

    void remove(Tea tea) {
        teas.remove(tea);
        changed();
    }
}
