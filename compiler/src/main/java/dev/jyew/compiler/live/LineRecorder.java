package dev.jyew.compiler.live;

import dev.jyew.compiler.wasm.MethodLines;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.debug.DebugLines;
import org.teavm.model.MethodReference;

/** Collects the source lines of one function while TeaVM's renderer writes it. */
final class LineRecorder implements DebugLines {
    private int[] changes = new int[16];
    private int count;
    private int offset;
    private @Nullable String file;

    @Override
    public void advance(int position) {
        offset = position;
    }

    @Override
    public void location(@Nullable String name, int line) {
        file = file == null ? name : file;
        if (count > 0 && changes[count - 2] == offset) {
            count -= 2;
        } else if (count == changes.length) {
            changes = Arrays.copyOf(changes, 2 * count);
        }
        changes[count++] = offset;
        changes[count++] = name == null ? 0 : Math.max(0, line);
    }

    @Override
    public void emptyLocation() {
        location(null, 0);
    }

    /** This and the next mark inlined code, and nothing is inlined here. */
    @Override
    public void start(MethodReference method) {}

    @Override
    public void end() {}

    /** {@code size} is that of the function's code. Returns null if none of it has a source. */
    @Nullable
    MethodLines finish(MethodReference method, int size) {
        advance(size);
        emptyLocation();
        return file == null
                ? null
                : new MethodLines(method.getClassName(), method.getName(), file, Arrays.copyOf(changes, count));
    }
}
