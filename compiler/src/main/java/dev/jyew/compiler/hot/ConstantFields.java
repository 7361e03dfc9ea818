package dev.jyew.compiler.hot;

import dev.jyew.expander.framework.FrameworkNames;
import java.util.List;
import org.teavm.extension.introspect.*;
import org.teavm.model.*;
import org.teavm.model.ClassHolder;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.*;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.StringConstantInstruction;

/** Instruments a class's static initializer to report the values of its static final fields to hot reload. */
final class ConstantFields {
    /** A static field that is added to the class. Reading it by reflection runs the initializer. */
    static final String TRIGGER = "$jyewConstants";

    private static final MethodReference DEFINE = new MethodReference(
            FrameworkNames.DEFINE_CONSTANT.className(),
            MethodDescriptor.parse(
                    FrameworkNames.DEFINE_CONSTANT.name() + FrameworkNames.DEFINE_CONSTANT.descriptor()));

    private ConstantFields() {}

    static void instrument(ClassHolder type) {
        MethodHolder initializer = type.getMethod(new MethodDescriptor("<clinit>", ValueType.VOID));
        List<FieldHolder> constants = type.getFields().stream()
                .filter(ConstantFields::isObjectConstant)
                .toList();
        if (initializer == null || initializer.getProgram() == null || constants.isEmpty()) {
            return;
        }
        for (BasicBlock block : initializer.getProgram().getBasicBlocks()) {
            if (block.getLastInstruction() instanceof ExitInstruction exit) {
                constants.forEach(field -> define(field, exit));
            }
        }
        FieldHolder trigger = new FieldHolder(TRIGGER);
        trigger.setType(ValueType.INTEGER);
        trigger.setLevel(AccessLevel.PUBLIC);
        trigger.getModifiers().add(ElementModifier.STATIC);
        type.addField(trigger);
    }

    private static boolean isObjectConstant(FieldHolder field) {
        return field.hasModifier(ElementModifier.STATIC)
                && field.hasModifier(ElementModifier.FINAL)
                && !field.hasModifier(ElementModifier.SYNTHETIC)
                && !field.hasModifier(ElementModifier.ENUM)
                && !(field.getType() instanceof ValueType.Primitive)
                && !field.getType().isObject(String.class);
    }

    private static void define(FieldHolder field, Instruction before) {
        Program program = before.getProgram();
        GetFieldInstruction value = new GetFieldInstruction();
        value.setField(field.getReference());
        value.setFieldType(field.getType());
        value.setReceiver(program.createVariable());
        before.insertPrevious(value);

        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(DEFINE);
        call.setArguments(text(field.getOwnerName(), before), text(field.getName(), before), value.getReceiver());
        before.insertPrevious(call);
    }

    private static Variable text(String text, Instruction before) {
        StringConstantInstruction constant = new StringConstantInstruction();
        constant.setConstant(text);
        constant.setReceiver(before.getProgram().createVariable());
        before.insertPrevious(constant);
        return constant.getReceiver();
    }
}
