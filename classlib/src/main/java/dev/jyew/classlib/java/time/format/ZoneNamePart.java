package dev.jyew.classlib.java.time.format;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.Zones;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A zone by its name. A generic name, such as "Pacific Time", is the same in summer and winter. Parsing also accepts
 * ids.
 */
public record ZoneNamePart(TextStyle style, boolean isGeneric, Set<ZoneId> preferred) implements FormatPart {
    public static String genericName(String zone, TextStyle style, Locale locale) {
        if (style == TextStyle.NARROW || Zones.fixedOffset(zone) != null) {
            return style == TextStyle.NARROW ? zone : Zones.name(zone, false, style == TextStyle.FULL, locale);
        }
        return Zones.name(
                zone,
                System.currentTimeMillis() / 1000,
                style == TextStyle.FULL ? "longGeneric" : "shortGeneric",
                locale);
    }

    @Override
    public boolean print(Printing context, StringBuilder out) {
        ZoneId zone = context.get(TemporalQueries.zoneId(), "ZoneId");
        if (zone == null) {
            return false;
        }
        TemporalAccessor value = context.value;
        boolean hasTime = value.isSupported(ChronoField.EPOCH_DAY) && value.isSupported(ChronoField.NANO_OF_DAY);
        if (isGeneric || style == TextStyle.NARROW || !(hasTime || value.isSupported(ChronoField.INSTANT_SECONDS))) {
            out.append(genericName(zone.getId(), style, context.locale));
        } else {
            long second = value.isSupported(ChronoField.INSTANT_SECONDS)
                    ? value.getLong(ChronoField.INSTANT_SECONDS)
                    : LocalDateTime.from(value).atZone(zone).toEpochSecond();
            out.append(Zones.name(zone.getId(), second, style == TextStyle.FULL, context.locale));
        }
        return true;
    }

    @Override
    public int parse(Parsing context, String text, int position) {
        int end = new ZoneIdPart(TemporalQueries.zoneId()).parse(context, text, position);
        List<String> zones = new ArrayList<>();
        preferred.forEach(zone -> zones.add(zone.getId()));
        zones.addAll(Zones.likelyZones());
        // A name wins over an id of the same length, such as CET, unless that is UTC or GMT.
        int longest = end < 0
                ? 0
                : end
                        - position
                        - (Zones.fixedOffset(requireNonNull(context.parsed.zone).getId()) == null ? 1 : 0);
        for (String zone : zones) {
            for (boolean isSummer : new boolean[] {false, true}) {
                String name = Zones.name(zone, isSummer, style == TextStyle.FULL, context.locale);
                if (name.length() > longest && context.isAt(text, position, name)) {
                    longest = name.length();
                    end = position + longest;
                    context.parsed.zone = ZoneId.of(zone);
                    context.parsed.isSummer = isSummer;
                }
            }
        }
        return end;
    }
}
