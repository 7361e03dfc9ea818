package dev.jyew.expander.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.junit.jupiter.api.Test;

class BusyFilesTest {
    private int attempts;

    private BusyFiles.Change failing(int times, IOException error) {
        attempts = 0;
        return () -> {
            if (attempts++ < times) {
                throw error;
            }
        };
    }

    @Test
    void onlyABusyFileIsTriedAgainAndNotForEver() throws IOException {
        BusyFiles.retry(failing(2, new AccessDeniedException("dist")), 2);
        assertThat(attempts).isEqualTo(3);
        assertThatThrownBy(() -> BusyFiles.retry(failing(3, new AccessDeniedException("dist")), 2))
                .isInstanceOf(AccessDeniedException.class);
        assertThatThrownBy(() -> BusyFiles.retry(failing(1, new NoSuchFileException("dist")), 2))
                .isInstanceOf(NoSuchFileException.class);
    }
}
