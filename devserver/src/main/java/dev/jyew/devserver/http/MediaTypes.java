package dev.jyew.devserver.http;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;

/** Media types by file extension. The system's own table differs from machine to machine, and often lacks wasm. */
final class MediaTypes {
    private static final Map<String, String> TYPES = Map.ofEntries(
            entry("html", "text/html"),
            entry("htm", "text/html"),
            entry("js", "text/javascript"),
            entry("mjs", "text/javascript"),
            entry("css", "text/css"),
            entry("txt", "text/plain"),
            entry("md", "text/markdown"),
            entry("csv", "text/csv"),
            entry("vtt", "text/vtt"),
            entry("json", "application/json"),
            entry("map", "application/json"),
            entry("webmanifest", "application/manifest+json"),
            entry("wasm", "application/wasm"),
            entry("xml", "application/xml"),
            entry("pdf", "application/pdf"),
            entry("zip", "application/zip"),
            entry("svg", "image/svg+xml"),
            entry("png", "image/png"),
            entry("jpg", "image/jpeg"),
            entry("jpeg", "image/jpeg"),
            entry("gif", "image/gif"),
            entry("webp", "image/webp"),
            entry("avif", "image/avif"),
            entry("ico", "image/x-icon"),
            entry("woff", "font/woff"),
            entry("woff2", "font/woff2"),
            entry("ttf", "font/ttf"),
            entry("otf", "font/otf"),
            entry("mp3", "audio/mpeg"),
            entry("wav", "audio/wav"),
            entry("ogg", "audio/ogg"),
            entry("m4a", "audio/mp4"),
            entry("mp4", "video/mp4"),
            entry("webm", "video/webm"));

    private MediaTypes() {}

    static String of(String name) {
        String type = TYPES.getOrDefault(
                name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT), "application/octet-stream");
        return type.startsWith("text/") ? type + "; charset=utf-8" : type;
    }
}
