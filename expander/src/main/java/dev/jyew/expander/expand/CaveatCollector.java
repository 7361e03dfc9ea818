package dev.jyew.expander.expand;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Collects the {@link Caveat}s of the call at an offset. */
record CaveatCollector(TypeScope scope, List<Caveat> caveats, int call) {
    /** {@code annotation} is the simple name of one on the place, or empty. */
    void warn(Element place, String annotation, String message, String hint) {
        add(place, annotation, message, hint, false);
    }

    /** Warns at the call itself. */
    void warnAtCall(String message, String hint) {
        caveats.add(Caveat.at(call, message, hint));
    }

    /** Runs the writing of one declaration's code. If that is refused, it notes an error there, and returns no code. */
    String orRefuse(Element place, Supplier<String> write) {
        try {
            return write.get();
        } catch (Refusal refusal) {
            add(place, "", String.valueOf(refusal.getMessage()), refusal.hint, true);
            return "";
        }
    }

    private void add(Element place, String annotation, String message, String hint, boolean isError) {
        Element owner = place;
        while (!(owner instanceof TypeElement)) {
            owner = requireNonNull(owner.getEnclosingElement());
        }
        String member = owner.equals(place) ? "" : place.getSimpleName().toString();
        caveats.add(
                new Caveat(scope.binaryName((TypeElement) owner), member, annotation, message, hint, call, isError));
    }
}
