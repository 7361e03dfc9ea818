package dev.jyew.compiler.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Names for content. */
public final class Digest {
    private Digest() {}

    public static MessageDigest start(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException error) {
            throw new IllegalStateException("Every JDK has " + algorithm, error);
        }
    }

    /** Sixteen hexadecimal digits. */
    public static String of(byte[] content) {
        return finish(start("SHA-256"), content);
    }

    public static String of(String content) {
        return of(content.getBytes(UTF_8));
    }

    public static String of(Path file) throws IOException {
        MessageDigest digest = start("SHA-256");
        try (InputStream in = new java.security.DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return finish(digest, new byte[0]);
    }

    private static String finish(MessageDigest digest, byte[] rest) {
        return HexFormat.of().formatHex(digest.digest(rest), 0, 8);
    }
}
