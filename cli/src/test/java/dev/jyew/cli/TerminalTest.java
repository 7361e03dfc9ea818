package dev.jyew.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminalTest {
    @Test
    void onlyTheOldConsoleOfWindowsGetsNoEscapes() {
        assertThat(Terminal.understandsEscapes("Windows 10", Map.of("ConEmuANSI", "OFF")))
                .isFalse();
        assertThat(Terminal.understandsEscapes("Windows 11", Map.of("WT_SESSION", "1")))
                .isTrue();
        assertThat(Terminal.understandsEscapes("Mac OS X", Map.of())).isTrue();
    }
}
