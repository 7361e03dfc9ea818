package dev.jyew.compiler.live;

import static java.util.Objects.requireNonNull;
import static org.teavm.backend.wasm.generate.classes.WasmGCClassInfoProvider.CLASS_FIELD_OFFSET;
import static org.teavm.backend.wasm.generate.classes.WasmGCClassInfoProvider.MONITOR_FIELD_OFFSET;

import dev.jyew.compiler.link.FunctionSymbol;
import dev.jyew.compiler.link.Lookup;
import dev.jyew.compiler.link.Opcodes;
import dev.jyew.compiler.link.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.generate.classes.WasmGCClassInfo;
import org.teavm.backend.wasm.generate.reflection.ClassInfoStruct;
import org.teavm.backend.wasm.model.*;
import org.teavm.backend.wasm.model.instruction.*;
import org.teavm.backend.wasm.runtime.WasmGCSupport;
import org.teavm.model.*;
import org.teavm.model.util.ReflectionUtil;

/**
 * Writes a getter for each class, which makes the class's data on first use: its number, name, supertypes and reflection. It
 * returns the virtual table, which points to the data. Calls of it take the place of TeaVM's two globals for the class.
 */
final class ClassData {
    private static final String OBJECT = Object.class.getName();

    private final Generator generator;
    private final Map<ValueType, FunctionSymbol> getters = new HashMap<>();
    private @Nullable Shared shared;

    ClassData(Generator generator) {
        this.generator = generator;
    }

    /** {@code ofTeaVm} is the code with which TeaVM would fill the data. It is used for primitive types and their arrays. */
    void add(WasmGCClassInfo info, @Nullable Consumer<WasmInstructionBuilder> ofTeaVm) {
        ValueType type = info.getValueType();
        FunctionSymbol getter = new FunctionSymbol(() -> type instanceof ValueType.Object named
                ? defineClass(named.getClassName())
                : definePrimitive(info, requireNonNull(ofTeaVm)));
        Entities entities = generator.encoder.entities;
        entities.bindingOf(info.getPointer()).read = out -> out.replaceOpcode(Opcodes.CALL)
                .slot(getter)
                .add(Opcodes.GC)
                .add(Opcodes.STRUCT_GET)
                .slot(info.getVirtualTableStructure())
                .add(CLASS_FIELD_OFFSET)
                .add(Opcodes.REF_AS_NON_NULL);
        if (info.getVirtualTablePointer() != null) {
            // Code needs the table only to make an instance.
            String className = type instanceof ValueType.Object named ? named.getClassName() : OBJECT;
            entities.bindingOf(info.getVirtualTablePointer()).read = out -> out.replaceOpcode(Opcodes.CALL)
                    .slot(getter)
                    .needs(List.of(generator.virtualCalls.symbolOf(className)));
        }
        getters.put(type, getter);
    }

    void forget(Set<String> classes) {
        for (String name : classes) {
            FunctionSymbol getter = getters.get(ValueType.object(name));
            if (getter != null) {
                getter.redefine(() -> defineClass(name));
            }
        }
    }

    /** The function from a key of {@code LiveRuntime} to a class's virtual table. */
    Lookup byName() {
        return shared().byName;
    }

    private Shared shared() {
        if (shared == null) {
            shared = new Shared();
        }
        return shared;
    }

    private FunctionSymbol.Definition defineClass(String name) {
        WasmGCClassInfo info = generator.layouts.getClassInfo(name);
        ClassReader type = generator.classes.get(name);
        Getter getter = new Getter();
        WasmInstructionBuilder code = getter.code;
        code.getLocal(getter.data).i32Const(generator.virtualCalls.symbolOf(name).number);
        code.i32Const(type == null ? 0 : ElementModifier.encodeModifiers(type));
        code.getGlobal(generator.classNames.getStringConstant(name).global);
        generator.typeTests.pushList(code, name);
        code.call(shared().describe);
        if (type != null && !info.isHeapStructure()) {
            describeRelatives(getter, type);
            describeInstances(getter, info, type);
        }
        List<Symbol> entries = new ArrayList<>();
        if (!Lambdas.isLambda(name)) {
            entries.add(new Lookup.Entry(byName(), name.hashCode(), requireNonNull(getters.get(info.getValueType()))));
            generator.services.entryFor(name).ifPresent(entries::add);
        }
        return getter.finish(entries);
    }

    private void describeRelatives(Getter getter, ClassReader type) {
        ClassInfoStruct data = shared().data;
        if (!type.hasModifier(ElementModifier.INTERFACE)) {
            getter.setClass(data.parentIndex(), type.getParent());
        }
        getter.setClass(data.enclosingClassIndex(), type.getOwnerName());
        getter.setClass(data.declaringClassIndex(), type.getDeclaringClassName());
        if (type.getSimpleName() != null) {
            getter.set(
                    data.simpleNameIndex(),
                    code -> code.getGlobal(generator.classNames.getStringConstant(type.getSimpleName()).global));
        }
        if (!type.getInterfaces().isEmpty()) {
            getter.set(data.interfacesIndex(), code -> {
                type.getInterfaces()
                        .forEach(name -> code.getGlobal(
                                generator.layouts.getClassInfo(name).getPointer()));
                code.arrayNewFixed(data.interfacesType(), type.getInterfaces().size());
            });
        }
    }

    private void describeInstances(Getter getter, WasmGCClassInfo info, ClassReader type) {
        ClassInfoStruct data = shared().data;
        boolean isConcrete =
                !type.hasModifier(ElementModifier.ABSTRACT) && !type.hasModifier(ElementModifier.INTERFACE);
        if (isConcrete && generator.hierarchy().isSuperType(Cloneable.class.getName(), type.getName(), false)) {
            getter.set(data.cloneFunctionIndex(), code -> code.funcRef(cloneFunction(info)));
        }
        boolean isEnum = type.hasModifier(ElementModifier.ENUM);
        if (isEnum) {
            getter.set(data.initEnumConstantsIndex(), code -> code.funcRef(constantsFunction(type)));
        }
        Reflection.Members members = generator.reflection.describe(type, getter.code);
        if (isConcrete && members.hasConstructor()) {
            getter.set(data.createInstanceIndex(), code -> code.funcRef(allocator(type.getName())));
        }
        WasmGlobal initializer = info.getInitializerPointer();
        if (initializer != null && (isEnum || !members.isEmpty())) {
            getter.set(data.initializerIndex(), code -> code.getGlobal(initializer));
        }
    }

    private WasmFunction cloneFunction(WasmGCClassInfo info) {
        WasmStructure struct = info.getStructure();
        WasmFunction function =
                generator.newFunction(struct.getName() + "@clone", shared().data.cloneFunctionType());
        WasmInstructionBuilder code = function.getBody().builder();
        for (WasmField field : struct.getFields()) {
            if (field.getIndex() == MONITOR_FIELD_OFFSET) {
                code.nullConst(WasmType.EQ);
            } else {
                WasmSignedType sign =
                        field.getType() instanceof WasmStorageType.Packed ? WasmSignedType.UNSIGNED : null;
                code.getLocal(function.getLocalVariables().get(0))
                        .cast(struct)
                        .structGet(struct, field.getIndex(), sign);
            }
        }
        code.structNew(struct);
        return function;
    }

    private WasmFunction constantsFunction(ClassReader type) {
        WasmArray array = shared().data.enumConstantsType();
        WasmFunction function = generator.newFunction(
                type.getName() + "@constants", generator.functionTypes().of(array.getReference()));
        List<WasmGlobal> constants = type.getFields().stream()
                .filter(field -> field.hasModifier(ElementModifier.ENUM))
                .map(field -> generator.layouts.getStaticFieldLocation(field.getReference()))
                .toList();
        WasmInstructionBuilder code = function.getBody().builder();
        constants.forEach(code::getGlobal);
        code.arrayNewFixed(array, constants.size());
        return function;
    }

    private WasmFunction allocator(String className) {
        WasmType object = generator.layouts.standardClasses.objectClass().getType();
        WasmFunction function =
                generator.newFunction("jyew@allocate", generator.functionTypes().of(object));
        generator.layouts.allocate(className, function, function.getBody().builder());
        return function;
    }

    private FunctionSymbol.Definition definePrimitive(WasmGCClassInfo info, Consumer<WasmInstructionBuilder> ofTeaVm) {
        ValueType type = info.getValueType();
        String name = type instanceof ValueType.Primitive primitive
                ? ReflectionUtil.typeName(primitive.getKind())
                : type == ValueType.VOID ? "void" : type.toString();
        generator.classNames.bind(generator.layouts.strings.getStringConstant(name).global, name);
        Getter getter = new Getter();
        ofTeaVm.accept(getter.code);
        ClassInfoStruct data = shared().data;
        getter.set(
                data.supertypeFunctionIndex(), code -> code.funcRef(generator.typeTests.getIsSupertypeFunction(type)));
        if (type instanceof ValueType.Primitive) {
            getter.set(data.newArrayFunctionIndex(), code -> code.funcRef(generator.layouts.getArrayConstructor(type)));
            // The array's data enters itself in that of its items. Without it, TeaVM's code would make one for an array
            // of objects.
            getter.code
                    .getGlobal(generator
                            .layouts
                            .getClassInfo(ValueType.arrayOf(type))
                            .getPointer())
                    .drop();
        }
        return getter.finish(List.of());
    }

    /** A getter that is being written. It stores its result before it fills the data, since that may lead back to it. */
    private final class Getter {
        final WasmInstructionBuilder code;
        final WasmLocal data;
        private final WasmFunction function;
        private final WasmGlobal table;

        Getter() {
            WasmStructure tableType = shared().table;
            function = new WasmFunction(shared().allocate.getType());
            table = generator.encoder.newVariable(tableType.getReference());
            data = Generator.newLocal(function, shared().data.structure().getReference());
            code = function.getBody().builder();
            WasmInstructionBuilder known = code.block();
            known.getGlobal(table).nullBranch(WasmNullCondition.NULL, known).return_();
            code.call(shared().allocate).setGlobal(table);
            code.getGlobal(table).structGet(tableType, CLASS_FIELD_OFFSET).setLocal(data);
        }

        void set(int field, Consumer<WasmInstructionBuilder> value) {
            value.accept(code.getLocal(data));
            code.structSet(shared().data.structure(), field);
        }

        void setClass(int field, @Nullable String name) {
            if (name != null) {
                set(
                        field,
                        value -> value.getGlobal(
                                generator.layouts.getClassInfo(name).getPointer()));
            }
        }

        FunctionSymbol.Definition finish(List<Symbol> needed) {
            code.getGlobal(table).cast(shared().table.getNonNullReference());
            return generator.encoder.encode(function, needed);
        }
    }

    /** What all getters use. */
    private final class Shared {
        final ClassInfoStruct data = generator.layouts.reflectionTypes().classInfo();
        final WasmStructure table =
                generator.layouts.standardClasses.objectClass().getVirtualTableStructure();
        final WasmFunction allocate = allocate();
        final WasmFunction describe = describe();
        final Lookup byName = new Lookup(
                generator.encoder.symbolOf(generator.functionTypes().of(table.getReference(), WasmType.INT32)));

        /** Returns a function that makes a virtual table and empty data, which point to each other. */
        private WasmFunction allocate() {
            WasmFunction function = generator.newFunction(
                    "jyew@newClass", generator.functionTypes().of(table.getNonNullReference()));
            WasmLocal made = Generator.newLocal(function, table.getNonNullReference());
            WasmInstructionBuilder code = function.getBody().builder();
            code.structNewDefault(data.structure()).structNew(table).teeLocal(made);
            code.structGet(table, CLASS_FIELD_OFFSET).getLocal(made).structSet(data.structure(), data.vtableIndex());
            code.getLocal(made);
            return function;
        }

        /** Returns a function that takes a class's data, number, modifiers, name and supertypes, and fills what all classes have. */
        private WasmFunction describe() {
            WasmFunctionType type = generator
                    .functionTypes()
                    .of(
                            null,
                            data.structure().getReference(),
                            WasmType.INT32,
                            WasmType.INT32,
                            generator.layouts.standardClasses.stringClass().getType(),
                            generator.typeTests.listType());
            WasmFunction function = generator.newFunction("jyew@describeClass", type);
            List<WasmLocal> parameters = function.getLocalVariables();
            WasmInstructionBuilder code = function.getBody().builder();
            int[] fields = {data.tagIndex(), data.modifiersIndex(), data.nameIndex(), generator.typeTests.fieldIndex};
            for (int i = 0; i < fields.length; i++) {
                code.getLocal(parameters.get(0)).getLocal(parameters.get(i + 1)).structSet(data.structure(), fields[i]);
            }
            ValueType object = ValueType.object(OBJECT);
            MethodReference cannotClone =
                    new MethodReference(WasmGCSupport.class, "defaultClone", Object.class, Object.class);
            new TreeMap<>(Map.of(
                            data.supertypeFunctionIndex(), generator.typeTests.getIsSupertypeFunction(object),
                            data.newArrayFunctionIndex(), generator.layouts.getArrayConstructor(object),
                            data.cloneFunctionIndex(), generator.methods.forStaticMethod(cannotClone)))
                    .forEach((field, value) ->
                            code.getLocal(parameters.get(0)).funcRef(value).structSet(data.structure(), field));
            return function;
        }
    }
}
