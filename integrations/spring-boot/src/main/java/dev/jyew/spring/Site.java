package dev.jyew.spring;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;

/** The built site, in a directory of the class path. Under {@code jyew serve} there is none, and it has no files. */
final class Site {
    /** A segment that could lead out of the directory, or that is hidden. */
    private static final Pattern REFUSED = Pattern.compile("(^|/)\\.(?!well-known/)|//|[\\\\:\\p{Cntrl}]");

    private final String location;
    private final ResourceLoader resources;

    /** It only holds files that exist, so requests cannot make it grow beyond the site. */
    private final Map<String, SiteFile> files = new ConcurrentHashMap<>();

    Site(String directory, ResourceLoader resources) {
        location = "classpath:" + directory.replaceAll("^/|/$", "");
        this.resources = resources;
    }

    /** {@code path} is decoded, and starts with a slash. */
    Optional<SiteFile> find(String path) {
        return REFUSED.matcher(path).find() || path.endsWith("/")
                ? Optional.empty()
                : Optional.ofNullable(files.computeIfAbsent(path, this::load));
    }

    private @Nullable SiteFile load(String path) {
        Resource file = resources.getResource(location + path);
        return file.isReadable()
                ? new SiteFile(path, file, suffix -> resources.getResource(location + path + suffix))
                : null;
    }
}
