package dev.jyew.bundler.asset;

import dev.jyew.bundler.site.Content;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** {@code rel="copy-file"}: a file under its own name. */
record CopiedFile(AssetTag tag) implements Asset {
    @Override
    public Emitted emit(Emitter emitter) {
        Path file = tag.file();
        return new Emitted("", Map.of(tag.targetDirectory() + file.getFileName(), Content.of(file)), List.of(file));
    }
}
