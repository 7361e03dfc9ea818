package dev.jyew.classlib.java.time.zone;

import dev.jyew.classlib.BuildConstants;
import dev.jyew.classlib.Texts;
import java.time.zone.ZoneRules;
import java.util.Set;

final class ZoneRulesProviderPatch {
    private ZoneRulesProviderPatch() {}

    public static Set<String> getAvailableZoneIds() {
        return Set.copyOf(Texts.lines(BuildConstants.zoneIds()));
    }

    public static ZoneRules getRules(String id, boolean forCaching) {
        return RegionRules.named(id);
    }
}
