package dev.jyew.browser;

import static dev.jyew.Tags.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.Component;
import dev.jyew.server.Server;
import dev.jyew.testing.Screen;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeviceTest {
    @Test
    void theClipboardIsWrittenReadAndRefused() {
        List<Object> heard = new ArrayList<>();
        try (Screen screen = Screen.of(button("Copy").on("click", () -> Clipboard.copy("link")))) {
            screen.find("button").click();
            assertThat(screen.clipboard()).isEqualTo("link");
            screen.clipboard("pasted").act(() -> Clipboard.read().subscribe(heard::add, heard::add));
            assertThat(heard).containsExactly("pasted");

            screen.refuseClipboard();
            assertThatThrownBy(screen.find("button")::click).hasMessageContaining("The browser refused the clipboard");
            assertThat(screen.clipboard()).isEqualTo("pasted");
        }
    }

    @Test
    void aDownloadIsRecordedInATestAndRefusedOnAServer() {
        Component saving = () -> {
            Downloads.save("é.csv", "text/csv", "thé");
            return null;
        };
        try (Screen screen = Screen.of(saving)) {
            Screen.Download file = screen.downloads().get(0);
            assertThat(List.of(file.name(), file.mediaType(), file.text(), file.bytes().length))
                    .isEqualTo(List.of("é.csv", "text/csv", "thé", 4));
        }
        assertThatThrownBy(() -> Server.render(saving)).hasMessageStartingWith("Downloads only works in a browser");
    }
}
