package dev.jyew.compiler.wasm;

import java.util.stream.IntStream;
import org.teavm.model.*;
import org.teavm.model.instructions.ExitInstruction;
import org.teavm.vm.TeaVM;

/** Empties the parts of TeaVM's runtime that every module would carry and a release has no use for. */
final class ReleaseTrim implements ClassHolderTransformer {
    private static final String HEAP = "org.teavm.runtime.heap.Heap";

    private static final String EXPORT = "org.teavm.interop.Export";

    private final boolean keepsHeap;

    /** TeaVM always sets up its heap for direct buffers, although few apps allocate from it. */
    ReleaseTrim(boolean keepsHeap) {
        this.keepsHeap = keepsHeap;
    }

    /** Whether a module that was built without the heap turns out to need it. */
    static boolean usesHeap(TeaVM vm) {
        return vm.getDependencyInfo().getReachableMethods().stream()
                .anyMatch(method ->
                        method.getClassName().equals(HEAP) && !method.getName().matches("init|<clinit>"));
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        // With no names or lines in the module, a stack trace would be bare addresses.
        String emptied = type.getName().equals("java.lang.Throwable")
                ? "fillInStackTrace"
                : type.getName().equals(HEAP) && !keepsHeap ? "init" : "";
        for (MethodHolder method : type.getMethods()) {
            if (emptied.equals("init") && method.getAnnotations().get(EXPORT) != null) {
                // Exported for Emscripten modules, which jyew's loader does not link.
                method.getAnnotations().remove(EXPORT);
            }
            if (method.getName().equals(emptied)) {
                Program program = new Program();
                IntStream.rangeClosed(0, method.parameterCount()).forEach(i -> program.createVariable());
                ExitInstruction exit = new ExitInstruction();
                exit.setValueToReturn(method.getResultType() == ValueType.VOID ? null : program.variableAt(0));
                program.createBasicBlock().add(exit);
                method.setProgram(program);
            }
        }
    }
}
