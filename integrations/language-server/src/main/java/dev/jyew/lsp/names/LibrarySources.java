package dev.jyew.lsp.names;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.jyew.expander.report.Failure;
import dev.jyew.expander.report.SourceText;
import dev.jyew.expander.system.FileTree;
import dev.jyew.lsp.workspace.SyntaxTree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Finds a library's declaration in the archive of its sources: the JDK's, or one that lies beside a jar. */
public final class LibrarySources implements AutoCloseable {
    /** {@code place} is in a file that only exists after {@link #extract}. */
    public record Found(Place place, @Nullable String javadoc) {}

    private @Nullable Path directory;

    public Optional<Found> find(Element element, Analysis analysis) {
        List<Element> chain = new ArrayList<>();
        for (Element each = element;
                each != null && !(each instanceof PackageElement);
                each = each.getEnclosingElement()) {
            chain.add(0, each);
        }
        if (chain.isEmpty() || !(chain.get(0) instanceof TypeElement outermost)) {
            return Optional.empty();
        }
        return sourceOf(outermost, analysis).map(SyntaxTree::of).flatMap(tree -> declarationIn(tree, chain));
    }

    private static Optional<Found> declarationIn(SyntaxTree tree, List<Element> chain) {
        TreePath path = new TreePath(tree.unit());
        for (Element element : chain) {
            List<? extends Tree> members = path.getLeaf() instanceof ClassTree type
                    ? type.getMembers()
                    : tree.unit().getTypeDecls();
            Optional<? extends Tree> member =
                    members.stream().filter(each -> declares(each, element)).findFirst();
            if (member.isEmpty()) {
                return Optional.empty();
            }
            path = new TreePath(path, member.get());
        }
        String javadoc = tree.trees().getDocComment(path);
        return new DeclaredNames(
                        tree.unit(),
                        tree.trees().getSourcePositions(),
                        tree.source().text())
                .of(path)
                .map(name -> new Found(new Place(tree.source(), name.start(), name.end()), javadoc));
    }

    private static boolean declares(Tree tree, Element element) {
        if (tree instanceof MethodTree method) {
            return element instanceof ExecutableElement executable
                    && method.getName().contentEquals(element.getSimpleName())
                    && method.getParameters().stream()
                            .map(each -> erased(each.getType()))
                            .toList()
                            .equals(executable.getParameters().stream()
                                    .map(each -> erased(each.asType()))
                                    .toList());
        } else if (tree instanceof VariableTree variable) {
            return variable.getName().contentEquals(element.getSimpleName())
                    && (element instanceof VariableElement
                            || Declarations.componentOf(element).isPresent());
        }
        return tree instanceof ClassTree type
                && element instanceof TypeElement
                && type.getSimpleName().contentEquals(element.getSimpleName());
    }

    /** The simple name of a type, from its tree or its mirror. */
    private static String erased(Object type) {
        return type.toString()
                .replaceAll("@[\\w.]+ ?|<.*>", "")
                .replace("...", "[]")
                .replaceAll(".*\\.", "");
    }

    private Optional<SourceText> sourceOf(TypeElement type, Analysis analysis) {
        String name = type.getQualifiedName().toString().replace('.', '/') + ".java";
        ModuleElement module = analysis.file().task().getElements().getModuleOf(type);
        if (module != null && !module.isUnnamed()) {
            return read(
                    Path.of(System.getProperty("java.home"), "lib", "src.zip"), module.getQualifiedName() + "/" + name);
        }
        return analysis.sourceSet().classPath().stream()
                .flatMap(LibrarySources::archivesBeside)
                .flatMap(archive -> read(archive, name).stream())
                .findFirst();
    }

    private static Stream<Path> archivesBeside(Path jar) {
        String stem = String.valueOf(jar.getFileName()).replaceAll("\\.jar$", "-");
        return Stream.ofNullable(jar.resolveSibling("")
                        .toFile()
                        .listFiles((parent, name) -> name.startsWith(stem) && name.endsWith("-sources.jar")))
                .flatMap(Stream::of)
                .map(File::toPath);
    }

    private Optional<SourceText> read(Path archive, String name) {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null) {
                return Optional.empty();
            }
            if (directory == null) {
                directory = Files.createTempDirectory("jyew-sources");
            }
            return Optional.of(new SourceText(
                    directory.resolve(name),
                    new String(zip.getInputStream(entry).readAllBytes(), UTF_8)));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Writes the file of a declaration, so that an editor can open it. */
    public static void extract(SourceText source) {
        try {
            Files.createDirectories(requireNonNull(source.file().getParent()));
            Files.writeString(source.file(), source.text());
        } catch (IOException error) {
            throw Failure.couldNot("write " + source.file(), error);
        }
    }

    @Override
    public void close() throws IOException {
        if (directory != null) {
            FileTree.delete(directory);
        }
    }
}
