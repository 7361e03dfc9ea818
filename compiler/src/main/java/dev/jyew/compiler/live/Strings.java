package dev.jyew.compiler.live;

import dev.jyew.compiler.jdk.ClasslibNames;
import dev.jyew.compiler.link.Opcodes;
import dev.jyew.compiler.link.Symbol;
import dev.jyew.compiler.link.Text;
import org.teavm.backend.wasm.generate.strings.WasmGCStringConstant;
import org.teavm.backend.wasm.generate.strings.WasmGCStringProvider;
import org.teavm.backend.wasm.model.WasmGlobal;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;

/** Gives the generator a global for each string. Reading it becomes a call that makes the string when it is first needed. */
final class Strings implements WasmGCStringProvider {
    private final Generator generator;
    private final MethodReference maker;

    /** {@code maker} names the method of {@code LiveRuntime} to call. */
    Strings(Generator generator, String maker) {
        this.generator = generator;
        this.maker = new MethodReference(
                ClasslibNames.LIVE_RUNTIME, maker, ValueType.INTEGER, ValueType.object(String.class.getName()));
    }

    @Override
    public WasmGCStringConstant getStringConstant(String text) {
        WasmGlobal global = new WasmGlobal(
                "",
                generator.layouts.standardClasses.stringClass().getStructure().getNonNullReference());
        bind(global, text);
        return new WasmGCStringConstant(0, global);
    }

    void bind(WasmGlobal global, String text) {
        Symbol function = generator.encoder.symbolOf(generator.methods.forStaticMethod(maker));
        generator.encoder.entities.bindingOf(global).read = out -> out.replaceOpcode(Opcodes.I32_CONST)
                .slot(new Text(text))
                .add(Opcodes.CALL)
                .slot(function)
                .add(Opcodes.REF_AS_NON_NULL);
    }
}
