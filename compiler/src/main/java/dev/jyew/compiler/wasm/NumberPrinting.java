package dev.jyew.compiler.wasm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.model.*;
import org.teavm.model.instructions.*;

/**
 * Has the browser print doubles and floats, in Java's format. The class library's own printer, with its tables, is 7 KB
 * of a release and the slowest code to generate in each rebuild.
 */
final class NumberPrinting {
    private static final String BUILDER = "java.lang.AbstractStringBuilder";
    private static final ValueType STRING = ValueType.object("java.lang.String");

    private NumberPrinting() {}

    /** Every way to print one ends in the builder's {@code insert}. */
    static void delegate(ClassHolder type) {
        if (!type.getName().equals(BUILDER)) {
            return;
        }
        for (ValueType number : List.of(ValueType.FLOAT, ValueType.DOUBLE)) {
            Program program = new Program();
            Variable self = program.createVariable();
            Variable index = program.createVariable();
            Variable value = program.createVariable();
            BasicBlock block = program.createBasicBlock();
            Variable text = call(
                    block,
                    new MethodReference("dev.jyew.internal.browser.Launch", "print", number, STRING),
                    null,
                    value);
            ExitInstruction exit = new ExitInstruction();
            exit.setValueToReturn(call(
                    block,
                    new MethodReference(BUILDER, "insert", ValueType.INTEGER, STRING, ValueType.object(BUILDER)),
                    self,
                    index,
                    text));
            block.add(exit);
            type.getMethod(new MethodDescriptor("insert", ValueType.INTEGER, number, ValueType.object(BUILDER)))
                    .setProgram(program);
        }
    }

    private static Variable call(
            BasicBlock block, MethodReference method, @Nullable Variable instance, Variable... arguments) {
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(method);
        call.setInstance(instance);
        call.setArguments(arguments);
        call.setReceiver(block.getProgram().createVariable());
        block.add(call);
        return call.getReceiver();
    }
}
