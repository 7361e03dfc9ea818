package dev.jyew.bundler.tools;

import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.report.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Loads the libraries that are too large to ship, on first use, each with its adapter in a class loader of its own. */
public final class Tools implements AutoCloseable {
    private final Workspace workspace;
    private final Map<String, UnaryOperator<List<String>>> loaded = new HashMap<>();

    public Tools(Workspace workspace) {
        this.workspace = workspace;
    }

    /** CSS, and the files that it was made from. */
    public record Styles(String css, List<Path> inputs) {}

    public Styles sass(Path file, boolean sourceMap, boolean compressed) {
        List<String> answer = call(
                "de.larsgrefer.sass:sass-embedded-host:4.4.0",
                "SassAdapter",
                file.toString(),
                String.valueOf(sourceMap),
                String.valueOf(compressed));
        if (answer.get(0).equals("css")) {
            return new Styles(
                    answer.get(1),
                    answer.stream()
                            .skip(2)
                            .filter(url -> url.startsWith("file:"))
                            .map(url -> Path.of(URI.create(url)))
                            .toList());
        }
        Span span = null;
        if (answer.size() > 2 && answer.get(2).startsWith("file:")) {
            SourceText source = SourceText.read(Path.of(URI.create(answer.get(2))), 64);
            int offset = source.offsetOf(Integer.parseInt(answer.get(3)) + 1, Integer.parseInt(answer.get(4)) + 1);
            span = source.span(offset, offset + 1);
        }
        throw new Failure("Sass: " + answer.get(1), span, null);
    }

    /** The script without comments and needless space; empty if it does not parse. */
    public Optional<String> minifyScript(String script) {
        return call("com.google.javascript:closure-compiler:v20240317", "ClosureAdapter", script).stream()
                .findFirst();
    }

    /** Calls an adapter. Arguments and results are lists of strings, since the class loaders share only JDK types. */
    private synchronized List<String> call(String coordinates, String adapter, String... arguments) {
        return loaded.computeIfAbsent(adapter, name -> load(coordinates, name)).apply(List.of(arguments));
    }

    @SuppressWarnings("unchecked") // Each adapter implements exactly this.
    private UnaryOperator<List<String>> load(String coordinates, String adapter) {
        try {
            List<URL> urls = new ArrayList<>(
                    List.of(Tools.class.getProtectionDomain().getCodeSource().getLocation()));
            for (Path jar : workspace.resolve(coordinates)) {
                urls.add(jar.toUri().toURL());
            }
            ClassLoader loader = new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
            return (UnaryOperator<List<String>>) loader.loadClass(Tools.class.getPackageName() + "." + adapter)
                    .getConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException error) {
            throw new IllegalStateException("Could not load " + coordinates, error);
        }
    }

    @Override
    public synchronized void close() {
        for (Object tool : loaded.values()) {
            if (tool instanceof java.io.Closeable running) {
                try {
                    running.close();
                } catch (IOException error) {
                    throw new UncheckedIOException(error);
                }
            }
        }
    }
}
