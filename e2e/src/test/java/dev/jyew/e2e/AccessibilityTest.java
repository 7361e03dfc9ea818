package dev.jyew.e2e;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.testsupport.Backend;
import dev.jyew.testsupport.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessibilityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        @media (prefers-color-scheme: dark) { h1 { color: #eee } } | color-contrast
        h1 { width: 400px }                                        | The width of
        """)
    void aFaultThatOnlyADarkPhoneShowsIsFound(String css, String finding, @TempDir Path temp) {
        new Sandbox(temp)
                .write(
                        "index.html",
                        "<!doctype html><html lang=en><title>Tea</title><style>" + css
                                + "</style><main><h1>Tea</h1></main>");
        try (Backend host = Backend.ofFiles(temp);
                Tab tab = new Tab(host.url())) {
            assertThatThrownBy(() -> Accessibility.check(tab, "inaccessible"))
                    .hasMessageContainingAll("phone-dark", finding);
        }
    }
}
