package dev.jyew.compiler.live;

import static org.teavm.backend.wasm.generate.classes.WasmGCClassInfoProvider.CLASS_FIELD_OFFSET;
import static org.teavm.backend.wasm.generate.classes.WasmGCClassInfoProvider.CUSTOM_FIELD_OFFSETS;
import static org.teavm.backend.wasm.generate.classes.WasmGCClassInfoProvider.VT_FIELD_OFFSET;

import dev.jyew.compiler.jdk.BuildConstants;
import dev.jyew.compiler.jdk.ClasslibNames;
import dev.jyew.compiler.link.Code;
import dev.jyew.compiler.link.ModuleWriter;
import java.util.List;
import org.teavm.backend.wasm.generate.classes.WasmGCClassInfo;
import org.teavm.backend.wasm.generate.reflection.ClassInfoStruct;
import org.teavm.backend.wasm.model.*;
import org.teavm.backend.wasm.model.instruction.*;
import org.teavm.backend.wasm.runtime.StringInternPool;
import org.teavm.interop.Address;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.runtime.heap.Heap;

/** The functions that every module has: its start, what TeaVM's script calls, and the native methods of {@code LiveRuntime}. */
final class RuntimeSupport {
    /** The memory for direct buffers that a module starts with. */
    private static final int HEAP_SIZE = 2 << 20;

    private final Generator generator;
    private final ClassLayouts layouts;

    private RuntimeSupport(Generator generator) {
        this.generator = generator;
        layouts = generator.layouts;
    }

    /** Adds the functions to the generator's roots. */
    static ModuleWriter.Support install(Generator generator, String locale) {
        RuntimeSupport support = new RuntimeSupport(generator);
        support.defineNativeMethods();
        support.defineBuildConstants(new BuildConstants(locale));
        support.exportExceptionFunctions();
        Encoder encoder = generator.encoder;
        WasmTag tag = generator.exceptionTag();
        ModuleWriter.Support runtime = new ModuleWriter.Support(
                encoder.symbolOf(support.start()),
                encoder.symbolOf(tag.getType()),
                tag.getExportName(),
                support.classNumber(),
                HEAP_SIZE);
        generator.exports.roots.addAll(List.of(runtime.start(), runtime.exceptionType()));
        generator.exports.roots.addAll(List.of(runtime.classNumber().symbols()));
        return runtime;
    }

    private Code classNumber() {
        WasmGCClassInfo object = layouts.standardClasses.objectClass();
        ClassInfoStruct data = layouts.reflectionTypes().classInfo();
        WasmInstructionList code = new WasmInstructionList();
        code.add(new WasmStructGet(object.getStructure(), VT_FIELD_OFFSET));
        code.add(new WasmStructGet(object.getVirtualTableStructure(), CLASS_FIELD_OFFSET));
        code.add(new WasmStructGet(data.structure(), data.tagIndex()));
        return generator.encoder.encode(code);
    }

    private WasmFunction start() {
        String pool = StringInternPool.class.getName();
        generator
                .methods
                .forStaticMethod(new MethodReference(pool, "remove", ValueType.object(pool + "$Entry"), ValueType.VOID))
                .setExportName("teavm.reportGarbageCollectedString");
        WasmGlobal heapStart = fromLoader("heapOffset");
        WasmGlobal memoryLimit = fromLoader("maxSize");
        WasmFunction start =
                generator.newFunction("jyew@start", generator.functionTypes().of(null));
        WasmInstructionBuilder code = start.getBody().builder();
        // TeaVM's code never runs this class's initializer by itself.
        code.call(generator.methods.forStaticMethod(new MethodReference(pool, "<clinit>", ValueType.VOID)));
        code.getGlobal(heapStart).i32Const(HEAP_SIZE);
        code.getGlobal(memoryLimit).getGlobal(heapStart).intBinary(WasmIntType.INT32, WasmIntBinaryOperation.SUB);
        code.call(generator.methods.forStaticMethod(
                new MethodReference(Heap.class, "init", Address.class, int.class, int.class, void.class)));
        return start;
    }

    private WasmGlobal fromLoader(String name) {
        WasmGlobal global = new WasmGlobal(name, WasmType.INT32);
        global.setImmutable(true);
        global.setImportModule("teavmMemory");
        global.setImportName(name);
        generator.module().globals.add(global);
        return global;
    }

    /** With these, the script reads a Java exception's message, and keeps a JavaScript error in it. */
    private void exportExceptionFunctions() {
        generator
                .methods
                .forInstanceMethod(new MethodReference(Throwable.class, "getMessage", String.class))
                .setExportName("teavm.exceptionMessage");
        WasmStructure throwable =
                layouts.getClassInfo(Throwable.class.getName()).getStructure();
        throwable.init();
        int field = layouts.getThrowableNativeOffset();
        WasmType exception = throwable.getReference();
        exported("teavm.getJsException", generator.functionTypes().of(WasmType.EXTERN, exception))
                .structGet(throwable, field);
        exported("teavm.setJsException", generator.functionTypes().of(null, exception, WasmType.EXTERN))
                .structSet(throwable, field);
    }

    /** Begins an exported function with the code that pushes its parameters. */
    private WasmInstructionBuilder exported(String name, WasmFunctionType type) {
        WasmFunction function = generator.newFunction(name, type);
        function.setExportName(name);
        WasmInstructionBuilder code = function.getBody().builder();
        function.getLocalVariables().forEach(code::getLocal);
        return code;
    }

    private void defineNativeMethods() {
        generator.bodyIntrinsics.registerIntrinsic(
                ClasslibNames.LIVE_RUNTIME,
                (method, function) -> {
                    WasmLocal parameter = Generator.newLocal(
                            function, function.getType().getParameterTypes().get(0));
                    if (method.getName().equals("wrap")) {
                        wrapCharacters(function, parameter);
                    } else {
                        findClass(function, parameter);
                    }
                },
                "wrap",
                "classWithKey");
    }

    /** Computes each constant only when code uses it. A whole build computes them all, which takes a good part of a second. */
    private void defineBuildConstants(BuildConstants constants) {
        generator.bodyIntrinsics.registerIntrinsic(method ->
                !method.getClassName().equals(BuildConstants.CLASS_NAME) || method.parameterCount() > 0
                        ? null
                        : (same, function) -> {
                            Object value = constants.valueOf(method.getName());
                            WasmInstructionBuilder code = function.getBody().builder();
                            if (value instanceof String text) {
                                code.getGlobal(generator.literals.getStringConstant(text).global);
                            } else {
                                code.i32Const((Integer) value);
                            }
                        });
    }

    private void wrapCharacters(WasmFunction function, WasmLocal characters) {
        WasmInstructionBuilder code = function.getBody().builder();
        WasmLocal made = layouts.allocate(String.class.getName(), function, code);
        code.getLocal(made).getLocal(characters);
        code.structSet(layouts.standardClasses.stringClass().getStructure(), CUSTOM_FIELD_OFFSETS);
    }

    private void findClass(WasmFunction function, WasmLocal key) {
        WasmStructure table = layouts.standardClasses.objectClass().getVirtualTableStructure();
        WasmFunction lookup = new WasmFunction(generator.functionTypes().of(table.getReference(), WasmType.INT32));
        generator.encoder.entities.bindingOf(lookup).symbol = generator.classData.byName();
        WasmInstructionBuilder code = function.getBody().builder();
        WasmInstructionBuilder found = code.block();
        found.getLocal(key)
                .call(lookup)
                .nullBranch(WasmNullCondition.NULL, found)
                .structGet(table, CLASS_FIELD_OFFSET);
        found.call(layouts.reflectionTypes().classInfo().classObjectFunction()).return_();
        code.nullConst(layouts.standardClasses.classClass().getType());
    }
}
