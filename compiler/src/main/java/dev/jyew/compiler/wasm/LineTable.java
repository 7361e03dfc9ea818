package dev.jyew.compiler.wasm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.debug.sourcemap.SourceMapBuilder;
import org.teavm.model.MethodReference;

/** Which method and line each address of a module belongs to. It serves both stack traces and the source map. */
public final class LineTable {

    /**
     * The source position of the code that starts at {@code address}. {@code file} is relative to a source root, or
     * null if the code has no source.
     */
    public record Frame(
            int address,
            String className,
            String method,
            @Nullable String file,
            int line) {
        @Override
        public String toString() {
            return className + "." + method + "("
                    + Objects.toString(file, "Unknown Source").replaceAll(".*/", "") + ":" + line + ")";
        }
    }

    private final ArrayList<Frame> frames = new ArrayList<>();

    /** Fills the table when it is first needed, which for most builds is never. */
    private @Nullable Consumer<List<Frame>> filling;

    public static LineTable lazy(Consumer<List<Frame>> fill) {
        LineTable table = new LineTable();
        table.filling = fill;
        return table;
    }

    public synchronized List<Frame> frames() {
        if (filling != null) {
            filling.accept(frames);
            filling = null;
        }
        return frames;
    }

    /** The table of a module whose functions start at {@code addresses}. Those without a source have no lines. */
    public static LineTable of(@Nullable MethodLines[] functions, int[] addresses) {
        return lazy(frames -> {
            for (int i = 0; i < functions.length; i++) {
                MethodLines lines = functions[i];
                for (int at = 0; lines != null && at < lines.changes().length; at += 2) {
                    int line = lines.changes()[at + 1];
                    frames.add(new Frame(
                            addresses[i] + lines.changes()[at],
                            lines.className(),
                            lines.method(),
                            line == 0 ? null : lines.file(),
                            line));
                }
            }
        });
    }

    /**
     * Returns a recorder that fills this table. It extends {@code SourceMapBuilder} because TeaVM reports lines only to
     * that class. Library code that is inlined into a class that {@code isOwn} counts as the line that calls it.
     */
    public SourceMapBuilder recorder(Predicate<String> isOwn) {
        return new SourceMapBuilder() {
            private final Deque<MethodReference> methods = new ArrayDeque<>();

            /** For each of {@link #methods}, where it is called from. */
            private final Deque<Frame> callers = new ArrayDeque<>();

            private Frame current = new Frame(0, "", "", null, 0);
            private int address;

            @Override
            public void advance(int position) {
                address = position;
            }

            @Override
            public void location(@Nullable String file, int line) {
                MethodReference method = methods.peek();
                current = method == null
                        ? new Frame(address, "", "", null, 0)
                        : new Frame(address, method.getClassName(), method.getName(), file, line);
                Frame shown = methods.size() < 2 || (file != null && isOwn.test(current.className))
                        ? current
                        : callers.stream()
                                .filter(caller -> isOwn.test(caller.className))
                                .findFirst()
                                .orElse(current);
                if (!frames.isEmpty() && frames.get(frames.size() - 1).address() == address) {
                    frames.remove(frames.size() - 1);
                }
                frames.add(new Frame(address, shown.className, shown.method, shown.file, shown.line));
            }

            @Override
            public void emptyLocation() {
                location(null, 0);
            }

            @Override
            public void start(MethodReference method) {
                methods.push(method);
                callers.push(current);
            }

            @Override
            public void end() {
                methods.pop();
                callers.pop();
                emptyLocation();
            }
        };
    }

    public LineTable finish() {
        frames.trimToSize();
        return this;
    }

    /** The frame at an address from a browser's stack trace, if the code there has a source. */
    public Optional<Frame> at(int address) {
        int found = Collections.binarySearch(
                frames(), new Frame(address, "", "", null, 0), Comparator.comparingInt(Frame::address));
        int index = found >= 0 ? found : -found - 2;
        return index < 0 ? Optional.empty() : Optional.of(frames.get(index)).filter(frame -> frame.file() != null);
    }
}
