package dev.jyew.devserver.http;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Types by file ending. The system's own table differs from machine to machine, and often lacks wasm. */
final class MediaTypes {
    private static final Map<String, String> TYPES = new HashMap<>();

    static {
        for (String entry :
                ("html,htm=text/html js,mjs=text/javascript css=text/css txt=text/plain md=text/markdown csv=text/csv vtt=text/vtt"
                                + " json,map=application/json webmanifest=application/manifest+json wasm=application/wasm xml=application/xml"
                                + " pdf=application/pdf zip=application/zip svg=image/svg+xml png=image/png jpg,jpeg=image/jpeg gif=image/gif"
                                + " webp=image/webp avif=image/avif ico=image/x-icon woff=font/woff woff2=font/woff2 ttf=font/ttf otf=font/otf"
                                + " mp3=audio/mpeg wav=audio/wav ogg=audio/ogg m4a=audio/mp4 mp4=video/mp4 webm=video/webm")
                        .split(" ")) {
            String[] parts = entry.split("=");
            for (String ending : parts[0].split(",")) {
                TYPES.put(ending, parts[1].startsWith("text/") ? parts[1] + "; charset=utf-8" : parts[1]);
            }
        }
    }

    private MediaTypes() {}

    static String of(String name) {
        return TYPES.getOrDefault(
                name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT), "application/octet-stream");
    }
}
