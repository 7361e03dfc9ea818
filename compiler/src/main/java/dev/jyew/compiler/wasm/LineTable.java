package dev.jyew.compiler.wasm;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import dev.jyew.expander.report.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.backend.wasm.debug.sourcemap.SourceMapBuilder;
import org.teavm.model.MethodReference;

/** Which method and line each address of a module belongs to. It serves both stack traces and the source map. */
public final class LineTable {
    private static final String BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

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
     * that class.
     */
    public SourceMapBuilder recorder() {
        return new SourceMapBuilder() {
            private final Deque<MethodReference> methods = new ArrayDeque<>();
            private int address;

            @Override
            public void advance(int position) {
                address = position;
            }

            @Override
            public void location(@Nullable String file, int line) {
                MethodReference method = methods.peek();
                if (!frames.isEmpty() && frames.get(frames.size() - 1).address() == address) {
                    frames.remove(frames.size() - 1);
                }
                frames.add(
                        method == null
                                ? new Frame(address, "", "", null, 0)
                                : new Frame(address, method.getClassName(), method.getName(), file, line));
            }

            @Override
            public void emptyLocation() {
                location(null, 0);
            }

            @Override
            public void start(MethodReference method) {
                methods.push(method);
            }

            @Override
            public void end() {
                methods.pop();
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

    /** A source map of the app's own code, with its text inside. The debugger steps over everything else. */
    public String sourceMap(Function<String, @Nullable SourceText> sourceOf) {
        Map<SourceText, Integer> indexes = new LinkedHashMap<>();
        List<String> names = new ArrayList<>();
        StringJoiner mappings = new StringJoiner(",");
        int[] last = new int[3];
        boolean inside = false;
        for (Frame frame : frames()) {
            SourceText source = frame.file() == null || frame.line() <= 0 ? null : sourceOf.apply(frame.className());
            if (source != null && indexes.putIfAbsent(source, indexes.size()) == null) {
                names.add(frame.file());
            }
            if (source != null) {
                mappings.add(delta(last, 0, frame.address()) + delta(last, 1, requireNonNull(indexes.get(source)))
                        + delta(last, 2, frame.line() - 1) + "A");
            } else if (inside) {
                mappings.add(delta(last, 0, frame.address()));
            }
            inside = source != null;
        }
        return new Gson()
                .toJson(new TreeMap<>(Map.of(
                        "version",
                        3,
                        "sources",
                        names,
                        "names",
                        List.of(),
                        "mappings",
                        mappings.toString(),
                        "sourcesContent",
                        indexes.keySet().stream().map(SourceText::text).toList())));
    }

    /** Encodes the difference from {@code last[index]} as a source map's Base64 VLQ, and stores the new value there. */
    private static String delta(int[] last, int index, int value) {
        int change = value - last[index];
        last[index] = value;
        StringBuilder digits = new StringBuilder();
        int rest = change < 0 ? (-change << 1) | 1 : change << 1;
        do {
            digits.append(BASE64.charAt((rest & 31) | (rest > 31 ? 32 : 0)));
            rest >>>= 5;
        } while (rest > 0);
        return digits.toString();
    }
}
