package dev.jyew.classlib.java.util.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A compiled expression: instructions, each an operation and its operands. */
final class Program {
    /** Operand: a char. */
    static final int CHAR = 0;

    /** Operand: the index of a set. */
    static final int SET = 1;

    /** Operands: the index of a set, the least and the most of its members, and a {@link Term}'s mode. */
    static final int REPEAT_SET = 2;

    /** Continues with the next instruction. Operand: the address to backtrack to if that fails. */
    static final int TRY = 3;

    static final int JUMP = 4;

    /** Operand: the slot for the position. */
    static final int MARK = 5;

    /** Operands: a group, and the slot where its start was marked. */
    static final int CAPTURE = 6;

    /** Operands: an anchor's letter, and the flags. */
    static final int ANCHOR = 7;

    /** Operands: a group, and the flags. */
    static final int REFERENCE = 8;

    /** Operand: a loop's slots, which hold its count and where its round began. */
    static final int ENTER_LOOP = 9;

    /** Decides on another round. Operands: the slots, the least, the most, the mode, and where the loop ends. */
    static final int LOOP = 10;

    /** Operand: a loop's slots. */
    static final int START_ROUND = 11;

    /** Fails an optional round that took nothing. Operands: a loop's slots, and its least count. */
    static final int REQUIRE_PROGRESS = 12;

    /** Runs the following code up to its ACCEPT. Operands: a {@link Term}'s kind, the least and most length, and the end. */
    static final int LOOK = 13;

    static final int ACCEPT = 14;
    static final int GRAPHEME = 15;

    int[] code = new int[32];
    int size;
    final List<CharSet> sets = new ArrayList<>();
    final Map<String, Integer> groupNames = new LinkedHashMap<>();

    /** Counts the whole match as a group. */
    int groupCount = 1;

    /** The first slots hold where each group starts and ends. */
    int slotCount;

    /** The flags as the expression leaves them. */
    int flags;

    boolean hasSupplementary;

    /** Returns the index of the last word, for an address that is filled in later. */
    int add(int... words) {
        if (size + words.length > code.length) {
            code = Arrays.copyOf(code, code.length * 2);
        }
        for (int word : words) {
            code[size++] = word;
        }
        return size - 1;
    }

    /** Makes the word at an index point to the next instruction. */
    void resolve(int index) {
        code[index] = size;
    }

    int indexOf(CharSet set) {
        sets.add(set);
        return sets.size() - 1;
    }

    int newSlots(int count) {
        slotCount += count;
        return slotCount - count;
    }
}
