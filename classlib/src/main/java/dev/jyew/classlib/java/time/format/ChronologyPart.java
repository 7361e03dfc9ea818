package dev.jyew.classlib.java.time.format;

import java.time.chrono.Chronology;
import java.time.temporal.TemporalQueries;

/** A chronology by its id, or by its English name. */
record ChronologyPart(boolean isNamed) implements FormatPart {
    private String textOf(Chronology chronology) {
        return chronology.getId() + (isNamed && !chronology.getId().equals("ISO") ? " Calendar" : "");
    }

    @Override
    public boolean print(Printing context, StringBuilder out) {
        Chronology chronology = context.get(TemporalQueries.chronology(), "Chronology");
        out.append(chronology == null ? "" : textOf(chronology));
        return chronology != null;
    }

    @Override
    public int parse(Parsing context, String text, int position) {
        for (Chronology chronology : Chronology.getAvailableChronologies()) {
            if (context.isAt(text, position, textOf(chronology))) {
                context.parsed.chronology = chronology;
                return position + textOf(chronology).length();
            }
        }
        return ~position;
    }
}
