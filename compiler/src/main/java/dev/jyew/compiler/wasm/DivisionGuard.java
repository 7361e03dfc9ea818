package dev.jyew.compiler.wasm;

import java.util.HashSet;
import java.util.Set;
import org.teavm.model.*;
import org.teavm.model.instructions.*;

/** Makes whole-number division by zero throw, as on the JVM. In WebAssembly it is a trap that no code can catch. */
final class DivisionGuard {
    private static final String GUARD = "dev.jyew.internal.browser.Launch";

    private DivisionGuard() {}

    static void add(ClassHolder type) {
        String name = type.getName();
        // The class library checks its own divisors, apart from these, which divide by their argument.
        boolean isLibrary = name.startsWith("java.")
                && !Set.of("java.lang.Math", "java.lang.Integer", "java.lang.Long")
                        .contains(name);
        if (isLibrary || name.startsWith("org.teavm.") || name.startsWith("dev.jyew.internal.")) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            if (method.getProgram() != null
                    && (!name.startsWith("java.") || method.getName().matches("floor.*|ceil.*|.*Unsigned"))) {
                guard(method.getProgram());
            }
        }
    }

    private static void guard(Program program) {
        Set<Variable> safe = new HashSet<>();
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof IntegerConstantInstruction constant && constant.getConstant() > 0) {
                    safe.add(constant.getReceiver());
                } else if (instruction instanceof BinaryInstruction binary
                        && canTrap(binary)
                        && !safe.contains(binary.getSecondOperand())) {
                    ValueType number =
                            binary.getOperandType() == NumericOperandType.INT ? ValueType.INTEGER : ValueType.LONG;
                    InvokeInstruction call = new InvokeInstruction();
                    call.setType(InvocationType.SPECIAL);
                    call.setMethod(new MethodReference(
                            GUARD,
                            binary.getOperation() == BinaryOperation.DIVIDE ? "divide" : "remainder",
                            number,
                            number,
                            number));
                    call.setArguments(binary.getFirstOperand(), binary.getSecondOperand());
                    call.setReceiver(binary.getReceiver());
                    call.setLocation(binary.getLocation());
                    binary.replace(call);
                }
            }
        }
    }

    private static boolean canTrap(BinaryInstruction binary) {
        return (binary.getOperation() == BinaryOperation.DIVIDE || binary.getOperation() == BinaryOperation.MODULO)
                && (binary.getOperandType() == NumericOperandType.INT
                        || binary.getOperandType() == NumericOperandType.LONG);
    }
}
