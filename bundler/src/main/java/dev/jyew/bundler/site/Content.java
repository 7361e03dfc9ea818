package dev.jyew.bundler.site;

import dev.jyew.expander.system.Digest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bytes of one file of a site: in memory, or still in the file that they are copied from. */
public abstract class Content {
    private static final long MAX_READ_BYTES = 8 << 20;

    private Content() {}

    public abstract InputStream open() throws IOException;

    public abstract long size() throws IOException;

    /** Differs whenever the bytes do. */
    public abstract String digest() throws IOException;

    /** As {@link #digest}, but a large file goes by its size and time, and so is not read. */
    public String version() throws IOException {
        return digest();
    }

    public byte[] bytes() throws IOException {
        try (InputStream in = open()) {
            return in.readAllBytes();
        }
    }

    public static Content of(byte[] bytes) {
        return lazy(() -> bytes);
    }

    /** Bytes that are only made if someone asks for them. */
    public static Content lazy(Supplier<byte[]> make) {
        return new Content() {
            private byte @Nullable [] made;
            private @Nullable String digest;

            @Override
            public synchronized byte[] bytes() {
                if (made == null) {
                    made = make.get();
                }
                return made;
            }

            @Override
            public InputStream open() {
                return new ByteArrayInputStream(bytes());
            }

            @Override
            public long size() {
                return bytes().length;
            }

            @Override
            public synchronized String digest() {
                if (digest == null) {
                    digest = Digest.of(bytes());
                }
                return digest;
            }
        };
    }

    public static Content of(Path file) {
        return new Content() {
            private String digestedAt = "";
            private String digest = "";

            @Override
            public InputStream open() throws IOException {
                return Files.newInputStream(file);
            }

            @Override
            public long size() throws IOException {
                return Files.size(file);
            }

            @Override
            public String version() throws IOException {
                return size() > MAX_READ_BYTES ? stamp() : digest();
            }

            private String stamp() throws IOException {
                return size() + " " + Files.getLastModifiedTime(file);
            }

            @Override
            public synchronized String digest() throws IOException {
                String version = stamp();
                if (!version.equals(digestedAt)) {
                    digest = Digest.of(file);
                    digestedAt = version;
                }
                return digest;
            }
        };
    }
}
