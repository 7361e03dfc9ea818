package dev.jyew.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** The content encodings of responses. */
final class Encodings {
    private Encodings() {}

    static boolean isAccepted(String encoding, HttpServletRequest request) {
        return Stream.of(Objects.toString(request.getHeader("Accept-Encoding"), "")
                        .split(","))
                .map(offer -> offer.replace(" ", "").toLowerCase(Locale.ROOT).split(";", 2))
                .anyMatch(
                        offer -> offer[0].equals(encoding) && (offer.length == 1 || !offer[1].matches("q=0(\\.0*)?")));
    }

    static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return packed.toByteArray();
    }
}
