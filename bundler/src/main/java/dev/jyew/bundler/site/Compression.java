package dev.jyew.bundler.site;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Compresses a site's files ahead of time, for a host that sends {@code app.js.br} when it is asked for {@code app.js}. */
public final class Compression {
    /** Brotli's best setting takes seconds for each megabyte. */
    private static final int MAX_BYTES = 16 << 20;

    private static final Pattern ALREADY_COMPRESSED =
            Pattern.compile("(?i).*\\.(png|jpe?g|gif|webp|avif|woff2?|mp[34]|m4a|ogg|webm|pdf|zip|gz|br|zst)");

    private Compression() {}

    public static boolean suits(String name, long size) {
        return size <= MAX_BYTES && !ALREADY_COMPRESSED.matcher(name).matches();
    }

    /** Whether Brotli can run here. It needs a native library, which some processors lack. */
    public static boolean hasBrotli() {
        return Brotli4jLoader.isAvailable();
    }

    public static byte[] brotli(byte[] bytes) throws IOException {
        return Encoder.compress(bytes);
    }

    public static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    /**
     * Returns the site with a {@code .gz} and a {@code .br} beside each file that they make smaller, unless it has a file of that
     * name already. Pages with a nonce are not compressed, since the host has to fill that in.
     */
    public static Site addTo(Site site, boolean hasNonce) throws IOException {
        Map<String, Content> added = new HashMap<>();
        for (Map.Entry<String, Content> file : site.files().entrySet()) {
            if (suits(file.getKey(), file.getValue().size())
                    && !(hasNonce && file.getKey().endsWith(".html"))) {
                byte[] bytes = file.getValue().bytes();
                Map.of(".gz", gzip(bytes), ".br", hasBrotli() ? brotli(bytes) : bytes)
                        .forEach((ending, packed) -> {
                            if (packed.length < bytes.length) {
                                added.put(file.getKey() + ending, Content.of(packed));
                            }
                        });
            }
        }
        return new Site(Stream.concat(site.layers().stream(), Stream.of(added)).toList());
    }
}
