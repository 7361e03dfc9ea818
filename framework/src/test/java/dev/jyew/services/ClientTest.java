package dev.jyew.services;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.Async;
import dev.jyew.Component;
import dev.jyew.Hooks;
import dev.jyew.Html;
import dev.jyew.internal.Codecs;
import dev.jyew.server.Server;
import dev.jyew.testing.Request;
import dev.jyew.testing.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientTest {
    private final Screen screen = new Screen();
    private final List<Object> log = new ArrayList<>();
    private String token = "first";

    @AfterEach
    void close() {
        screen.close();
    }

    private Request send(Async<?> async) {
        async.subscribe(log::add, log::add);
        return screen.requests().get(screen.requests().size() - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /api                   | /a                              | /api/a                          | true
        /api/                  | a?b=http://c                    | /api/a?b=http://c               | true
        /api                   | ?page=2                         | /api?page=2                     | true
        ''                     | a                               | a                               | true
        https://api.example    | .evil.example/a                 | https://api.example/.evil.example/a | true
        https://api.example    | @evil.example                   | https://api.example/@evil.example | true
        https://api.example/v1 | HTTPS://API.example/v2          | HTTPS://API.example/v2          | true
        https://api.example    | https://api.example.evil.example | https://api.example.evil.example | false
        https://api.example    | https://api.example@evil.example | https://api.example@evil.example | false
        https://api.example    | https://api.example:8443/a      | https://api.example:8443/a      | false
        https://api.example    | http://api.example/a            | http://api.example/a            | false
        /api                   | //evil.example/a                | //evil.example/a                | false
        /api                   | /\\evil.example                 | /\\evil.example                 | false
        ''                     | ' /\t/evil.example'             | ' /\t/evil.example'             | false
        /                      | http:evil.example               | http:evil.example               | false
        """)
    void aTokenGoesOnlyToTheClientsOwnOrigin(String base, String path, String url, boolean hasToken) {
        Request request =
                send(Http.client(base).header("X-Token", "secret").get(path).text());

        assertThat(request.url()).isEqualTo(url);
        assertThat(request.header("X-Token").isPresent()).isEqualTo(hasToken);
    }

    @Test
    void aHeaderIsAskedForEachTimeAndTheRequestsOwnComesFirst() {
        Http request = Http.client("/api").header("Authorization", () -> token).get("/me");
        Async<String> me = request.text();

        assertThat(send(me).header("Authorization")).contains("first");
        token = "second";
        assertThat(send(me).header("Authorization")).contains("second");
        assertThat(send(request.header("AUTHORIZATION", "own").response()).header("Authorization"))
                .contains("own");
        token = null;
        assertThat(send(me).header("Authorization")).isEmpty();
    }

    @Test
    void aStatusRunsItsActionAndStillFails() {
        Http.Client client = Http.client("/api").onStatus(401, () -> log.add("signed out"));
        send(client.get("/a").text()).respond(403, "");
        send(client.get("https://other.example").text()).respond(401, "");
        assertThat(log).hasSize(2).doesNotContain("signed out");
        log.clear();

        send(client.delete("/a").response()).respond(401, "\"expired\"");
        assertThat(log).hasSize(2).startsWith("signed out");
        assertThat(((HttpException) log.get(1)).json(Codecs.string())).isEqualTo("expired");
    }

    @Test
    void itsTimeoutAppliesToEachRequest() {
        send(Http.client("").timeout(Duration.ofSeconds(2)).post("/a").text());
        screen.advance(Duration.ofSeconds(2));

        assertThat(((HttpException) log.get(0)).isTimeout()).isTrue();
    }

    @Test
    void aServersRenderGoesWithoutAHeaderThatNeedsTheBrowser() {
        Http.Client client = Http.client("/api")
                .header("Authorization", () -> Storage.local().getText("token").orElse(null));
        Component app =
                () -> Html.text(Hooks.useAsync(() -> client.get("/me").text()).isLoading());

        assertThat(Server.render(app)).isEqualTo("true");
    }
}
