package dev.jyew.internal.binding;

import static dev.jyew.Tags.div;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.Component;
import dev.jyew.State;
import dev.jyew.testing.Screen;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BindingsTest {
    @Test
    void aPropertyGetsACopyOfTheListInAState() {
        List<String> teas = new ArrayList<>(List.of("Assam"));
        State<List<String>> state = State.of(teas);
        try (Screen screen = Screen.of((Component) () -> div().prop("items", state))) {
            // If the binding kept the list itself, it would compare it with itself, and never write the property again.
            teas.add("Sencha");
            assertThat(screen.find("div").property("items")).hasValue("[Assam]");

            screen.act(() -> state.set(teas));
            assertThat(screen.find("div").property("items")).hasValue("[Assam, Sencha]");
        }
    }
}
