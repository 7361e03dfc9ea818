package dev.jyew.classlib.java.time.zone;

import dev.jyew.classlib.BrowserTime;
import dev.jyew.classlib.Zones;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules of a region. The browser only tells its offset at an instant, so transitions are found by searching. */
public final class RegionRules extends ZoneRulesPatch {
    private static final long DAY = 86_400;

    /** No zone has changed its offset and changed back within this time. */
    private static final long STEP = 5 * DAY;

    /** The start of 1840, before which no zone changed its offset. */
    private static final long FIRST_CHANGE = -4_102_444_800L;

    /** In seconds. Transitions more than two years ahead are taken to repeat yearly, which bounds the searches. */
    private static final long YEAR = 366 * DAY;

    private final String id;

    private RegionRules(String id) {
        this.id = id;
    }

    public static ZoneRules named(String id) {
        if (!BrowserTime.isRegion(id)) {
            throw new ZoneRulesException("Unknown time-zone ID: " + id);
        }
        return (ZoneRules) (Object) new RegionRules(id);
    }

    private int at(long epochSecond) {
        return Zones.offset(id, epochSecond);
    }

    public boolean isFixedOffset() {
        long now = System.currentTimeMillis() / 1000;
        int offset = at(now);
        // Half a year away, a zone with summer time has its other offset.
        return offset % 3600 == 0 && at(FIRST_CHANGE) == offset && at(0) == offset && at(now + YEAR / 2) == offset;
    }

    public ZoneOffset getOffset(Instant instant) {
        return ZoneOffset.ofTotalSeconds(at(instant.getEpochSecond()));
    }

    public ZoneOffset getOffset(LocalDateTime time) {
        return ZoneOffset.ofTotalSeconds(Zones.offsetOfLocal(id, time.toEpochSecond(ZoneOffset.UTC), true));
    }

    public List<ZoneOffset> getValidOffsets(LocalDateTime time) {
        ZoneOffsetTransition transition = getTransition(time);
        return transition == null
                ? List.of(getOffset(time))
                : transition.isGap() ? List.of() : List.of(transition.getOffsetBefore(), transition.getOffsetAfter());
    }

    public boolean isValidOffset(LocalDateTime time, @Nullable ZoneOffset offset) {
        return offset != null && at(time.toEpochSecond(offset)) == offset.getTotalSeconds();
    }

    /** The transition whose gap or overlap holds the time, or null. */
    public @Nullable ZoneOffsetTransition getTransition(LocalDateTime time) {
        long local = time.toEpochSecond(ZoneOffset.UTC);
        int before = Zones.offsetOfLocal(id, local, true);
        int after = Zones.offsetOfLocal(id, local, false);
        return before == after ? null : between(local - Math.max(before, after), local - Math.min(before, after));
    }

    /** The one transition between two instants whose offsets differ. */
    private ZoneOffsetTransition between(long from, long to) {
        long early = from;
        long late = to;
        while (late - early > 1) {
            long middle = early + (late - early) / 2;
            if (at(middle) == at(from)) {
                early = middle;
            } else {
                late = middle;
            }
        }
        ZoneOffset before = ZoneOffset.ofTotalSeconds(at(early));
        return ZoneOffsetTransition.of(
                LocalDateTime.ofEpochSecond(late, 0, before), before, ZoneOffset.ofTotalSeconds(at(late)));
    }

    public @Nullable ZoneOffsetTransition nextTransition(Instant instant) {
        long from = Math.max(instant.getEpochSecond(), FIRST_CHANGE);
        int offset = at(from);
        long end = Math.max(from, System.currentTimeMillis() / 1000) + 2 * YEAR;
        for (long time = from; time < end; time += STEP) {
            if (at(time + STEP) != offset) {
                return between(time, time + STEP);
            }
        }
        return null;
    }

    public @Nullable ZoneOffsetTransition previousTransition(Instant instant) {
        long from = instant.getEpochSecond() - (instant.getNano() == 0 ? 1 : 0);
        int offset = at(from);
        long today = System.currentTimeMillis() / 1000;
        for (long time = from;
                time > FIRST_CHANGE;
                time = time < from - YEAR ? Math.min(time - STEP, today + 2 * YEAR) : time - STEP) {
            if (at(time - STEP) != offset) {
                return between(time - STEP, time);
            }
        }
        return null;
    }

    /** The browser does not tell which transitions follow a rule, so this lists all up to today. */
    public List<ZoneOffsetTransition> getTransitions() {
        List<ZoneOffsetTransition> all = new ArrayList<>();
        for (var next = nextTransition(Instant.MIN);
                next != null && next.getInstant().isBefore(Instant.now());
                next = nextTransition(next.getInstant())) {
            all.add(next);
        }
        return List.copyOf(all);
    }

    public List<ZoneOffsetTransitionRule> getTransitionRules() {
        return List.of();
    }

    public ZoneOffset getStandardOffset(Instant instant) {
        return ZoneOffset.ofTotalSeconds(Zones.standardOffset(id, instant.getEpochSecond()));
    }

    public Duration getDaylightSavings(Instant instant) {
        return Duration.ofSeconds(
                (long) at(instant.getEpochSecond()) - Zones.standardOffset(id, instant.getEpochSecond()));
    }

    public boolean isDaylightSavings(Instant instant) {
        return Zones.isSummer(id, instant.getEpochSecond());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RegionRules rules && id.equals(rules.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return "ZoneRules[currentStandardOffset=" + getStandardOffset(Instant.now()) + "]";
    }
}
