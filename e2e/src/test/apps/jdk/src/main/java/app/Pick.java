package app;

import java.io.Flushable;
import java.util.ArrayList;
import java.util.List;

/** Makes the choices of one trial, the same on every platform. */
final class Pick {
    /** The first trials go through every choice of a list in turn, and the later ones choose at random. */
    private static final int ORDERLY_TRIALS = 48;

    private final int trial;
    private final StringBuilder inputs;
    private final List<Object> watched = new ArrayList<>();
    private final List<Flushable> buffers = new ArrayList<>();
    private int state;
    private boolean allowsAnyException;
    private int choices;
    private boolean isOrderly;

    /** What the trial's functions have been called with. */
    final StringBuilder calls = new StringBuilder();

    Pick(int seed, int trial, boolean notesInputs) {
        this.trial = trial;
        state = seed * 31 + trial * 0x9E3779B9;
        inputs = notesInputs ? new StringBuilder() : null;
        isOrderly = trial < ORDERLY_TRIALS;
    }

    int trial() {
        return trial;
    }

    /** For a generator, whose choices must be independent. */
    Pick randomly() {
        isOrderly = false;
        return this;
    }

    int bits() {
        int mixed = state += 0x9E3779B9;
        mixed = (mixed ^ (mixed >>> 16)) * 0x85EBCA6B;
        mixed = (mixed ^ (mixed >>> 13)) * 0xC2B2AE35;
        return mixed ^ (mixed >>> 16);
    }

    int below(int count) {
        return isOrderly ? (trial + choices++ * (trial / count + 1)) % count : (bits() >>> 1) % count;
    }

    boolean oneIn(int count) {
        return (bits() >>> 1) % count == 0;
    }

    @SafeVarargs
    final <T> T of(T... choices) {
        return choices[below(choices.length)];
    }

    /** Notes an input, for the report of a difference. */
    <T> T note(T input) {
        if (inputs != null) {
            inputs.append(Show.briefly(input)).append("; ");
        }
        return input;
    }

    <T> T orNull(T input) {
        boolean isNull = !isOrderly && oneIn(16);
        // If a null is one of two faults, the JDK leaves open which is reported.
        allowsAnyException |= isNull;
        return note(isNull ? null : input);
    }

    /** Makes what is written to a target part of the trial's result. */
    <T> T watch(T target) {
        watched.add(target);
        return target;
    }

    <T extends Flushable> T flushing(T buffer) {
        buffers.add(buffer);
        return buffer;
    }

    /** A call's result, with its receiver and arguments as they are afterwards, and its other effects. */
    Object outcome(Object... parts) {
        StringBuilder text = new StringBuilder();
        for (Object part : parts) {
            text.append(Show.attempt(() -> part)).append(" | ");
        }
        for (Flushable buffer : buffers) {
            text.append(Show.attempt(() -> {
                buffer.flush();
                return "";
            }));
        }
        return text + Show.of(watched) + calls;
    }

    void allowAnyException() {
        allowsAnyException = true;
    }

    boolean allowsAnyException() {
        return allowsAnyException;
    }

    String inputs() {
        return inputs.toString();
    }
}
