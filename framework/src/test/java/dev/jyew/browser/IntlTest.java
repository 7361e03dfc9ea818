package dev.jyew.browser;

import static java.time.format.FormatStyle.LONG;
import static java.time.format.FormatStyle.SHORT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.Component;
import dev.jyew.Html;
import dev.jyew.server.Server;
import dev.jyew.testing.Screen;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fakes and the server's side. The browser's side, and its agreement with these, are tested in a browser. */
class IntlTest {
    private static final Instant LATE = Instant.parse("2026-03-05T23:30:00Z");

    @Test
    void aTestChoosesTheLanguageTheZoneAndThePresent() {
        try (Screen screen =
                new Screen().language("de").zone(ZoneId.of("Asia/Tokyo")).now(LATE)) {
            assertThat(Intl.dateTime(LATE, SHORT, SHORT)).isEqualTo("06.03.26, 08:30");
            assertThat(Intl.time(LATE, SHORT)).isEqualTo("08:30");
            assertThat(Intl.dateTime(LATE.atZone(ZoneId.of("America/New_York")), SHORT, SHORT))
                    .isEqualTo("05.03.26, 18:30");
            assertThat(Intl.time(LATE.atZone(ZoneId.of("GMT+2")), SHORT)).isEqualTo("01:30");
            assertThat(Intl.currency(new BigDecimal("1234.565"), "EUR")).isEqualTo("1.234,57\u00A0€");
            screen.advance(Duration.ofHours(3));
            assertThat(Intl.relative(LATE)).isEqualTo("3 hours ago");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "PT-44S, now",
        "PT45S, in 1 minute",
        "-PT59M40S, 1 hour ago",
        "PT-30H, 1 day ago",
        "P45D, in 1 month",
        "P-360D, 1 year ago"
    })
    void aSpanIsRoundedToTheLargestUnitThatFits(Duration span, String text) {
        try (Screen screen = new Screen().now(LATE)) {
            assertThat(Intl.relative(LATE.plus(span))).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"fr-CH, fr;q=0.9 | 5 mars 2026", "* | March 5, 2026", "<b> | March 5, 2026", " | March 5, 2026"})
    void aServerFollowsTheVisitorsHeader(String header, String date) {
        Component app = () -> Html.text(Intl.date(LATE, LONG));
        assertThat(Server.page(app).header("Accept-Language", header).render().html())
                .isEqualTo(date);
    }

    @Test
    void envComesFromTheTestOrTheRequest() {
        Component app = () -> Html.text(Env.get("API_URL"));
        assertThat(Server.page(app)
                        .env(Map.of("API_URL", "/live"))
                        .url("/")
                        .render()
                        .html())
                .isEqualTo("/live");
        assertThatThrownBy(() -> Server.render(app)).hasMessageContaining("set JYEW_ENV_API_URL");
        try (Screen screen = new Screen().env("API_URL", "/fake").mount(app)) {
            assertThat(screen.text()).isEqualTo("/fake");
        }
    }
}
