package dev.jyew.expander.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.report.Failure;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.*;

/** Gives javac classes from memory ahead of the class path, and keeps the classes that it writes. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final Map<String, byte[]> classes;
    private final Map<Path, Map<String, byte[]>> written = new HashMap<>();

    MemoryFiles(StandardJavaFileManager files, Map<String, byte[]> classes) {
        super(files);
        this.classes = classes;
    }

    static final class Source extends SimpleJavaFileObject {
        final Path file;
        private final String text;

        Source(Path file, String text) {
            super(file.toUri(), Kind.SOURCE);
            this.file = file;
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }
    }

    private static class Compiled extends SimpleJavaFileObject {
        final String name;
        private final byte[] bytes;

        Compiled(String name, byte[] bytes) {
            super(URI.create("memory:///" + java.net.URLEncoder.encode(name, UTF_8) + ".class"), Kind.CLASS);
            this.name = name;
            this.bytes = bytes;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(bytes);
        }
    }

    Map<Path, Map<String, byte[]>> written() {
        return written;
    }

    private static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    /** The packages of the sources and of the class path, less those that apps should not import from. */
    List<String> packages(List<CompilationUnitTree> units) {
        Set<String> packages = new LinkedHashSet<>();
        units.forEach(unit -> packages.add(Objects.toString(unit.getPackageName(), "")));
        classes.keySet().forEach(name -> packages.add(packageOf(name)));
        try {
            for (JavaFileObject file :
                    super.list(StandardLocation.CLASS_PATH, "", Set.of(JavaFileObject.Kind.CLASS), true)) {
                packages.add(packageOf(inferBinaryName(StandardLocation.CLASS_PATH, file)));
            }
        } catch (IOException error) {
            throw Failure.couldNot("list the class path", error);
        }
        return packages.stream()
                .filter(name -> !name.startsWith(FrameworkNames.INTERNAL) && !name.contains("-"))
                .toList();
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        List<JavaFileObject> found = new ArrayList<>();
        if (location == StandardLocation.CLASS_PATH && kinds.contains(JavaFileObject.Kind.CLASS)) {
            classes.forEach((name, bytes) -> {
                if (packageOf(name).equals(packageName)) {
                    found.add(new Compiled(name, bytes));
                }
            });
        }
        super.list(location, packageName, kinds, recurse).forEach(found::add);
        return found;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return file instanceof Compiled compiled ? compiled.name : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new Compiled(className, new byte[0]) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        written.computeIfAbsent(((Source) sibling).file, file -> new TreeMap<>())
                                .put(className, toByteArray());
                    }
                };
            }
        };
    }
}
