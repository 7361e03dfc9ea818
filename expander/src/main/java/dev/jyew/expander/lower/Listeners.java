package dev.jyew.expander.lower;

import dev.jyew.expander.lower.AttributeLowering.Special;
import dev.jyew.expander.report.Hint;
import dev.jyew.expander.report.Spelling;
import dev.jyew.expander.syntax.Attribute;
import dev.jyew.expander.syntax.Code;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers the attributes that start with {@code on}. */
final class Listeners {
    private static final String PASSIVE = ":passive";
    private static final String PREVENT = ":prevent";

    private final AttributeLowering attributes;

    Listeners(AttributeLowering attributes) {
        this.attributes = attributes;
    }

    /** Gives null for an ordinary attribute, such as {@code once="true"}. */
    @Nullable
    Special lower(Attribute attribute) {
        boolean passive = attribute.name().endsWith(PASSIVE);
        boolean prevents = attribute.name().endsWith(PREVENT);
        String name = attribute.name().replaceFirst("(" + PASSIVE + "|" + PREVENT + ")$", "");
        boolean custom = name.startsWith("on:");
        String event = name.substring(Math.min(name.length(), custom ? 3 : 2));
        HoleKind kind = passive ? HoleKind.PASSIVE_LISTENER : HoleKind.LISTENER;
        Code code = attribute.code();
        if ((passive && name.endsWith(PREVENT)) || (prevents && name.endsWith(PASSIVE))) {
            return new Special(
                    kind,
                    event,
                    attributes.refuse(
                            attribute, "A passive listener cannot prevent the default.", "Remove `" + PASSIVE + "`."));
        } else if (!custom && !(name.startsWith("on") && Events.isKnown(event))) {
            if (attribute.text() != null
                    && Spelling.closest(name, Events.attributeNames()).isEmpty()) {
                return null;
            }
            return new Special(
                    kind,
                    event,
                    attributes.refuse(
                            attribute,
                            "There is no event called `" + name + "`.",
                            Spelling.closest(name, Events.attributeNames())
                                    .map(meant -> Spelling.didYouMean(
                                            meant + attribute.name().substring(name.length())))
                                    .orElse(new Hint("For a custom event, write `on:" + event + "={...}`."))));
        } else if (prevents
                && (attribute.isBare() || (code != null && code.text().equals("null")))) {
            return new Special(kind, event, Piece.of("Markup.preventing(null)"));
        } else if (code == null) {
            return new Special(
                    kind,
                    event,
                    attributes.refuse(
                            attribute,
                            "`" + name + "` takes a Java listener, not text.",
                            "Write it as `" + name + "={e -> ...}`."));
        } else if (code.text().equals("null")) {
            return new Special(kind, event, Piece.of("null"));
        }
        String type = Events.typeOf(event);
        List<Piece> listener = attributes.call(
                attribute,
                "Markup.<dev.jyew.events." + type + ">on(",
                "`" + name + "` takes a listener: a Runnable, or a Consumer of " + type + ".",
                "Write it as `" + name + "={e -> ...}` or `" + name + "={this::method}`.");
        return new Special(kind, event, prevents ? Piece.of("Markup.preventing(", listener, ")") : listener);
    }
}
