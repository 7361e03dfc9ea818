package dev.jyew.classlib.java.util;

import dev.jyew.classlib.CivilDate;
import dev.jyew.classlib.Zones;
import java.util.Locale;

/** An instant in a zone, which is a region or a fixed offset such as "GMT+01:00". */
record ZonedMillis(long millis, String zone) implements TimeFields {
    @Override
    public long formatField(char conversion) {
        int offset = Zones.offset(zone, Math.floorDiv(millis, 1000L));
        long local = millis + offset * 1000L;
        long day = Math.floorDiv(local, CivilDate.DAY_MILLIS);
        int time = (int) (local - day * CivilDate.DAY_MILLIS);
        CivilDate date = CivilDate.of(day);
        return switch (conversion) {
            case 'H' -> time / 3_600_000;
            case 'M' -> time / 60_000 % 60;
            case 'S' -> time / 1000 % 60;
            case 'N' -> time % 1000 * 1_000_000L;
            case 'Y' -> date.yearOfEra();
            case 'j' -> day - CivilDate.epochDay(date.year(), 1, 1) + 1;
            case 'm' -> date.month();
            case 'd' -> date.day();
            case 's' -> millis / 1000;
            case 'Q' -> millis;
            case 'z' -> offset;
            default -> CivilDate.weekday(day);
        };
    }

    @Override
    public String formatZone(Locale locale) {
        return Zones.name(zone, Math.floorDiv(millis, 1000L), false, locale);
    }
}
