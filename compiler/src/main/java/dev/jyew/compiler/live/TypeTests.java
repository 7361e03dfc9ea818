package dev.jyew.compiler.live;

import java.util.List;
import org.teavm.backend.wasm.generate.classes.WasmGCSupertypeFunctionProvider;
import org.teavm.backend.wasm.generate.reflection.ClassInfoStruct;
import org.teavm.backend.wasm.model.*;
import org.teavm.backend.wasm.model.instruction.*;
import org.teavm.model.ValueType;

/** Tests for a class or an interface by the numbers of all supertypes, which each class's data lists. */
final class TypeTests implements WasmGCSupertypeFunctionProvider {
    private final Generator generator;
    private final WasmArray numbers = new WasmArray(null, WasmType.INT32.asStorage());
    private final WasmFunction isSubtype;

    /** The field of a class's data that has the list. */
    final int fieldIndex;

    TypeTests(Generator generator) {
        this.generator = generator;
        ClassInfoStruct data = generator.layouts.reflectionTypes().classInfo();
        generator.module().types.add(numbers);
        fieldIndex = data.structure().getFields().size();
        data.structure().getFields().add(new WasmField(numbers.getReference(), "supertypes"));

        isSubtype = generator.newFunction("jyew@isSubtype", getFunctionType());
        WasmLocal subtype = isSubtype.getLocalVariables().get(0);
        WasmLocal supertype = isSubtype.getLocalVariables().get(1);
        WasmLocal wanted = Generator.newLocal(isSubtype, WasmType.INT32);
        WasmLocal list = Generator.newLocal(isSubtype, numbers.getReference());
        WasmLocal position = Generator.newLocal(isSubtype, WasmType.INT32);
        WasmInstructionBuilder body = isSubtype.getBody().builder();
        body.getLocal(supertype).structGet(data.structure(), data.tagIndex()).setLocal(wanted);
        body.getLocal(subtype)
                .structGet(data.structure(), fieldIndex)
                .teeLocal(list)
                .isNull();
        // Arrays and primitive types have no list. The number of an array is that of Object.
        WasmInstructionBuilder noList = body.conditional().getThenBlock().builder();
        noList.getLocal(subtype).structGet(data.structure(), data.tagIndex()).getLocal(wanted);
        noList.intBinary(WasmIntType.INT32, WasmIntBinaryOperation.EQ).return_();
        WasmInstructionBuilder loop = body.loop();
        loop.getLocal(list).getLocal(position).arrayGet(numbers).getLocal(wanted);
        loop.intBinary(WasmIntType.INT32, WasmIntBinaryOperation.EQ);
        loop.conditional().getThenBlock().builder().i32Const(1).return_();
        loop.getLocal(position).i32Const(1).intBinary(WasmIntType.INT32, WasmIntBinaryOperation.ADD);
        loop.teeLocal(position).getLocal(list).arrayLength();
        loop.intBinary(WasmIntType.INT32, WasmIntBinaryOperation.LT_UNSIGNED).branch(loop);
        body.i32Const(0);
    }

    WasmType listType() {
        return numbers.getReference();
    }

    void pushList(WasmInstructionBuilder code, String className) {
        List<Integer> all = generator.virtualCalls.lineage(className).keySet().stream()
                .map(name -> generator.virtualCalls.symbolOf(name).number)
                .toList();
        all.forEach(code::i32Const);
        code.arrayNewFixed(numbers, all.size());
    }

    @Override
    public WasmFunction getIsSupertypeFunction(ValueType type) {
        return type instanceof ValueType.Object
                ? isSubtype
                : generator.layouts.getSupertypeProvider().getIsSupertypeFunction(type);
    }

    @Override
    public WasmFunctionType getFunctionType() {
        return generator.layouts.getSupertypeProvider().getFunctionType();
    }
}
