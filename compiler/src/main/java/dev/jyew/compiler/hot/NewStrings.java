package dev.jyew.compiler.hot;

import dev.jyew.expander.framework.FrameworkNames;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.teavm.model.*;
import org.teavm.model.instructions.*;

/**
 * Replaces the string constants that a module lacks with calls that build them at run time, since a patch cannot add
 * constants. An edited string takes its unchanged start and end from the one that the module has.
 */
final class NewStrings {
    private static final MethodReference ADD = reference(FrameworkNames.LITERAL_ADD);
    private static final MethodReference COPY = reference(FrameworkNames.LITERAL_COPY);
    private static final MethodReference FINISH = reference(FrameworkNames.LITERAL_FINISH);
    private static final int PER_CALL = 4;

    /** TeaVM's time for a method grows with the square of its length. Beyond this, a whole build is quicker. */
    private static final int MAX_CHARACTERS = 2000;

    /** A text as the first {@code head} characters of another, a new middle, and the other's last {@code tail} ones. */
    private record Edit(String base, int head, String middle, int tail) {
        static Edit between(String base, String text) {
            int shorter = Math.min(base.length(), text.length());
            int head = 0;
            while (head < shorter && base.charAt(head) == text.charAt(head)) {
                head++;
            }
            int tail = 0;
            while (head + tail < shorter
                    && base.charAt(base.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
                tail++;
            }
            return new Edit(base, head, text.substring(head, text.length() - tail), tail);
        }
    }

    private final Program program;
    private final StringConstantInstruction constant;

    private NewStrings(Program program, StringConstantInstruction constant) {
        this.program = program;
        this.constant = constant;
    }

    private static MethodReference reference(FrameworkNames.Method method) {
        return new MethodReference(method.className(), MethodDescriptor.parse(method.name() + method.descriptor()));
    }

    /**
     * Returns false, and changes nothing, if there is too much new text.
     *
     * @param earlier the strings that this method has in the module
     */
    static boolean spellOut(Program program, Predicate<String> isInModule, Collection<String> earlier) {
        Map<StringConstantInstruction, Edit> edits = new LinkedHashMap<>();
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof StringConstantInstruction constant
                        && !isInModule.test(constant.getConstant())) {
                    edits.put(constant, smallestEdit(earlier, constant.getConstant()));
                }
            }
        }
        if (edits.values().stream().mapToInt(edit -> edit.middle().length()).sum() > MAX_CHARACTERS) {
            return false;
        }
        edits.forEach((constant, edit) -> new NewStrings(program, constant).replaceWith(edit));
        return true;
    }

    private static Edit smallestEdit(Collection<String> bases, String text) {
        return bases.stream()
                .map(base -> Edit.between(base, text))
                .min(Comparator.comparingInt(edit -> edit.middle().length()))
                .orElse(new Edit("", 0, text, 0));
    }

    private void replaceWith(Edit edit) {
        NullConstantInstruction nothing = new NullConstantInstruction();
        nothing.setReceiver(program.createVariable());
        insert(nothing);
        Variable soFar = copy(nothing.getReceiver(), edit.base(), 0, edit.head());
        soFar = spell(soFar, edit.middle());
        soFar = copy(
                soFar,
                edit.base(),
                edit.base().length() - edit.tail(),
                edit.base().length());
        call(FINISH, constant.getReceiver(), soFar);
        constant.delete();
    }

    private Variable copy(Variable soFar, String base, int start, int end) {
        if (start == end) {
            return soFar;
        }
        StringConstantInstruction text = new StringConstantInstruction();
        text.setConstant(base);
        text.setReceiver(program.createVariable());
        insert(text);
        return call(COPY, program.createVariable(), soFar, text.getReceiver(), number(start), number(end));
    }

    /** Makes at least one call, so that the result is never null. */
    private Variable spell(Variable before, String text) {
        Variable soFar = before;
        for (int start = 0; start == 0 || start < text.length(); start += PER_CALL) {
            int count = Math.min(PER_CALL, text.length() - start);
            LongConstantInstruction characters = new LongConstantInstruction();
            characters.setReceiver(program.createVariable());
            for (int i = 0; i < count; i++) {
                characters.setConstant(characters.getConstant() | (long) text.charAt(start + i) << (16 * i));
            }
            insert(characters);
            soFar = call(ADD, program.createVariable(), soFar, characters.getReceiver(), number(count));
        }
        return soFar;
    }

    private Variable number(int value) {
        IntegerConstantInstruction number = new IntegerConstantInstruction();
        number.setConstant(value);
        number.setReceiver(program.createVariable());
        insert(number);
        return number.getReceiver();
    }

    private Variable call(MethodReference method, Variable receiver, Variable... arguments) {
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(method);
        call.setArguments(arguments);
        call.setReceiver(receiver);
        insert(call);
        return receiver;
    }

    private void insert(Instruction instruction) {
        instruction.setLocation(constant.getLocation());
        constant.insertPrevious(instruction);
    }
}
