package dev.jyew.devserver.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jyew.bundler.config.ServeConfig;
import dev.jyew.bundler.site.Content;
import dev.jyew.devserver.live.LiveSite;
import dev.jyew.devserver.live.Snapshot;
import io.javalin.http.Context;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.ByteRange;
import org.eclipse.jetty.util.IO;

/** Answers with the site's files. A path is looked up in the site's table, so nothing else on the disk can be reached. */
final class SiteFiles {
    /** Any other Range header, such as one with several ranges, is ignored and gets the whole file. */
    private static final Pattern SINGLE_RANGE = Pattern.compile("bytes=(\\d{1,18}-\\d{0,18}|-\\d{1,18})");

    private final Supplier<ServeConfig> configs;
    private final LiveSite site;

    SiteFiles(Supplier<ServeConfig> configs, LiveSite site) {
        this.configs = configs;
        this.site = site;
    }

    private static String decode(String rawPath) {
        return URLDecoder.decode(rawPath.replace("+", "%2B"), UTF_8);
    }

    /** Whether the site has a file at this path. It waits for the first build. */
    boolean has(String rawPath) {
        site.firstBuild().join();
        String base = decode(configs.get().base());
        String path = decode(rawPath);
        return path.equals(base)
                || (path.startsWith(base)
                        && find(site.snapshot(), path.substring(base.length())).isPresent());
    }

    private static Optional<Content> find(Snapshot snapshot, String path) {
        return path.equals(ServedPage.CLIENT_PATH) ? Optional.of(ServedPage.CLIENT) : snapshot.find(path);
    }

    void serve(Context context) throws IOException {
        site.firstBuild().join();
        ServeConfig config = configs.get();
        Snapshot snapshot = site.snapshot();
        String raw = context.req().getRequestURI();
        String path = decode(raw);
        String base = decode(config.base());
        context.header("Cache-Control", "no-cache");
        config.headers().forEach(context::header);
        if (!Set.of("GET", "HEAD").contains(context.req().getMethod())) {
            context.header("Allow", "GET, HEAD")
                    .status(405)
                    .result("The site only answers GET and HEAD. For an API, add a [[proxy]] to Trunk.toml.\n");
            return;
        } else if (!path.startsWith(base)) {
            if (path.equals("/") || base.equals(path + "/")) {
                redirect(context, config.base());
            } else {
                context.status(404).result("The site is under " + base + "\n");
            }
            return;
        }
        String page = snapshot.config().htmlOutput();
        String name =
                path.equals(base) ? page : path.substring(base.length()) + (path.endsWith("/") ? "index.html" : "");
        Optional<Content> content = find(snapshot, name);
        if (content.isEmpty() && find(snapshot, name + "/index.html").isPresent()) {
            redirect(context, raw + "/");
        } else if (content.isPresent() && !MediaTypes.of(name).startsWith("text/html")) {
            send(context, name, content.get());
        } else if (content.isPresent() || name.equals(page) || (config.spa() && isRoute(context, name))) {
            ServedPage served = new ServedPage(config, snapshot);
            Optional<Content> html = content.or(() -> find(snapshot, page));
            served.policy().ifPresent(policy -> context.header("Content-Security-Policy", policy));
            context.status(html.isPresent() ? 200 : 500);
            send(
                    context,
                    "index.html",
                    Content.of(served.render(html.orElse(null), content.isEmpty() || name.equals(page))));
        } else {
            context.status(404).result("The site has no such file.\n");
        }
    }

    /**
     * Whether a path that matches no file should get the app's page instead of a 404. It should if the client asks for
     * HTML, as a navigating browser does, or if the path has no file extension or ends in /index.html.
     */
    private static boolean isRoute(Context context, String name) {
        return Objects.toString(context.header("Accept"), "").contains("text/html")
                || !name.matches(".*\\.[^/]*")
                || name.endsWith("/index.html");
    }

    private static void redirect(Context context, String path) {
        context.status(307)
                .header("Location", path + (context.queryString() == null ? "" : "?" + context.queryString()));
    }

    /** Empty if the range lies outside the file. Asking for more of a file's last bytes than it has gets all of it. */
    private static List<ByteRange> parseRange(String header, long size) {
        String suffix = "bytes=-";
        boolean isLongerThanFile =
                header.startsWith(suffix) && Long.parseLong(header.substring(suffix.length())) > size;
        return ByteRange.parse(List.of(isLongerThanFile ? "bytes=0-" : header), size);
    }

    private static void send(Context context, String name, Content content) throws IOException {
        HttpServletResponse response = context.res();
        try (InputStream in = content.open()) {
            long size = content.size();
            String tag = "\"" + content.digest() + "\"";
            response.setContentType(null);
            response.setContentType(MediaTypes.of(name));
            context.header("ETag", tag).header("Accept-Ranges", "bytes");
            if (response.getStatus() == 200
                    && Objects.toString(context.header("If-None-Match"), "").contains(tag)) {
                context.status(304);
                return;
            }
            String asked =
                    Objects.toString(context.header("If-Range"), tag).equals(tag) ? context.header("Range") : null;
            ByteRange range = new ByteRange(0, size - 1);
            if (asked != null && SINGLE_RANGE.matcher(asked).matches()) {
                List<ByteRange> ranges = parseRange(asked, size);
                if (ranges.isEmpty()) {
                    context.status(416).header("Content-Range", "bytes */" + size);
                    return;
                }
                range = ranges.get(0);
                context.status(206).header("Content-Range", range.toHeaderValue(size));
            }
            response.setContentLengthLong(range.getLength());
            if (context.req().getMethod().equals("GET")) {
                in.skipNBytes(range.first());
                IO.copy(in, response.getOutputStream(), range.getLength());
            }
        } catch (NoSuchFileException deleted) {
            context.status(404).result("The site has no such file.\n");
        }
    }
}
