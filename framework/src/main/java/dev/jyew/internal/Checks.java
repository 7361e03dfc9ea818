package dev.jyew.internal;

import dev.jyew.form.Violation;
import java.util.ArrayList;
import java.util.List;

/** One run of generated validation code. */
public final class Checks {
    final List<Violation> violations = new ArrayList<>();

    /** The objects on the way from the root to the one that is being checked. */
    private final List<Object> entered = new ArrayList<>();

    public Checks() {}

    /** {@code path} starts with a dot. */
    public void add(String path, String message) {
        violations.add(new Violation(path.substring(1), message));
    }

    /** Returns false for an object that holds itself, which is being checked already. Otherwise call {@link #leave} later. */
    @SuppressWarnings("ReferenceEquality")
    public boolean enter(Object object) {
        for (Object outer : entered) {
            if (outer == object) {
                return false;
            }
        }
        return entered.add(object);
    }

    public void leave() {
        entered.remove(entered.size() - 1);
    }

    public List<Violation> violations() {
        return violations;
    }
}
