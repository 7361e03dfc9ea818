package dev.jyew.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jyew.internal.TimeCodecs;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The codec reads instants by its own arithmetic, so the JDK checks it. */
class InstantCodecTest {
    private static Instant read(String text) {
        return TimeCodecs.instant().decode(Value.of(text));
    }

    @Test
    void itReadsWhatTheJdkPrints() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            Instant instant = Instant.ofEpochSecond(
                    random.nextLong() >> (10 + random.nextInt(30)), i % 2L * random.nextInt(1_000_000_000));
            OffsetDateTime local = instant.atOffset(ZoneOffset.ofTotalSeconds(
                    random.nextInt(-64_800, 64_800) / (i % 3 == 0 ? 1 : 900) * (i % 3 == 0 ? 1 : 900)));

            assertThat(List.of(read(instant.toString()), read(local.toString())))
                    .as("%s", local)
                    .containsOnly(instant);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-02-29T01:00+01",
                "2024-02-29T01:30:00+0130",
                "2024-02-29T01:00+1",
                "2024-02-28T23:00-010000"
            })
    void itReadsEverySpellingOfAnOffset(String text) {
        assertThat(read(text)).isEqualTo("2024-02-29T00:00:00Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023-02-29T00:00Z",
                "2100-02-29T00:00Z",
                "2024-12-32T00:00Z",
                "2024-13-01T00:00Z",
                "2024-01-01T24:00Z",
                "2024-01-01T00:60Z",
                "2024-01-01T00Z",
                "2024-01-01T00:00",
                "2024-01-01T00:00+19:00"
            })
    void itRefusesWhatIsNoInstant(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(DecodeException.class);
    }
}
