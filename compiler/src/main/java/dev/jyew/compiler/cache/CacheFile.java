package dev.jyew.compiler.cache;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.model.Options;
import dev.jyew.expander.system.Digest;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** A file of byte arrays, which is ignored if it has another key, or a wrong checksum at its end. */
public record CacheFile(Path file, String key) {
    /** The key covers the fingerprint of the project and its class path, the options, jyew's own jars and the JDK. */
    public static CacheFile of(Path file, String projectStamp, Options options) {
        StringBuilder all = new StringBuilder(projectStamp + options + Runtime.version());
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .sorted()
                .map(File::new)
                .forEach(jar -> all.append(jar).append(jar.length()).append(jar.lastModified()));
        return new CacheFile(file, Digest.of(all.toString()));
    }

    <T> Optional<T> read(Function<List<byte[]>, T> decode) {
        try {
            byte[] whole = Files.readAllBytes(file);
            int end = whole.length - Long.BYTES;
            CRC32 checksum = new CRC32();
            checksum.update(whole, 0, end);
            ByteBuffer in = ByteBuffer.wrap(whole);
            if (in.getLong(end) != checksum.getValue() || !key.equals(new String(sized(in), UTF_8))) {
                return Optional.empty();
            }
            List<byte[]> parts = new ArrayList<>();
            while (in.position() < end) {
                parts.add(sized(in));
            }
            return Optional.of(decode.apply(parts));
        } catch (IOException | RuntimeException missingOrDamaged) {
            return Optional.empty();
        }
    }

    private static byte[] sized(ByteBuffer in) {
        int length = in.getInt();
        byte[] bytes = new byte[Objects.checkIndex(length, in.remaining() + 1)];
        in.get(bytes);
        return bytes;
    }

    /** A failure is ignored, since a cache only saves time. */
    void write(List<byte[]> parts) {
        Path part = file.resolveSibling(file.getFileName() + ".part");
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            CRC32 checksum = new CRC32();
            try (DataOutputStream out = new DataOutputStream(
                    new CheckedOutputStream(new BufferedOutputStream(Files.newOutputStream(part)), checksum))) {
                for (byte[] bytes : Stream.concat(Stream.of(key.getBytes(UTF_8)), parts.stream())
                        .toList()) {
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
