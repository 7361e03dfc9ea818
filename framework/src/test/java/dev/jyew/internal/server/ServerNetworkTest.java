package dev.jyew.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.Component;
import dev.jyew.Hooks;
import dev.jyew.Html;
import dev.jyew.services.Http;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ServerNetworkTest {
    /** The path that a request for the URL goes to, from the page at /talks/7?tab=notes. */
    private static String pathOf(String url) {
        RenderSettings echoingPaths = new RenderSettings(
                "/talks/7?tab=notes",
                "/",
                Duration.ofMinutes(1),
                null,
                List.of(),
                path -> path.getBytes(UTF_8),
                Map.of());
        Component app = () ->
                Html.text(Hooks.useAsync(() -> Http.get(url).text()).value().orElse(""));
        String html = new Rendering(app, echoingPaths).html().toString();
        return html.substring(0, html.indexOf("<script"));
    }

    @Test
    void aRelativeUrlLeadsWhereItDoesInABrowser() {
        assertThat(pathOf("/api/talks")).isEqualTo("/api/talks");
        assertThat(pathOf("notes.txt")).isEqualTo("/talks/notes.txt");
        assertThat(pathOf("?format=json")).isEqualTo("/talks/7");
        assertThat(pathOf("")).isEqualTo("/talks/7");
    }
}
