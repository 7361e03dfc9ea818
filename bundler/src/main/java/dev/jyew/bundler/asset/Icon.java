package dev.jyew.bundler.asset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code rel="icon"}. */
record Icon(AssetTag tag) implements Asset {
    @Override
    public Emitted emit(Emitter emitter) throws IOException {
        Path file = tag.file();
        return emitter.linked(tag, "icon", file.getFileName().toString(), Files.readAllBytes(file), List.of(file));
    }
}
