package dev.jyew.classlib.java.time.temporal;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.temporal.TemporalAdjuster;
import java.util.function.UnaryOperator;

final class TemporalAdjustersPatch {
    private TemporalAdjustersPatch() {}

    public static TemporalAdjuster ofDateAdjuster(UnaryOperator<LocalDate> adjuster) {
        requireNonNull(adjuster);
        return temporal -> temporal.with(adjuster.apply(LocalDate.from(temporal)));
    }
}
