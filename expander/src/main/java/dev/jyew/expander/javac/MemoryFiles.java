package dev.jyew.expander.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.jyew.expander.expand.Symbols;
import dev.jyew.expander.framework.FrameworkNames;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.tools.*;
import org.jspecify.annotations.Nullable;

/** Gives javac classes from memory ahead of the class path, and keeps all that it and its processors write. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
    /** The address of every class. Making one for each would be a large part of a small compile. */
    private static final URI IN_MEMORY = URI.create("memory:///class");

    /** Where generated files seem to be. Nothing is written there, but processors expect the address of a file. */
    private static final Path GENERATED = Path.of(System.getProperty("java.io.tmpdir"), "jyew-generated");

    private final Map<String, byte[]> classes;
    private final Map<Path, Generated> generated = new TreeMap<>();
    private final Map<Path, Map<String, byte[]>> written = new HashMap<>();

    private final Map<String, List<StubSource>> stubsByPackage = new HashMap<>();

    MemoryFiles(JavaFileManager files, OtherFiles others) {
        super(files);
        classes = others.classes();
        for (Stub stub : others.stubs()) {
            // Under each of its types, so that javac also finds one that the file is not named after.
            stub.types()
                    .forEach(type -> stubsByPackage
                            .computeIfAbsent(packageOf(type), key -> new ArrayList<>())
                            .add(new StubSource(stub, type)));
        }
    }

    static final class StubSource extends Source {
        private final String type;

        StubSource(Stub stub, String type) {
            super(stub.source().file(), stub.uri(), stub.text());

            this.type = type;
        }
    }

    static class Source extends SimpleJavaFileObject {
        final Path file;
        private final String text;

        Source(Path file, String text) {
            this(file, file.toUri(), text);
        }

        Source(Path file, URI uri, String text) {
            super(uri, Kind.SOURCE);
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
            super(IN_MEMORY, Kind.CLASS);
            this.name = name;
            this.bytes = bytes;
        }

        @Override
        public String getName() {
            return name + Kind.CLASS.extension;
        }

        @Override
        public InputStream openInputStream() {
            return new ByteArrayInputStream(bytes);
        }
    }

    /** A source, a class or a resource that a processor writes. */
    final class Generated extends SimpleJavaFileObject {
        final Path file;

        /** The name of the class, or the path of the resource. */
        final String name;

        private byte[] bytes = new byte[0];

        Generated(String name, Kind kind) {
            this(GENERATED.resolve(kind == Kind.OTHER ? name : name.replace('.', '/') + kind.extension), name, kind);
        }

        private Generated(Path file, String name, Kind kind) {
            super(file.toUri(), kind);
            this.file = file;
            this.name = name;
        }

        byte[] bytes() {
            return bytes;
        }

        SourceText source() {
            return new SourceText(file, kind == Kind.SOURCE ? new String(bytes, UTF_8) : "");
        }

        @Override
        public InputStream openInputStream() throws IOException {
            if (!generated.containsKey(file)) {
                throw new FileNotFoundException(name);
            }
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) throws IOException {
            return new String(openInputStream().readAllBytes(), UTF_8);
        }

        @Override
        public Writer openWriter() {
            return new OutputStreamWriter(openOutputStream(), UTF_8);
        }

        @Override
        public OutputStream openOutputStream() {
            generated.put(file, this);
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    bytes = toByteArray();
                    if (kind == Kind.CLASS) {
                        written.put(file, Map.of(name, bytes));
                    }
                }
            };
        }
    }

    Map<Path, Map<String, byte[]>> written() {
        return written;
    }

    Collection<Generated> generated() {
        return generated.values();
    }

    /** The bytes of a class that is compiled already. */
    private Optional<byte[]> classFile(String name) {
        try {
            JavaFileObject file = classes.containsKey(name)
                    ? new Compiled(name, classes.get(name))
                    : getJavaFileForInput(StandardLocation.CLASS_PATH, name, JavaFileObject.Kind.CLASS);
            if (file == null) {
                return Optional.empty();
            }
            try (InputStream in = file.openInputStream()) {
                return Optional.of(in.readAllBytes());
            }
        } catch (IOException error) {
            throw Failure.couldNot("read the class " + name, error);
        }
    }

    Symbols symbols(JavacTask task, List<CompilationUnitTree> units) {
        return new Symbols(task, () -> packages(units), this::classFile);
    }

    static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    /** The packages of the sources and of the class path, less those that apps should not import from. */
    private List<String> packages(List<CompilationUnitTree> units) {
        Set<String> packages = new LinkedHashSet<>();
        units.forEach(unit -> packages.add(Objects.toString(unit.getPackageName(), "")));
        classes.keySet().forEach(name -> packages.add(packageOf(name)));
        packages.addAll(new TreeSet<>(stubsByPackage.keySet()));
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
                if (name.startsWith(packageName) && Math.max(0, name.lastIndexOf('.')) == packageName.length()) {
                    found.add(new Compiled(name, bytes));
                }
            });
        }
        if (location == StandardLocation.SOURCE_PATH && kinds.contains(JavaFileObject.Kind.SOURCE)) {
            found.addAll(stubsByPackage.getOrDefault(packageName, List.of()));
        }
        super.list(location, packageName, kinds, recurse).forEach(found::add);
        return found;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        if (file instanceof StubSource stub) {
            return stub.type;
        }
        return file instanceof Compiled compiled
                ? compiled.name
                : file instanceof Generated made ? made.name : super.inferBinaryName(location, file);
    }

    @Override
    public boolean isSameFile(FileObject one, FileObject other) {
        return (one instanceof Generated || other instanceof Generated)
                ? one.toUri().equals(other.toUri())
                : super.isSameFile(one, other);
    }

    @Override
    public FileObject getFileForOutput(
            Location location, String packageName, String name, @Nullable FileObject sibling) {
        Generated resource = new Generated(
                packageName.isEmpty() ? name : packageName.replace('.', '/') + "/" + name, JavaFileObject.Kind.OTHER);
        return generated.getOrDefault(resource.file, resource);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, @Nullable FileObject sibling) {
        if (kind == JavaFileObject.Kind.SOURCE || sibling == null) {
            return new Generated(className, kind);
        }
        Path origin = sibling instanceof Generated source ? source.file : ((Source) sibling).file;
        return new Compiled(className, new byte[0]) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        written.computeIfAbsent(origin, file -> new TreeMap<>()).put(className, toByteArray());
                    }
                };
            }
        };
    }
}
