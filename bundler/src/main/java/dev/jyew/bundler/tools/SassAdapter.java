package dev.jyew.bundler.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sass_lang.embedded_protocol.*;
import de.larsgrefer.sass.embedded.*;
import java.io.File;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Runs Dart Sass, and keeps it running. Only {@link Tools} loads this. */
public final class SassAdapter implements UnaryOperator<List<String>>, java.io.Closeable {
    private final SassCompiler compiler;

    public SassAdapter() throws IOException {
        // The library logs through SLF4J, which would otherwise announce that nothing is listening.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        compiler = SassCompilerFactory.bundled();
    }

    /**
     * Compiles one file. The arguments are its path, whether to add a source map, and whether to compress. The result
     * is either "css", the CSS and the URLs that were read, or "error", the message and its location.
     */
    @Override
    public List<String> apply(List<String> arguments) {
        boolean mapped = Boolean.parseBoolean(arguments.get(1));
        compiler.setGenerateSourceMaps(mapped);
        compiler.setSourceMapIncludeSources(mapped);
        try {
            CompileSuccess result = compiler.compileFile(
                    new File(arguments.get(0)),
                    Boolean.parseBoolean(arguments.get(2)) ? OutputStyle.COMPRESSED : OutputStyle.EXPANDED);
            String map = mapped
                    ? "\n/*# sourceMappingURL=data:application/json;base64,"
                            + Base64.getEncoder()
                                    .encodeToString(result.getSourceMap().getBytes(UTF_8)) + " */"
                    : "";
            return Stream.concat(Stream.of("css", result.getCss() + map + "\n"), result.getLoadedUrls().stream())
                    .toList();
        } catch (SassCompilationFailedException failed) {
            SourceSpan span = failed.getCompileFailure().getSpan();
            return List.of(
                    "error",
                    failed.getCompileFailure().getMessage(),
                    span.getUrl(),
                    "" + span.getStart().getLine(),
                    "" + span.getStart().getColumn());
        } catch (IOException error) {
            return List.of("error", String.valueOf(error.getMessage()));
        }
    }

    @Override
    public void close() throws IOException {
        compiler.close();
    }
}
