package dev.jyew.expander.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;

/** Computes short digests that identify content. */
public final class Digest {
    private Digest() {}

    public static MessageDigest start(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException error) {
            throw new IllegalStateException("Every JDK has " + algorithm, error);
        }
    }

    /**
     * Returns sixteen hexadecimal digits, made of a CRC32 and a CRC32C. Both are hardware-accelerated, whereas the
     * SHA-256 of a module would take a sixth of a rebuild's time.
     */
    public static String of(byte[] content) {
        Checksum first = new CRC32();
        Checksum second = new CRC32C();
        first.update(content);
        second.update(content);
        return print(first, second);
    }

    /** The same as for the file's bytes. */
    public static String of(Path file) throws IOException {
        Checksum first = new CRC32();
        Checksum second = new CRC32C();
        try (InputStream in =
                new CheckedInputStream(new CheckedInputStream(Files.newInputStream(file), first), second)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return print(first, second);
    }

    private static String print(Checksum first, Checksum second) {
        return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
    }

    /**
     * Returns the first sixteen hexadecimal digits of the text's SHA-256, so that a shorter prefix is a good digest
     * too.
     */
    public static String of(String content) {
        return HexFormat.of().formatHex(start("SHA-256").digest(content.getBytes(UTF_8)), 0, 8);
    }
}
