package dev.jyew.compiler.teavm;

import dev.jyew.compiler.jdk.IndexChecks;
import dev.jyew.compiler.model.Mode;
import dev.jyew.compiler.model.Options;
import dev.jyew.expander.framework.FrameworkNames;
import org.teavm.backend.wasm.TeaVMWasmGCHost;
import org.teavm.backend.wasm.WasmGCTarget;
import org.teavm.model.MethodReader;
import org.teavm.model.Program;

/**
 * TeaVM's target for WebAssembly GC, with jyew's platform tags and index checks. It repeats the superclass's interface, as a
 * subclass must too, because TeaVM only looks at the interfaces that a class declares directly.
 */
public class WasmTarget extends WasmGCTarget implements TeaVMWasmGCHost {
    private final Options options;
    private final boolean needsHeap;

    public WasmTarget(Options options, boolean needsHeap) {
        this.needsHeap = needsHeap;
        this.options = options;
    }

    /**
     * TeaVM inserts its null checks in this step. A release skips it for the renderer's core classes, to which an
     * app cannot pass null.
     */
    @Override
    public void beforeInlining(Program program, MethodReader method) {
        if (options.mode() != Mode.RELEASE
                || !FrameworkNames.RENDERER_CORE.contains(method.getOwnerName().split("\\$", 2)[0])) {
            super.beforeInlining(program, method);
        }
    }

    @Override
    public void beforeOptimizations(Program program, MethodReader method) {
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
