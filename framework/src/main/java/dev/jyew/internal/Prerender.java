package dev.jyew.internal;

import dev.jyew.Html;
import dev.jyew.internal.dom.Host;
import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.server.Document;
import dev.jyew.internal.server.RenderSettings;
import dev.jyew.internal.server.Rendering;
import dev.jyew.internal.server.ServerHost;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Prerenders a page for the build. The build calls it by reflection from another class loader, so its signature has
 * only JDK types.
 */
public final class Prerender {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private Prerender() {}

    /**
     * Runs {@code main} at an address, and renders what it mounts into the page. {@code placeOf} finds the end of the element
     * that a selector names in a page. Returns the page, and then any warnings.
     */
    public static Map.Entry<String, List<String>> page(
            Runnable main,
            String page,
            String base,
            String url,
            Function<String, byte @Nullable []> files,
            Map<String, String> env,
            BiFunction<String, String, Integer> placeOf) {
        RenderSettings settings = new RenderSettings(url, base, TIMEOUT, null, List.of(), files, env);
        List<Map.Entry<String, Html>> apps = new ArrayList<>();
        Host outer = Platform.install(new ServerHost(settings, (selector, app) -> apps.add(Map.entry(selector, app))));
        try {
            main.run();
        } finally {
            Platform.install(outer);
        }
        String html = page;
        List<String> warnings = new ArrayList<>();
        for (Map.Entry<String, Html> app : apps) {
            Rendering rendering = new Rendering(app.getValue(), settings);
            html = Document.fill(html, placeOf.apply(html, app.getKey()), rendering);
            rendering
                    .redirect()
                    .ifPresent(
                            target -> warnings.add("redirects to " + target + ", which only happens with scripts on"));
            if (rendering.isNotFound()) {
                warnings.add("is not one of the app's routes");
            } else if (!rendering.isComplete()) {
                warnings.add("shows its loading state, as the build cannot get "
                        + (rendering.unanswered().isEmpty()
                                ? "its data in time"
                                : String.join(", ", rendering.unanswered())));
            }
        }
        return Map.entry(html, warnings);
    }
}
