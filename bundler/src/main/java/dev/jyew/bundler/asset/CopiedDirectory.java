package dev.jyew.bundler.asset;

import dev.jyew.bundler.site.Content;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code rel="copy-dir"}: a directory under its own name, or under its target path instead. Links are followed. */
record CopiedDirectory(AssetTag tag) implements Asset {
    @Override
    public Emitted emit(Emitter emitter) throws IOException {
        Path directory = tag.path("href", true);
        String target = tag.has("data-target-path") ? tag.targetDirectory() : directory.getFileName() + "/";
        if (FileTree.real(emitter.config.dist()).startsWith(directory.toRealPath())) {
            throw tag.failure(
                    "This directory holds dist, so the site would be copied into itself.",
                    "Copy a directory that has only assets.");
        }
        Map<String, Content> files = new HashMap<>();
        try {
            FileTree.list(directory, true).forEach((name, file) -> files.put(target + name, Content.of(file)));
        } catch (FileSystemLoopException loop) {
            throw tag.failure(
                    "The link " + loop.getFile()
                            + " leads back to a directory above it, so copying would loop for ever.",
                    "Remove the link, or move it out of the copied directory.");
        }
        return new Emitted("", files, List.of(directory));
    }
}
