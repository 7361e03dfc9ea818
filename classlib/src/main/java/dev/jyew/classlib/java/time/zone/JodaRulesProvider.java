package dev.jyew.classlib.java.time.zone;

import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** TeaVM registers this provider at start. Its own version carries a database of zones; the browser has one already. */
final class JodaRulesProvider extends ZoneRulesProvider {

    @Override
    public Set<String> provideZoneIds() {
        return getAvailableZoneIds();
    }

    @Override
    public ZoneRules provideRules(String id, boolean forCaching) {
        return RegionRules.named(id);
    }

    @Override
    public NavigableMap<String, ZoneRules> provideVersions(String id) {
        return new TreeMap<>(Map.of("browser", RegionRules.named(id)));
    }
}
