package dev.jyew.bundler.asset;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import dev.jyew.bundler.tools.Esbuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code <script data-trunk src>}. A module that imports an npm package is bundled; other imports are not followed. */
record Script(AssetTag tag) implements Asset {
    private static final Pattern PACKAGE_IMPORT =
            Pattern.compile("(?m)^\\s*(?:import|(?:import|export)\\b[^;\"'()]*?\\bfrom)\\s*[\"']([@\\w][^\"':]*)[\"']");

    @Override
    public Emitted emit(Emitter emitter) throws IOException {
        Path file = tag.file();
        String name = file.getFileName().toString();
        Matcher wanted =
                PACKAGE_IMPORT.matcher("module".equals(tag.attributes().get("type")) ? Emitter.text(file) : "");
        if (wanted.find() && !emitter.pageHasImportMap()) {
            Esbuild.Bundled bundled = Esbuild.require(emitter.config, wanted.group(1), tag.span())
                    .bundle("import " + new Gson().toJson(file.toString()), tag.span(), false);
            return emitter.script(tag, name, bundled.script(), bundled.inputs())
                    .and(emitter.companionSheet(tag, name + ".css", bundled.css()));
        }
        byte[] bytes = emitter.minifies(tag)
                ? emitter.minifiedScript(Emitter.text(file), tag.span()).getBytes(UTF_8)
                : Files.readAllBytes(file);
        return emitter.script(tag, name, bytes, List.of(file));
    }
}
