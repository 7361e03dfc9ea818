package dev.jyew.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.format.Codec;
import dev.jyew.format.DecodeException;
import dev.jyew.internal.Codecs;
import dev.jyew.testing.FakeStorage;
import dev.jyew.testing.Screen;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class StorageTest {
    private static final Codec<Integer> NUMBER = Codecs.ofInt();

    private final Screen screen = new Screen();
    private final FakeStorage stored = screen.localStorage();

    @AfterEach
    void close() {
        screen.close();
    }

    @Test
    void readingTellsAMissingValueFromAnUnreadableOne() {
        stored.put("bad", "{").put("good", "7");
        assertThat(Storage.local().read("missing", NUMBER)).isEmpty();
        assertThat(Storage.local().read("good", NUMBER)).contains(7);
        assertThatThrownBy(() -> Storage.local().read("bad", NUMBER)).isInstanceOf(DecodeException.class);
    }

    @Test
    void everyUnreadableValueIsCopiedOnceBeforeItIsOverwritten() {
        for (String text : List.of("{", "\"newer format\"", "{")) {
            stored.put("n", text);
            Storage.local().put("n", NUMBER, Storage.local().get("n", NUMBER).orElse(0) + 1);
        }
        Storage.local().put("n", NUMBER, 2);
        assertThat(Storage.local().keys()).containsExactly("n", "n.unreadable", "n.unreadable.2");
        assertThat(stored.get("n.unreadable")).contains("{");
        assertThat(stored.get("n.unreadable.2")).contains("\"newer format\"");
    }

    @Test
    void withNoRoomForTheCopyNothingIsOverwritten() {
        stored.put("n", "{").setFull(true);
        assertThatThrownBy(() -> Storage.local().put("n", NUMBER, 1))
                .isInstanceOf(StorageException.class)
                .hasMessageContaining("`n.unreadable`");
        assertThat(stored.get("n")).contains("{");
    }

    @Test
    void anUpdateStartsFromWhatAnotherTabHasStored() {
        assertThat(Storage.local().update("n", NUMBER, n -> n.orElse(0) + 1)).isEqualTo(1);
        stored.put("n", "10");
        assertThat(Storage.local().update("n", NUMBER, n -> n.orElse(0) + 1)).isEqualTo(11);
        assertThat(stored.get("n")).contains("11");
    }
}
