package dev.jyew.bundler;

import dev.jyew.bundler.site.Content;
import dev.jyew.bundler.site.Site;
import dev.jyew.compiler.CompiledApp;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A finished site, and what a running page needs to know to catch up with it.
 *
 * @param page a digest of all in the page that only loading it again can change, apart from copied files
 * @param styles the markup of each stylesheet that can be swapped, in order
 * @param named the files whose names follow their content, which a page from just before a rebuild may still ask for
 */
public record Bundle(
        Site site,
        Draft draft,
        @Nullable CompiledApp app,
        String page,
        List<String> styles,
        @Nullable String wasmUrl,
        Map<String, Content> named) {}
