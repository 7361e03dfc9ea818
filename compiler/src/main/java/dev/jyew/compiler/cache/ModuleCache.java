package dev.jyew.compiler.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.jyew.compiler.explain.Reach;
import dev.jyew.compiler.model.LinkedProgram;
import dev.jyew.compiler.model.Origin;
import dev.jyew.compiler.wasm.LineTable;
import dev.jyew.expander.system.Digest;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Keeps the module of one version of an app's classes. */
public record ModuleCache(CacheFile file) {
    private record Header(
            SortedMap<String, String> rules,
            Set<String> hostFunctions,
            SortedSet<String> modules,
            String script,
            Reach reach,
            List<String> names) {}

    public static ModuleCache of(CacheFile file, Map<String, byte[]> classes) {
        StringBuilder all = new StringBuilder(file.key());
        new TreeMap<>(classes).forEach((name, bytes) -> all.append(name).append(Digest.of(bytes)));
        return new ModuleCache(new CacheFile(file.file(), Digest.of(all.toString())));
    }

    public Optional<LinkedProgram> read() {
        return file.read(parts -> {
            Header header = new Gson().fromJson(new String(parts.get(0), UTF_8), Header.class);
            ByteBuffer rows = ByteBuffer.wrap(parts.get(2));
            LineTable lines = LineTable.lazy(frames -> {
                while (rows.hasRemaining()) {
                    frames.add(new LineTable.Frame(
                            rows.getInt(),
                            header.names.get(rows.getInt()),
                            header.names.get(rows.getInt()),
                            header.names.get(rows.getInt()),
                            rows.getInt()));
                }
            });
            return new LinkedProgram(
                    parts.get(1),
                    header.rules,
                    lines,
                    header.hostFunctions,
                    header.modules,
                    header.script,
                    header.reach,
                    Origin.CACHE);
        });
    }

    public void write(LinkedProgram result) {
        Map<@Nullable String, Integer> names = new LinkedHashMap<>();
        List<LineTable.Frame> frames = result.lines().frames();
        ByteBuffer rows = ByteBuffer.allocate(frames.size() * 5 * Integer.BYTES);
        for (LineTable.Frame frame : frames) {
            rows.putInt(frame.address());
            for (String name : new String[] {frame.className(), frame.method(), frame.file()}) {
                rows.putInt(names.computeIfAbsent(name, unused -> names.size()));
            }
            rows.putInt(frame.line());
        }
        Header header = new Header(
                result.rules(),
                result.hostFunctions(),
                result.modules(),
                result.script(),
                result.reach(),
                new ArrayList<>(names.keySet()));
        file.write(List.of(new Gson().toJson(header).getBytes(UTF_8), result.bytes(), rows.array()));
    }
}
