package dev.jyew.compiler.teavm;

import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.wasm.Imports;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.WasmGCTarget;
import org.teavm.backend.wasm.debug.sourcemap.SourceMapBuilder;
import org.teavm.backend.wasm.intrinsics.WasmGCCodeGenContext;
import org.teavm.vm.TeaVMTarget;

/** Compiles to WebAssembly GC. */
final class WasmBackend implements Backend {
    private final WasmGCTarget target;

    /** After the build, TeaVM's generator, which knows where everything in the module is. */
    @Nullable
    WasmGCCodeGenContext generator;

    WasmBackend(Options options, SourceMapBuilder lines, boolean needsHeap) {
        target = new WasmTarget(options, needsHeap);
        // Without this, a null dereference is a trap that no catch block sees.
        target.setStrict(true);
        target.contributeToCodeGen((context, registry) -> generator = context);
        target.setObfuscated(options.mode() == Mode.RELEASE);
        target.setSourceMapBuilder(lines);
    }

    @Override
    public TeaVMTarget target() {
        return target;
    }

    @Override
    public byte[] finish(byte[] output) {
        return output;
    }

    @Override
    public Set<String> hostFunctions(byte[] program) {
        return Imports.hostFunctions(program);
    }

    @Override
    public SortedSet<String> modules(byte[] program) {
        return Imports.modules(program);
    }
}
