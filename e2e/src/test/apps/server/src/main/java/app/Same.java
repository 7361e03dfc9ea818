package app;

import static dev.jyew.Jyew.*;

import dev.jyew.*;
import dev.jyew.format.*;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** What must come out the same on the JVM and in the browser. */
record Same() implements Component {
    record All(long big, double small, float f, BigDecimal exact, UUID id, Instant at, LocalDate day, LocalDateTime local, OffsetDateTime offset,
            Duration span, Period period, ZonedDateTime zoned, OffsetTime time, Year year, YearMonth month, MonthDay birthday, BigInteger huge, Map<Integer, byte[]> map, String text) {}

    private static final List<String> DOCUMENTS = List.of(
            "{\"big\":-9223372036854775807,\"small\":1e-7,\"f\":0.1,\"exact\":1.10,\"id\":\"00000000-0000-0001-ffff-fffffffffffe\","
                    + "\"at\":1769851800.12,\"day\":[2026,1,31],\"local\":\"2026-01-31T09:30\",\"offset\":\"2026-01-31T09:30:00+01:00\","
                    + "\"span\":\"PT90M\",\"map\":{\"1\":\"AP8=\"},\"text\":\"\\ud83d\\ude00\\u0001\"}",
            "{\"span\":-1.5,\"period\":\"P1Y-2M3W\",\"zoned\":\"2026-01-31T09:30:00-05:00\",\"time\":\"09:30Z\",\"year\":2026,\"month\":\"2026-01\",\"birthday\":\"--02-29\",\"huge\":123456789012345678901234567890}",
            "{\"big\":9223372036854775808}", "{\"small\":01}", "{\"day\":\"2026-02-30\"}", "{\"text\":\"\t\"}", "{\"x\":" + "[".repeat(499) + "]".repeat(499) + "}", "[".repeat(100_000));

    private static String copy(String json) {
        Codec<All> codec = Codec.of(All.class);
        try {
            return Json.encode(codec, Json.decode(codec, json));
        } catch (DecodeException error) {
            return error.getMessage();
        }
    }

    @Override
    public Html view() {
        return html("<ol>@for (var json : DOCUMENTS) <li>{copy(json)}</li></ol>");
    }
}
