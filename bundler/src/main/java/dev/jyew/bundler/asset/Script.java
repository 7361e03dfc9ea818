package dev.jyew.bundler.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code <script data-trunk src>}. Its imports are not followed. */
record Script(AssetTag tag) implements Asset {
    @Override
    public Emitted emit(Emitter emitter) throws IOException {
        Path file = tag.file();
        byte[] bytes = emitter.minifies(tag)
                ? emitter.minifiedScript(Emitter.text(file), tag.span()).getBytes(UTF_8)
                : Files.readAllBytes(file);
        return emitter.linked(tag, "script", file.getFileName().toString(), bytes, List.of(file));
    }
}
