package dev.jyew.bundler.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.bundler.tools.CssMinifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code rel="css"}. Its {@code url()}s and {@code @import}s are not followed. */
record Stylesheet(AssetTag tag) implements Asset {
    @Override
    public Emitted emit(Emitter emitter) throws IOException {
        Path file = tag.file();
        byte[] bytes = emitter.minifies(tag)
                ? CssMinifier.minify(Emitter.text(file)).getBytes(UTF_8)
                : Files.readAllBytes(file);
        return emitter.linked(tag, "stylesheet", file.getFileName().toString(), bytes, List.of(file));
    }

    @Override
    public boolean isStyle() {
        return true;
    }
}
