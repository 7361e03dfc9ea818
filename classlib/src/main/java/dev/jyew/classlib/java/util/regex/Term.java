package dev.jyew.classlib.java.util.regex;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A part of an expression, with what is known about the texts that it matches. */
final class Term {
    static final int GREEDY = 0;
    static final int LAZY = 1;
    static final int POSSESSIVE = 2;

    static final int ATOMIC = 0;
    static final int AHEAD = 1;
    static final int NOT_AHEAD = 2;
    static final int BEHIND = 3;
    static final int NOT_BEHIND = 4;

    static final int UNLIMITED = Integer.MAX_VALUE;

    private final Consumer<Program> writer;
    private int minLength;
    private int maxLength;

    /** Whether Java can tell how far a look-behind has to go for it. */
    boolean hasKnownLength = true;

    /** Whether it can match in only one way: it has no alternatives and no variable repetition. */
    private boolean isDeterministic = true;

    /** Its members, if it is one character. */
    private @Nullable IntPredicate members;

    /** What is between its parentheses, if it is a plain or capturing group. */
    private @Nullable Term body;

    private int group;

    private Term(int minLength, int maxLength, Consumer<Program> writer) {
        this.minLength = minLength;
        this.maxLength = maxLength;
        this.writer = writer;
    }

    void writeTo(Program program) {
        writer.accept(program);
    }

    private Term inheritFrom(Term other) {
        hasKnownLength &= other.hasKnownLength;
        isDeterministic &= other.isDeterministic;
        return this;
    }

    private static int limited(long length) {
        return (int) Math.min(length, UNLIMITED);
    }

    static Term set(IntPredicate members) {
        Term term = new Term(1, 1, program -> program.add(Program.SET, program.indexOf(new CharSet(members))));
        term.members = members;
        return term;
    }

    static Term literal(int codePoint, int flags) {
        IntPredicate members = CharClasses.range(codePoint, codePoint, flags);
        if (codePoint >= Character.MIN_SURROGATE || (flags & Pattern.CASE_INSENSITIVE) != 0) {
            return set(members);
        }
        Term term = new Term(1, 1, program -> program.add(Program.CHAR, codePoint));
        term.members = members;
        return term;
    }

    static Term anchor(char letter, int flags) {
        return new Term(0, 0, program -> program.add(Program.ANCHOR, letter, flags));
    }

    static Term reference(int group, int flags) {
        Term term = new Term(0, UNLIMITED, program -> program.add(Program.REFERENCE, group, flags));
        term.hasKnownLength = false;
        return term;
    }

    static Term grapheme() {
        Term term = new Term(1, UNLIMITED, program -> program.add(Program.GRAPHEME));
        term.isDeterministic = false;
        return term;
    }

    static Term lineBreak() {
        Term term =
                either(List.of(sequence(List.of(literal('\r', 0), literal('\n', 0))), set(CharClasses::isVertical)));
        term.isDeterministic = true;
        return term;
    }

    static Term sequence(List<Term> terms) {
        Term all = new Term(0, 0, program -> terms.forEach(term -> term.writeTo(program)));
        for (Term term : terms) {
            all.minLength = limited((long) all.minLength + term.minLength);
            all.maxLength = limited((long) all.maxLength + term.maxLength);
            all.inheritFrom(term);
        }
        return all;
    }

    static Term either(List<Term> choices) {
        Term any = new Term(UNLIMITED, 0, program -> {
            int[] exits = new int[choices.size() - 1];
            for (int i = 0; i < exits.length; i++) {
                int otherwise = program.add(Program.TRY, 0);
                choices.get(i).writeTo(program);
                exits[i] = program.add(Program.JUMP, 0);
                program.resolve(otherwise);
            }
            choices.get(exits.length).writeTo(program);
            for (int exit : exits) {
                program.resolve(exit);
            }
        });
        for (Term choice : choices) {
            any.minLength = Math.min(any.minLength, choice.minLength);
            any.maxLength = Math.max(any.maxLength, choice.maxLength);
            any.inheritFrom(choice);
        }
        any.isDeterministic &= choices.size() == 1;
        return any;
    }

    /** This in parentheses, which capture unless the number is 0. */
    Term inGroup(int number) {
        Term term = new Term(
                minLength,
                maxLength,
                number == 0
                        ? writer
                        : program -> {
                            int start = program.newSlots(1);
                            program.add(Program.MARK, start);
                            writeTo(program);
                            program.add(Program.CAPTURE, number, start);
                        });
        term.body = this;
        term.group = number;
        return term.inheritFrom(this);
    }

    /** This as an atomic group, or a look ahead or behind. */
    Term look(int kind) {
        Term term = new Term(kind == ATOMIC ? minLength : 0, kind == ATOMIC ? maxLength : 0, program -> {
            int end = program.add(
                    Program.LOOK, kind, minLength, limited((program.hasSupplementary ? 2L : 1L) * maxLength), 0);
            writeTo(program);
            program.add(Program.ACCEPT);
            program.resolve(end);
        });
        return kind == ATOMIC ? term.inheritFrom(this) : term;
    }

    Term repeated(int min, int max, int mode) {
        IntPredicate single = members;
        boolean isOptional = min == 0 && max == 1;
        // The JVM backtracks into an earlier repetition only if the repeated term is a group that can match in several
        // ways.
        boolean hasChoices = body != null && mode != POSSESSIVE && !(isDeterministic && hasKnownLength);
        Term term;
        if (single != null) {
            term = new Term(
                    0,
                    0,
                    program -> program.add(Program.REPEAT_SET, program.indexOf(new CharSet(single)), min, max, mode));
        } else if (isOptional) {
            Term once = body == null ? look(ATOMIC) : this;
            Term nothing = sequence(List.of());
            term = either(mode == LAZY ? List.of(nothing, once) : List.of(once, nothing));
        } else {
            Term round = hasChoices
                    ? this
                    : body == null || mode == POSSESSIVE
                            ? look(ATOMIC)
                            : body.look(ATOMIC).inGroup(group);
            term = round.loop(min, max, mode, !hasChoices && body != null && mode != POSSESSIVE);
        }
        Term whole = single == null && mode == POSSESSIVE ? term.look(ATOMIC) : term;
        whole.minLength = limited((long) minLength * min);
        whole.maxLength = limited((long) maxLength * max);
        whole.hasKnownLength = hasKnownLength && (isOptional || !hasChoices);
        whole.isDeterministic = isDeterministic && min == max;
        return whole;
    }

    private Term loop(int min, int max, int mode, boolean needsProgress) {
        return new Term(0, 0, program -> {
            int slots = program.newSlots(2);
            int head = program.add(Program.ENTER_LOOP, slots) + 1;
            int end = program.add(Program.LOOP, slots, min, max, mode, 0);
            program.add(Program.START_ROUND, slots);
            writeTo(program);
            if (needsProgress) {
                program.add(Program.REQUIRE_PROGRESS, slots, min);
            }
            program.add(Program.JUMP, head);
            program.resolve(end);
        });
    }
}
