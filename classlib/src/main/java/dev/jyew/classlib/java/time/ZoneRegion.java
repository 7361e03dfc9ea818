package dev.jyew.classlib.java.time;

import java.time.zone.ZoneRules;

final class ZoneRegion extends ZoneId {
    private final String id;
    private final ZoneRules rules;

    ZoneRegion(String id, ZoneRules rules) {
        this.id = id;
        this.rules = rules;
    }

    @Override
    public String getId() {
        return id;
    }

    @Override
    public ZoneRules getRules() {
        return rules;
    }
}
