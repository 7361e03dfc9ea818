package dev.jyew.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.http.converter.ResourceHttpMessageConverter;
import org.springframework.http.converter.ResourceRegionHttpMessageConverter;
import org.springframework.util.DigestUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;

/** Sends one file of the site, with its type, its caching and the best encoding that the browser takes. */
final class SiteFile implements HttpRequestHandler {
    /** The name of an asset whose content never changes. */
    private static final Pattern HASHED = Pattern.compile("-[0-9a-f]{16}(\\.\\w+)+$");

    private static final Pattern COMPRESSIBLE = Pattern.compile("text/.*|.*(wasm|json|xml|javascript)");
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("wasm", "application/wasm"),
            Map.entry("js", "text/javascript"),
            Map.entry("mjs", "text/javascript"),
            Map.entry("map", "application/json"),
            Map.entry("webmanifest", "application/manifest+json"));

    private final Resource file;
    private final MediaType type;
    private final boolean isHashed;
    private final Supplier<String> digest = SingletonSupplier.of(this::computeDigest);

    /** By their content encodings, the best first. */
    private final Map<String, Supplier<Resource>> encodings = new LinkedHashMap<>();

    /** {@code beside} gives the file whose name has a further suffix, such as {@code .br}. */
    SiteFile(String path, Resource file, Function<String, Resource> beside) {
        this.file = file;
        isHashed = HASHED.matcher(path).find();
        MediaType plain = typeOf(path).orElse(MediaType.APPLICATION_OCTET_STREAM);
        type = plain.getType().equals("text") ? new MediaType(plain, UTF_8) : plain;
        if (beside.apply(".br").isReadable()) {
            encodings.put("br", () -> beside.apply(".br"));
        }
        if (beside.apply(".gz").isReadable()) {
            encodings.put("gzip", () -> beside.apply(".gz"));
        } else if (COMPRESSIBLE.matcher(plain.toString()).matches()) {
            encodings.put("gzip", SingletonSupplier.of(() -> new ByteArrayResource(Encodings.gzip(bytes()))));
        }
    }

    static Optional<MediaType> typeOf(String path) {
        return Optional.ofNullable(TYPES.get(path.substring(path.lastIndexOf('.') + 1)))
                .map(MediaType::valueOf)
                .or(() -> MediaTypeFactory.getMediaType(path));
    }

    byte[] bytes() {
        try {
            return file.getContentAsByteArray();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    private String computeDigest() {
        try (InputStream in = file.getInputStream()) {
            return DigestUtils.md5DigestAsHex(in);
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    @Override
    public void handleRequest(HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        Optional<String> encoding = encodings.keySet().stream()
                .filter(name -> Encodings.isAccepted(name, request))
                .findFirst();
        response.setHeader("Cache-Control", isHashed ? "public, max-age=31536000, immutable" : "no-cache");
        if (!encodings.isEmpty()) {
            response.addHeader("Vary", "Accept-Encoding");
        }
        if (!new ServletWebRequest(request, response)
                .checkNotModified(digest.get() + encoding.map("-"::concat).orElse(""))) {
            encoding.ifPresent(name -> response.setHeader("Content-Encoding", name));
            send(encoding.map(encodings::get).map(Supplier::get).orElse(file), request, response);
        }
    }

    /** Spring's handler answers HEAD and ranges. */
    private void send(Resource content, HttpServletRequest request, HttpServletResponse response)
            throws IOException, ServletException {
        ResourceHttpRequestHandler handler = new ResourceHttpRequestHandler() {
            @Override
            protected Resource getResource(HttpServletRequest unused) {
                return content;
            }

            @Override
            protected MediaType getMediaType(HttpServletRequest unused, Resource resource) {
                return type;
            }
        };
        // In a reproducible jar every build has the same time, so a changed file would seem unchanged.
        handler.setUseLastModified(false);
        handler.setResourceHttpMessageConverter(new ResourceHttpMessageConverter());
        handler.setResourceRegionHttpMessageConverter(new ResourceRegionHttpMessageConverter());
        handler.handleRequest(request, response);
    }
}
