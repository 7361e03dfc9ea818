package dev.jyew.classlib.java.time;

import static java.util.Objects.requireNonNull;

import dev.jyew.classlib.BuildConstants;
import dev.jyew.classlib.DefaultZone;
import dev.jyew.classlib.Texts;
import dev.jyew.classlib.java.time.format.ZoneNamePart;
import dev.jyew.classlib.java.time.zone.RegionRules;
import java.io.Serializable;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

public abstract class ZoneId implements Serializable {
    public static final Map<String, String> SHORT_IDS = new ShortIds();

    ZoneId() {}

    /** Parses its table on demand, since every app that uses a zone initialises {@link #SHORT_IDS}. */
    private static final class ShortIds extends AbstractMap<String, String> {
        @Override
        public Set<Entry<String, String>> entrySet() {
            Map<String, String> ids = new LinkedHashMap<>();
            for (String line : Texts.lines(BuildConstants.shortZoneIds())) {
                ids.put(line.substring(0, 3), line.substring(4));
            }
            return Collections.unmodifiableMap(ids).entrySet();
        }
    }

    /** javac does not know that {@link ZoneOffset} extends this class. */
    private static ZoneId asZone(Object offset) {
        return (ZoneId) offset;
    }

    public static ZoneId systemDefault() {
        return of(DefaultZone.id());
    }

    public static Set<String> getAvailableZoneIds() {
        return new HashSet<>(ZoneRulesProvider.getAvailableZoneIds());
    }

    public static ZoneId of(String id, Map<String, String> aliases) {
        return of(aliases.getOrDefault(requireNonNull(id), id));
    }

    public static ZoneId of(String id) {
        int sign = id.startsWith("UTC") || id.startsWith("GMT") ? 3 : id.startsWith("UT") ? 2 : 0;
        char next = Texts.at(id, sign);
        if (id.length() <= 1 || next == '+' || next == '-') {
            return ofOffset(id.substring(0, sign), ZoneOffset.of(id.substring(sign)));
        } else if (id.length() == sign) {
            return ofOffset(id, ZoneOffset.UTC);
        }
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            if (!Texts.isLetter(c) && (i == 0 || (!Texts.isDigit(c) && "~/._+-".indexOf(c) < 0))) {
                throw new DateTimeException("Invalid ID for region-based ZoneId, invalid format: " + id);
            }
        }
        return new ZoneRegion(id, RegionRules.named(id));
    }

    public static ZoneId ofOffset(String prefix, ZoneOffset offset) {
        requireNonNull(offset);
        if (prefix.isEmpty()) {
            return asZone(offset);
        } else if (!prefix.equals("GMT") && !prefix.equals("UTC") && !prefix.equals("UT")) {
            throw new IllegalArgumentException("prefix should be GMT, UTC or UT, is: " + prefix);
        }
        return new ZoneRegion(offset.getTotalSeconds() == 0 ? prefix : prefix + offset.getId(), offset.getRules());
    }

    public static ZoneId from(TemporalAccessor temporal) {
        Object zone = temporal.query(TemporalQueries.zone());
        if (zone == null) {
            throw new DateTimeException("Unable to obtain ZoneId from TemporalAccessor: " + temporal + " of type "
                    + temporal.getClass().getName());
        }
        return asZone(zone);
    }

    public abstract String getId();

    public abstract ZoneRules getRules();

    public String getDisplayName(TextStyle style, Locale locale) {
        return ZoneNamePart.genericName(getId(), style.asNormal(), requireNonNull(locale));
    }

    public ZoneId normalized() {
        return getRules().isFixedOffset() ? asZone(getRules().getOffset(Instant.EPOCH)) : this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ZoneId zone && getId().equals(zone.getId());
    }

    @Override
    public int hashCode() {
        return getId().hashCode();
    }

    @Override
    public String toString() {
        return getId();
    }
}
