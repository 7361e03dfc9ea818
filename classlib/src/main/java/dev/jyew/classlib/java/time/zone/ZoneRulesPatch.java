package dev.jyew.classlib.java.time.zone;

/** Lets {@link RegionRules} extend TeaVM's class, which, unlike the JDK's, is abstract. */
abstract class ZoneRulesPatch {
    ZoneRulesPatch() {}
}
