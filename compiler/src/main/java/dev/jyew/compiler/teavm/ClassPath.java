package dev.jyew.compiler.teavm;

import static java.util.Objects.requireNonNull;

import dev.jyew.compiler.jdk.BytesResource;
import dev.jyew.compiler.jdk.ClasslibNames;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.teavm.parsing.resource.Resource;
import org.teavm.parsing.resource.ResourceProvider;

/** What TeaVM may compile: the app's classes, its libraries, and the class library, but none of jyew's tools. */
public final class ClassPath implements ResourceProvider {
    /** A class from each jar that the class library and TeaVM's runtime are made of. */
    private static final List<String> RUNTIME = List.of(
            ClasslibNames.OPERATORS,
            "org/teavm/classlib/java/lang/TObject",
            "org/teavm/runtime/Fiber",
            "org/teavm/platform/Platform",
            "org/teavm/interop/Import",
            "org/teavm/jso/JSObject",
            "org/teavm/jso/core/JSString",
            "org/teavm/jso/impl/JS",
            "org/teavm/metaprogramming/Meta",
            "org/teavm/metaprogramming/impl/MetaprogrammingImpl",
            "org/teavm/extension/Autoregistered",
            "com/jcraft/jzlib/Deflater",
            "org/joda/time/DateTime");

    private final ResourceProvider jars;
    private final URLClassLoader libraryLoader;
    private Map<String, byte[]> appClasses = Map.of();

    public ClassPath(List<Path> libraries) {
        try {
            List<File> files = new ArrayList<>();
            RUNTIME.forEach(marker -> files.add(locationOf(marker).toFile()));
            List<URL> urls = new ArrayList<>();
            for (Path library : libraries) {
                files.add(library.toFile());
                urls.add(library.toUri().toURL());
            }
            jars = ResourceProvider.ofClassPath(files);
            libraryLoader = new URLClassLoader(urls.toArray(new URL[0]), ClassPath.class.getClassLoader());
        } catch (IOException error) {
            throw new IllegalStateException("TeaVM's jars cannot be found.", error);
        }
    }

    /** Returns the jar that has one of jyew's own classes. While jyew itself is built, it may be a directory. */
    public static Path locationOf(String internalName) {
        URL url = requireNonNull(ClassPath.class.getClassLoader().getResource(internalName + ".class"), internalName);
        try {
            return Path.of(
                    url.openConnection() instanceof JarURLConnection jar
                            ? jar.getJarFileURL().toURI()
                            : url.toURI().resolve("../".repeat(internalName.split("/").length - 1)));
        } catch (IOException | URISyntaxException error) {
            throw new IllegalStateException("The jar of " + internalName + " cannot be found.", error);
        }
    }

    /** Switches to a new version of the app's classes, and returns a class loader with them for TeaVM's plugins. */
    public ClassLoader use(Map<String, byte[]> classes) {
        appClasses = classes;
        return new ClassLoader(libraryLoader) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                byte[] bytes = classes.get(name);
                return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
            }
        };
    }

    @Override
    public Iterator<Resource> getResources(String name) {
        byte[] bytes = name.endsWith(".class")
                ? appClasses.get(name.substring(0, name.lastIndexOf('.')).replace('/', '.'))
                : null;
        return bytes == null
                ? jars.getResources(name)
                : List.<Resource>of(new BytesResource(bytes)).iterator();
    }

    @Override
    public void close() {
        jars.close();
        try {
            libraryLoader.close();
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }
}
