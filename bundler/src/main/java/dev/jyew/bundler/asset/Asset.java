package dev.jyew.bundler.asset;

import dev.jyew.expander.report.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Something that index.html asks the build for. */
public sealed interface Asset
        permits Stylesheet, SassSheet, TailwindSheet, Icon, Inline, CopiedFile, CopiedDirectory, Script {
    List<String> KINDS = List.of(
            "java",
            "rust",
            "css",
            "scss",
            "sass",
            "tailwind-css",
            "tailwind-css-extra",
            "icon",
            "inline",
            "copy-file",
            "copy-dir");

    /** Makes the asset's files, and the markup that takes the place of its tag. */
    Emitted emit(Emitter emitter) throws IOException;

    AssetTag tag();

    /** Whether this is a stylesheet, which an open page can swap without reloading. */
    default boolean isStyle() {
        return false;
    }

    /** Whether the output also depends on the Java sources, which are not listed among this asset's inputs. */
    default boolean readsSources() {
        return false;
    }

    /** {@code module} is the directory of the page's app. */
    static Asset of(AssetTag tag, Path module) {
        return switch (tag.kind()) {
            case "script" -> new Script(tag);
            case "css" -> new Stylesheet(tag);
            case "scss", "sass" -> new SassSheet(tag);
            case "tailwind-css", "tailwind-css-extra" -> new TailwindSheet(tag, module);
            case "icon" -> new Icon(tag);
            case "inline" -> new Inline(tag);
            case "copy-file" -> new CopiedFile(tag);
            case "copy-dir" -> new CopiedDirectory(tag);
            default ->
                throw tag.failure(
                        tag.kind().isEmpty()
                                ? "This data-trunk link has no `rel`."
                                : "There is no asset kind called `" + tag.kind() + "`.",
                        tag.kind().equals("stylesheet")
                                ? "Did you mean `css`?"
                                : Spelling.hint(tag.kind(), KINDS, "Use one of " + String.join(", ", KINDS) + "."));
        };
    }
}
