package dev.jyew.compiler.teavm;

import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodHolder;
import org.teavm.vm.TeaVM;

/**
 * Leaves TeaVM's heap for direct buffers out of a release, since few apps allocate from it. This removes its exports,
 * which are for Emscripten modules that jyew's loader does not link; the class library's patch skips its set-up.
 */
final class BufferHeap implements ClassHolderTransformer {
    /** The platform tag that tells the class library to skip setting up the heap. */
    static final String UNUSED_TAG = "jyew-no-heap";

    private static final String HEAP = "org.teavm.runtime.heap.Heap";
    private static final String EXPORT = "org.teavm.interop.Export";

    /** Whether a module that was built without the heap turns out to need it. */
    static boolean isUsed(TeaVM vm) {
        return vm.getDependencyInfo().getReachableMethods().stream()
                .anyMatch(method ->
                        method.getClassName().equals(HEAP) && !method.getName().matches("init|<clinit>"));
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (type.getName().equals(HEAP)) {
            type.getMethods().stream()
                    .map(MethodHolder::getAnnotations)
                    .filter(marks -> marks.get(EXPORT) != null)
                    .forEach(marks -> marks.remove(EXPORT));
        }
    }
}
