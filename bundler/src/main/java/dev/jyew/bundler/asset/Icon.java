package dev.jyew.bundler.asset;

import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import java.nio.file.Path;

/** {@code rel="icon"}. */
record Icon(AssetTag tag) implements Asset {
    @Override
    public Emitted emit(Emitter emitter) throws IOException {
        Path file = tag.file();
        return emitter.linked(tag, "icon", file.getFileName().toString(), Files.readAllBytes(file), List.of(file));
    }
}
