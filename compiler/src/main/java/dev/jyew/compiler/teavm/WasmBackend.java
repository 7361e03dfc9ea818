package dev.jyew.compiler.teavm;

import dev.jyew.compiler.jdk.IndexChecks;
import dev.jyew.compiler.jso.JsBodies;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.wasm.LineTable;
import dev.jyew.compiler.wasm.WasmFile;
import dev.jyew.expander.framework.FrameworkNames;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.TeaVMWasmGCHost;
import org.teavm.backend.wasm.WasmGCTarget;
import org.teavm.backend.wasm.intrinsics.WasmGCCodeGenContext;
import org.teavm.model.MethodReader;
import org.teavm.vm.TeaVMTarget;

/** Compiles to WebAssembly GC. */
final class WasmBackend implements Backend {
    private final WasmGCTarget target;

    /** After the build, TeaVM's generator, which knows where everything in the module is. */
    @Nullable
    WasmGCCodeGenContext generator;

    WasmBackend(Options options, LineTable lines, boolean needsHeap) {
        target = new TaggedTarget(options, needsHeap);
        // Without this, a null dereference is a trap that no catch block sees.
        target.setStrict(true);
        target.contributeToCodeGen((context, registry) -> generator = context);
        target.setObfuscated(options.mode() == Mode.RELEASE);
        if (options.mode() != Mode.RELEASE) {
            target.setSourceMapBuilder(lines.recorder());
        }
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
        return WasmFile.imports(program).stream()
                .filter(each -> each.module().equals("jyew"))
                .map(WasmFile.Import::name)
                .collect(Collectors.toSet());
    }

    @Override
    public SortedSet<String> modules(byte[] program) {
        return WasmFile.imports(program).stream()
                .filter(each -> each.isGlobal() && !each.module().equals("teavmMemory"))
                .map(WasmFile.Import::module)
                .flatMap(JsBodies::modulesOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * Adds jyew's platform tags and index checks. It repeats the superclass's interface, because TeaVM only looks at
     * the interfaces that a class declares directly.
     */
    private static final class TaggedTarget extends WasmGCTarget implements TeaVMWasmGCHost {
        private final Options options;
        private final boolean needsHeap;

        TaggedTarget(Options options, boolean needsHeap) {
            this.needsHeap = needsHeap;
            this.options = options;
        }

        /**
         * TeaVM inserts its null checks in this step. A release skips it for the renderer's core classes, to which an
         * app cannot pass null.
         */
        @Override
        public void beforeInlining(org.teavm.model.Program program, MethodReader method) {
            if (options.mode() != Mode.RELEASE
                    || !FrameworkNames.RENDERER_CORE.contains(
                            method.getOwnerName().split("\\$", 2)[0])) {
                super.beforeInlining(program, method);
            }
        }

        @Override
        public void beforeOptimizations(org.teavm.model.Program program, MethodReader method) {
            super.beforeOptimizations(program, method);
            IndexChecks.replace(program);
        }

        @Override
        public String[] getPlatformTags() {
            return needsHeap
                    ? options.tags(super.getPlatformTags())
                    : options.tags(super.getPlatformTags(), BufferHeap.UNUSED_TAG);
        }
    }
}
