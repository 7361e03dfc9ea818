package dev.jyew.compiler.hot;

import dev.jyew.expander.framework.FrameworkNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.teavm.model.*;
import org.teavm.model.instructions.*;

/**
 * Replaces the string constants that a module lacks with calls that build them at run time, since a patch cannot add
 * constants.
 */
final class NewStrings {
    private static final MethodReference ADD = reference(FrameworkNames.LITERAL_ADD);
    private static final MethodReference FINISH = reference(FrameworkNames.LITERAL_FINISH);
    private static final int PER_CALL = 4;

    /** TeaVM's time for a method grows with the square of its length. Beyond this, a whole build is quicker. */
    private static final int MAX_CHARACTERS = 2000;

    private NewStrings() {}

    private static MethodReference reference(FrameworkNames.Method method) {
        return new MethodReference(method.className(), MethodDescriptor.parse(method.name() + method.descriptor()));
    }

    /** Returns false, and changes nothing, if the new strings are too long. */
    static boolean spellOut(Program program, Predicate<String> isInModule) {
        List<StringConstantInstruction> lacking = new ArrayList<>();
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof StringConstantInstruction constant
                        && !isInModule.test(constant.getConstant())) {
                    lacking.add(constant);
                }
            }
        }
        if (lacking.stream()
                        .mapToInt(constant -> constant.getConstant().length())
                        .sum()
                > MAX_CHARACTERS) {
            return false;
        }
        lacking.forEach(constant -> spellOut(constant, program));
        return true;
    }

    private static void spellOut(StringConstantInstruction constant, Program program) {
        String text = constant.getConstant();
        NullConstantInstruction nothing = new NullConstantInstruction();
        nothing.setReceiver(program.createVariable());
        before(constant, nothing);
        Variable soFar = nothing.getReceiver();
        for (int start = 0; start == 0 || start < text.length(); start += PER_CALL) {
            IntegerConstantInstruction count = new IntegerConstantInstruction();
            count.setConstant(Math.min(PER_CALL, text.length() - start));
            count.setReceiver(program.createVariable());
            LongConstantInstruction characters = new LongConstantInstruction();
            characters.setReceiver(program.createVariable());
            for (int i = 0; i < count.getConstant(); i++) {
                characters.setConstant(characters.getConstant() | (long) text.charAt(start + i) << (16 * i));
            }
            InvokeInstruction add =
                    call(ADD, program.createVariable(), soFar, characters.getReceiver(), count.getReceiver());
            before(constant, characters, count, add);
            soFar = add.getReceiver();
        }
        InvokeInstruction finish = call(FINISH, constant.getReceiver(), soFar);
        finish.setLocation(constant.getLocation());
        constant.replace(finish);
    }

    private static void before(Instruction place, Instruction... added) {
        for (Instruction instruction : added) {
            instruction.setLocation(place.getLocation());
            place.insertPrevious(instruction);
        }
    }

    private static InvokeInstruction call(MethodReference method, Variable receiver, Variable... arguments) {
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(method);
        call.setArguments(arguments);
        call.setReceiver(receiver);
        return call;
    }
}
