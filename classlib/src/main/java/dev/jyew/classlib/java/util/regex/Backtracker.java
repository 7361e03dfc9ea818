package dev.jyew.classlib.java.util.regex;

import dev.jyew.classlib.BrowserText;
import java.util.Arrays;

/**
 * Runs a {@link Program}. It keeps its backtracking points on an explicit stack, so a long text cannot overflow the
 * call stack.
 */
final class Backtracker {
    private static final int FAIL = -1;
    private static final int ANYWHERE = -1;

    /**
     * The ints in a stack entry. A backtracking point is an address, a position and a count. An undo record is a
     * complemented slot number, which is negative, and the earlier value of that slot.
     */
    private static final int ENTRY = 3;

    /** The count of an entry that only resumes at its address, and does not continue a {@link Program#REPEAT_SET}. */
    private static final int RESUME = -1;

    /** Where each group starts and ends, and then the program's own variables. */
    final int[] slots;

    private final Program program;
    private final Subject subject;
    private int[] stack = new int[8 * ENTRY];
    private int top;

    Backtracker(Program program, Subject subject) {
        this.program = program;
        this.subject = subject;
        slots = new int[program.slotCount];
    }

    /** Tries at one position, and with {@code toEnd}, only for a match of all the rest. */
    boolean matchAt(int start, boolean toEnd) {
        top = 0;
        int end = run(0, start, toEnd ? subject.to : ANYWHERE);
        slots[0] = end == FAIL ? FAIL : start;
        slots[1] = end;
        return end != FAIL;
    }

    boolean search(int from) {
        int[] code = program.code;
        if (code[0] == Program.ANCHOR && code[1] == 'A') {
            return matchAt(from, false);
        }
        String text = subject.text;
        CharSet firsts = code[0] == Program.SET || (code[0] == Program.REPEAT_SET && code[2] > 0)
                ? program.sets.get(code[1])
                : null;
        boolean keepsPairs = program.hasSupplementary || !program.sets.isEmpty();
        for (int at = from; at <= subject.to; ) {
            int c = at < subject.to ? text.codePointAt(at) : 0;
            boolean canStart = code[0] == Program.CHAR ? c == code[1] : firsts == null || firsts.has(c);
            if (canStart && matchAt(at, false)) {
                return true;
            }
            at += keepsPairs ? Character.charCount(c) : 1;
        }
        subject.hitEnd = true;
        return false;
    }

    private void push(int address, int position, int count) {
        if (top == stack.length) {
            stack = Arrays.copyOf(stack, top * 2);
        }
        stack[top] = address;
        stack[top + 1] = position;
        stack[top + 2] = count;
        top += ENTRY;
    }

    private void set(int slot, int value) {
        push(~slot, slots[slot], 0);
        slots[slot] = value;
    }

    /**
     * Returns where the match ends, or {@link #FAIL}. A match discards its backtracking points and undo records, so
     * groups captured in a look-around stay set, as on the JVM.
     */
    private int run(int start, int position, int requiredEnd) {
        int[] code = program.code;
        int base = top;
        int next = start;
        int at = position;
        while (true) {
            if (at == FAIL && top == base) {
                return FAIL;
            } else if (at == FAIL) {
                top -= ENTRY;
                next = stack[top];
                if (next < 0) {
                    slots[~next] = stack[top + 1];
                } else if (stack[top + 2] == RESUME) {
                    at = stack[top + 1];
                } else {
                    at = retrySet(next, stack[top + 1], stack[top + 2]);
                    next += 5;
                }
                continue;
            }
            int here = next;
            int operand = code[here] < Program.ACCEPT ? code[here + 1] : 0;
            next += 2;
            switch (code[here]) {
                case Program.CHAR -> at = !isAtEnd(at) && subject.text.charAt(at) == operand ? at + 1 : FAIL;
                case Program.SET -> at = step(program.sets.get(operand), at);
                case Program.REPEAT_SET -> {
                    at = repeatSet(here, at);
                    next += 3;
                }
                case Program.TRY -> push(operand, at, RESUME);
                case Program.JUMP -> next = operand;
                case Program.MARK -> set(operand, at);
                case Program.CAPTURE -> {
                    set(2 * operand, slots[code[next++]]);
                    set(2 * operand + 1, at);
                }
                case Program.ANCHOR -> at = subject.isAnchor(operand, code[next++], at) ? at : FAIL;
                case Program.REFERENCE -> at = reference(operand, code[next++], at);
                case Program.ENTER_LOOP -> {
                    set(operand, 0);
                    set(operand + 1, FAIL);
                }
                case Program.LOOP -> next = loop(here, at);
                case Program.START_ROUND -> {
                    set(operand, slots[operand] + 1);
                    set(operand + 1, at);
                }
                case Program.REQUIRE_PROGRESS ->
                    at = slots[operand] > code[next++] && slots[operand + 1] == at ? FAIL : at;
                case Program.LOOK -> {
                    at = look(here, at);
                    next = code[here + 4];
                }
                case Program.GRAPHEME -> {
                    at = isAtEnd(at)
                            ? FAIL
                            : at
                                    + BrowserText.graphemeLength(
                                            subject.text.substring(at, Math.min(subject.to, at + 256)));
                    next--;
                }
                default -> {
                    if (requiredEnd == ANYWHERE || at == requiredEnd) {
                        top = base;
                        return at;
                    }
                    at = FAIL;
                }
            }
        }
    }

    private boolean isAtEnd(int at) {
        subject.hitEnd |= at >= subject.to;
        return at >= subject.to;
    }

    private int step(CharSet set, int at) {
        if (isAtEnd(at)) {
            return FAIL;
        }
        int c = subject.text.charAt(at);
        if (c < Character.MIN_SURROGATE) {
            return set.has(c) ? at + 1 : FAIL;
        }
        c = subject.text.codePointAt(at);
        return !isAtEnd(at + Character.charCount(c) - 1) && set.has(c) ? at + Character.charCount(c) : FAIL;
    }

    private int repeatSet(int address, int from) {
        int[] code = program.code;
        CharSet set = program.sets.get(code[address + 1]);
        int min = code[address + 2];
        int mode = code[address + 4];
        int at = from;
        int count = 0;
        for (int limit = mode == Term.LAZY ? min : code[address + 3], next;
                count < limit && (next = step(set, at)) != FAIL;
                count++) {
            at = next;
        }
        if (count >= min && mode != Term.POSSESSIVE) {
            push(address, at, count);
        }
        return count >= min ? at : FAIL;
    }

    /** A greedy repetition gives a character back, and a lazy one takes another. */
    private int retrySet(int address, int from, int count) {
        int[] code = program.code;
        boolean isLazy = code[address + 4] == Term.LAZY;
        if (count == code[address + (isLazy ? 3 : 2)]) {
            return FAIL;
        }
        int at = isLazy
                ? step(program.sets.get(code[address + 1]), from)
                : from - Character.charCount(subject.text.codePointBefore(from));
        if (at != FAIL) {
            push(address, at, isLazy ? count + 1 : count - 1);
        }
        return at;
    }

    /** Returns the address to go on at. A round that took nothing is the last. */
    private int loop(int address, int at) {
        int[] code = program.code;
        int count = slots[code[address + 1]];
        int round = address + 6;
        int exit = code[address + 5];
        if (slots[code[address + 1] + 1] == at || count >= code[address + 3]) {
            return exit;
        } else if (count < code[address + 2]) {
            return round;
        }
        boolean isLazy = code[address + 4] == Term.LAZY;
        push(isLazy ? round : exit, at, RESUME);
        return isLazy ? exit : round;
    }

    private int reference(int group, int flags, int from) {
        if (group >= program.groupCount || slots[2 * group] < 0) {
            return FAIL;
        }
        int start = slots[2 * group];
        int length = slots[2 * group + 1] - start;
        if (isAtEnd(from + length - 1)) {
            return FAIL;
        }
        for (int i = 0; i < length; i++) {
            if (CharClasses.fold(subject.text.charAt(start + i), flags)
                    != CharClasses.fold(subject.text.charAt(from + i), flags)) {
                return FAIL;
            }
        }
        return from + length;
    }

    private int look(int address, int at) {
        int[] code = program.code;
        int kind = code[address + 1];
        int body = address + 5;
        if (kind == Term.ATOMIC) {
            return run(body, at, ANYWHERE);
        }
        int from = subject.from;
        int to = subject.to;
        boolean found = false;
        if (kind < Term.BEHIND) {
            subject.to = subject.visibleEnd();
            subject.requiresEnd |= kind == Term.NOT_AHEAD && at >= subject.to;
            found = run(body, at, ANYWHERE) != FAIL;
        } else {
            subject.from = subject.visibleStart();
            for (int start = at - code[address + 2];
                    !found && start >= Math.max(subject.from, at - code[address + 3]);
                    start--) {
                boolean splitsPair = program.hasSupplementary
                        && start > 0
                        && subject.text.codePointAt(start - 1) > Character.MAX_VALUE;
                found = !splitsPair && run(body, start, at) != FAIL;
            }
        }
        subject.from = from;
        subject.to = to;
        return found == (kind == Term.AHEAD || kind == Term.BEHIND) ? at : FAIL;
    }
}
