package dev.jyew.compiler.hot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import dev.jyew.compiler.explain.Reach;
import dev.jyew.compiler.model.LinkedProgram;
import dev.jyew.compiler.model.Options;
import dev.jyew.compiler.model.Origin;
import dev.jyew.compiler.wasm.LineTable;
import dev.jyew.expander.system.Digest;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Caches the last development module on disk, so that the next {@code jyew serve} can show an unchanged app at once.
 * The key is a digest of all the build's inputs. A file with another key, or with a wrong checksum at its end, is
 * ignored.
 */
public record ModuleCache(Path file, String key) {
    private record Header(
            String key,
            SortedMap<String, String> rules,
            Set<String> hostFunctions,
            SortedSet<String> modules,
            Reach reach,
            List<String> names) {}

    /**
     * Computes the key from the app's classes, the options, the fingerprint of the class path ({@code libraries}), and
     * the versions of jyew's jar and of the JDK.
     */
    public static ModuleCache of(Path file, String libraries, Options options, Map<String, byte[]> classes) {
        File tool = new File(URI.create(ModuleCache.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
        StringBuilder all =
                new StringBuilder(libraries + options + Runtime.version() + tool + tool.length() + tool.lastModified());
        new TreeMap<>(classes).forEach((name, bytes) -> all.append(name).append(Digest.of(bytes)));
        return new ModuleCache(file, Digest.of(all.toString()));
    }

    public Optional<LinkedProgram> read() {
        try {
            byte[] whole = Files.readAllBytes(file);
            ByteBuffer in = ByteBuffer.wrap(whole);
            if (in.getLong(whole.length - Long.BYTES) != checksum(whole, whole.length - Long.BYTES)) {
                return Optional.empty();
            }
            Header header = new Gson().fromJson(new String(sized(in), UTF_8), Header.class);
            if (!key.equals(header.key)) {
                return Optional.empty();
            }
            byte[] program = sized(in);
            ByteBuffer rows = ByteBuffer.wrap(sized(in));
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
            return Optional.of(new LinkedProgram(
                    program, header.rules, lines, header.hostFunctions, header.modules, header.reach, Origin.CACHE));
        } catch (IOException | RuntimeException missingOrDamaged) {
            return Optional.empty();
        }
    }

    private static long checksum(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return checksum.getValue();
    }

    private static byte[] sized(ByteBuffer in) {
        int length = in.getInt();
        byte[] bytes = new byte[Objects.checkIndex(length, in.remaining() + 1)];
        in.get(bytes);
        return bytes;
    }

    /** Writes the cache. A failure is ignored, since the cache only saves time. */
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
                key,
                result.rules(),
                result.hostFunctions(),
                result.modules(),
                result.reach(),
                new ArrayList<>(names.keySet()));
        Path part = file.resolveSibling(UUID.randomUUID() + ".part");
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            CRC32 checksum = new CRC32();
            try (DataOutputStream out = new DataOutputStream(
                    new CheckedOutputStream(new BufferedOutputStream(Files.newOutputStream(part)), checksum))) {
                for (byte[] bytes : List.of(new Gson().toJson(header).getBytes(UTF_8), result.bytes(), rows.array())) {
                    out.writeInt(bytes.length);
                    out.write(bytes);
                }
                out.writeLong(checksum.getValue());
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException unwritable) {
            part.toFile().delete();
        }
    }
}
