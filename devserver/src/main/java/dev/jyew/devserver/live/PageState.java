package dev.jyew.devserver.live;

import dev.jyew.bundler.Bundle;
import dev.jyew.compiler.hot.AppSchema;
import dev.jyew.expander.expand.Outline;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the client in a page is sent, as JSON. It is the whole state and not a change to it, so a page that connects late
 * or misses a message still ends up right.
 *
 * @param page changes when the page must load again. There is none until a build has passed.
 * @param styles the markup of each stylesheet
 */
record PageState(
        String type,
        @Nullable String page,
        List<String> styles,
        @Nullable Module module,
        @Nullable List<Problem> errors) {
    /**
     * The app's program.
     *
     * @param id changes when a running program must be swapped for the one at {@code url}
     * @param skeletons those that have been edited since the first program with this id, by their templates' ids
     */
    record Module(String id, String url, Map<String, Outline.Skeleton> skeletons, AppSchema schema) {}

    PageState(@Nullable Bundle site, @Nullable Module module, @Nullable List<Problem> errors) {
        this(
                "state",
                site == null ? null : site.pageDigest(),
                site == null ? List.of() : site.styles(),
                module,
                errors);
    }

    /** All that an open page acts on. A new URL for a program with the same id only matters to a page that loads. */
    List<@Nullable Object> forOpenPages() {
        return Arrays.asList(page, styles, module == null ? null : List.of(module.id(), module.skeletons()), errors);
    }
}
