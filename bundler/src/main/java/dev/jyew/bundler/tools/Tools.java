package dev.jyew.bundler.tools;

import dev.jyew.expander.report.Diagnostic;
import dev.jyew.expander.report.Failure;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads the libraries that are too large to ship, on first use. Each gets a class loader of its own, with its adapter. Keep
 * the versions here equal to those in this module's pom.xml, which the adapters are compiled against.
 */
public final class Tools implements AutoCloseable {
    /** CSS, and the files that it was made from. */
    public record Styles(String css, List<Path> inputs, List<Diagnostic> warnings) {}

    /** What {@link SassAdapter} does. Naming that class here would load it without its library. */
    public interface Sass extends AutoCloseable {
        /** Throws a {@link Failure} for a mistake in the stylesheet. */
        Styles compile(Path file, boolean sourceMap, boolean compressed);

        @Override
        void close();
    }

    /** What {@link ClosureAdapter} does. */
    public interface Minifier {
        Optional<String> minify(String script);
    }

    /** Keeps SLF4J from printing a warning that it has no logger. */
    private static final String SILENT_LOGGER = "org.slf4j:slf4j-nop:1.7.36";

    private final Workspace workspace;
    private @Nullable Sass sass;
    private @Nullable Minifier minifier;

    public Tools(Workspace workspace) {
        this.workspace = workspace;
    }

    public synchronized Styles sass(Path file, boolean sourceMap, boolean compressed) {
        if (sass == null) {
            sass = load("SassAdapter", Sass.class, "de.larsgrefer.sass:sass-embedded-host:4.4.0", SILENT_LOGGER);
        }
        return sass.compile(file, sourceMap, compressed);
    }

    /** The script without comments and needless space; empty if it does not parse. */
    public synchronized Optional<String> minifyScript(String script) {
        if (minifier == null) {
            minifier = load("ClosureAdapter", Minifier.class, "com.google.javascript:closure-compiler:v20240317");
        }
        return minifier.minify(script);
    }

    private <T> T load(String adapter, Class<T> type, String... libraries) {
        String className = Tools.class.getPackageName() + "." + adapter;
        try {
            List<URL> urls = new ArrayList<>(
                    List.of(Tools.class.getProtectionDomain().getCodeSource().getLocation()));
            for (String coordinates : libraries) {
                for (Path jar : workspace.resolve(coordinates)) {
                    urls.add(jar.toUri().toURL());
                }
            }
            // The adapter shares jyew's other classes, but none of jyew's libraries, whose versions may differ from its
            // own.
            ClassLoader loader = new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader()) {
                @Override
                protected Class<?> findClass(String name) throws ClassNotFoundException {
                    return name.startsWith("dev.jyew.") && !name.startsWith(className)
                            ? Tools.class.getClassLoader().loadClass(name)
                            : super.findClass(name);
                }
            };
            return type.cast(loader.loadClass(className).getConstructor().newInstance());
        } catch (IOException | ReflectiveOperationException error) {
            throw error.getCause() instanceof Failure failure
                    ? failure
                    : new IllegalStateException("Could not load " + adapter, error);
        }
    }

    @Override
    public synchronized void close() {
        if (sass != null) {
            sass.close();
        }
    }
}
