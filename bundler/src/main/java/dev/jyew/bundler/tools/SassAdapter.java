package dev.jyew.bundler.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sass_lang.embedded_protocol.*;
import de.larsgrefer.sass.embedded.*;
import de.larsgrefer.sass.embedded.connection.BundledPackageProvider;
import de.larsgrefer.sass.embedded.connection.CompilerConnection;
import de.larsgrefer.sass.embedded.connection.ConnectionFactory;
import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import dev.jyew.expander.system.FileTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs Dart Sass, and keeps it running. Only {@link Tools} loads this. */
public final class SassAdapter implements Tools.Sass {
    private static final int MAX_MEGABYTES = 64;

    private final SassCompiler compiler;

    private final List<Diagnostic> warnings = new ArrayList<>();

    /** The library unpacks Dart Sass into a temporary directory that is named after this class, so jyew gets its own copy. */
    private static final class Unpacked extends BundledPackageProvider {}

    public SassAdapter() {
        compiler = new SassCompiler(connect());
        compiler.setLoggingHandler(event -> warnings.add(Diagnostic.warning(
                "Sass: "
                        + (event.hasSpan()
                                ? event.getMessage()
                                : event.getMessage() + "\n"
                                        + event.getStackTrace().strip()),
                event.hasSpan() ? spanOf(event.getSpan()) : null,
                null)));
    }

    private static CompilerConnection connect() {
        try {
            try {
                return ConnectionFactory.fromPackageProvider(new Unpacked());
            } catch (IOException | RuntimeException damaged) {
                // The system may have deleted some of the unpacked files as old, so unpack them again.
                FileTree.delete(Path.of(System.getProperty("java.io.tmpdir"), Unpacked.class.getName()));
                return ConnectionFactory.fromPackageProvider(new Unpacked());
            }
        } catch (IOException | RuntimeException error) {
            throw new Failure(
                    "Sass cannot start: " + error.getMessage(),
                    "Check that programs may run from " + System.getProperty("java.io.tmpdir") + ".");
        }
    }

    @Override
    public Tools.Styles compile(Path file, boolean sourceMap, boolean compressed) {
        warnings.clear();
        compiler.setGenerateSourceMaps(sourceMap);
        compiler.setSourceMapIncludeSources(sourceMap);
        try {
            CompileSuccess result =
                    compiler.compileFile(file.toFile(), compressed ? OutputStyle.COMPRESSED : OutputStyle.EXPANDED);
            String map = sourceMap
                    ? "\n/*# sourceMappingURL=data:application/json;base64,"
                            + Base64.getEncoder()
                                    .encodeToString(result.getSourceMap().getBytes(UTF_8)) + " */"
                    : "";
            return new Tools.Styles(
                    result.getCss() + map + "\n",
                    result.getLoadedUrls().stream()
                            .flatMap(url -> fileOf(url).stream())
                            .toList(),
                    List.copyOf(warnings));
        } catch (SassCompilationFailedException failed) {
            throw new Failure(
                    "Sass: " + failed.getCompileFailure().getMessage(),
                    spanOf(failed.getCompileFailure().getSpan()),
                    null);
        } catch (IOException error) {
            throw new Failure("Sass: " + error.getMessage(), null);
        }
    }

    private static Optional<Path> fileOf(String url) {
        return url.startsWith("file:") ? Optional.of(Path.of(URI.create(url))) : Optional.empty();
    }

    private static @Nullable Span spanOf(SourceSpan place) {
        return fileOf(place.getUrl())
                .map(file -> {
                    SourceText source = SourceText.read(file, MAX_MEGABYTES);
                    int offset = source.offsetOf(
                            place.getStart().getLine() + 1, place.getStart().getColumn() + 1);
                    return source.span(offset, offset + 1);
                })
                .orElse(null);
    }

    @Override
    public void close() {
        try {
            compiler.close();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
