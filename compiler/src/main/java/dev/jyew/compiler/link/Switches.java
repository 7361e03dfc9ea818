package dev.jyew.compiler.link;

import static dev.jyew.compiler.link.Opcodes.*;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/** Writes the bodies of dispatchers and lookups. Each is a binary search that ends in a tail call, so no stack trace shows it. */
final class Switches {
    private static final int EMPTY_BLOCK_TYPE = 0x40;
    private static final int I32 = 0x7F;
    private static final int HEAP_TYPE_NONE = 0x71;

    private Switches() {}

    /** {@code classNumber} is the code that turns an object into the number of its class. */
    static void writeDispatcher(Bytes out, Dispatcher dispatcher, List<Reachable.Case> all, Code classNumber) {
        all.sort(Comparator.comparingInt(Reachable.Case::classNumber));
        // Neighbours that inherit the same method share a case.
        List<Reachable.Case> cases = new ArrayList<>();
        FunctionSymbol last = null;
        for (Reachable.Case each : all) {
            if (each.implementation().method() != last) {
                cases.add(each);
                last = each.implementation().method();
            }
        }
        int variable = dispatcher.parameterCount;
        // One local variable, for the receiver's class number.
        out.add(1).add(1).add(I32);
        if (cases.size() > 1) {
            out.add(LOCAL_GET).add(0).add(classNumber).add(LOCAL_SET).unsigned(variable);
        }
        search(out, variable, 0, cases.size(), i -> cases.get(i).classNumber(), i -> {
            ClassSymbol.Implementation target = cases.get(i).implementation();
            out.add(LOCAL_GET).add(0).add(GC).add(REF_CAST).signed(target.receiver().index);
            for (int parameter = 1; parameter < dispatcher.parameterCount; parameter++) {
                out.add(LOCAL_GET).unsigned(parameter);
            }
            out.add(RETURN_CALL).unsigned(target.method().index);
        });
        out.add(UNREACHABLE).add(END);
    }

    static void writeLookup(Bytes out, List<Lookup.Entry> entries) {
        entries.sort(Comparator.comparingInt(entry -> entry.key));
        int[] keys = new int[entries.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = Math.max(entries.get(i).key, i == 0 ? Integer.MIN_VALUE : keys[i - 1] + 1);
        }
        // No local variables.
        out.add(0);
        search(out, 0, 0, keys.length, i -> keys[i], i -> {
            compare(out, 0, keys[i], I32_EQ);
            out.add(RETURN_CALL).unsigned(entries.get(i).function.index).add(END);
            out.add(REF_NULL).add(HEAP_TYPE_NONE).add(RETURN);
        });
        out.add(REF_NULL).add(HEAP_TYPE_NONE).add(END);
    }

    /** Writes a search for the last case whose key is at most the variable's value. The code of a case must not fall through. */
    private static void search(Bytes out, int variable, int from, int to, IntUnaryOperator key, IntConsumer writeCase) {
        if (to - from == 1) {
            writeCase.accept(from);
        } else if (to > from) {
            int middle = (from + to) >>> 1;
            compare(out, variable, key.applyAsInt(middle), I32_LT_S);
            search(out, variable, from, middle, key, writeCase);
            out.add(END);
            search(out, variable, middle, to, key, writeCase);
        }
    }

    private static void compare(Bytes out, int variable, int constant, int comparison) {
        out.add(LOCAL_GET).unsigned(variable).add(I32_CONST).signed(constant);
        out.add(comparison).add(IF).add(EMPTY_BLOCK_TYPE);
    }
}
