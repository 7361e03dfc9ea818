package dev.jyew.maven;

import dev.jyew.expander.build.FileSet;
import dev.jyew.expander.build.ModuleDescription.Resources;
import dev.jyew.expander.system.FilePatterns;
import dev.jyew.expander.system.FileTree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** A module's resources, and the files that only Maven can make use of. */
record MavenInputs(MavenSession session, MavenProject project, List<Path> sourceRoots) {
    private Path base() {
        return project.getBasedir().toPath();
    }

    private Path buildDirectory() {
        return Path.of(project.getBuild().getDirectory());
    }

    private FileSet filesOf(Resource resource) {
        return new FileSet(
                base().resolve(resource.getDirectory()).normalize().toString(),
                new FilePatterns(List.copyOf(resource.getIncludes()), List.copyOf(resource.getExcludes())));
    }

    private static String targetOf(Resource resource) {
        return Objects.toString(resource.getTargetPath(), "");
    }

    /** Filtered resources are copied out of Maven's output directory, which also holds the classes of earlier builds. */
    List<Resources> resources() throws IOException {
        List<Resources> all = new ArrayList<>();
        Map<String, Path> filtered = new TreeMap<>();
        Path output = Path.of(project.getBuild().getOutputDirectory());
        for (Resource resource : project.getResources()) {
            if (!resource.isFiltering()) {
                all.add(new Resources(filesOf(resource), targetOf(resource)));
                continue;
            }
            for (String name : filesOf(resource).list().keySet()) {
                Path file = output.resolve(targetOf(resource)).resolve(name).normalize();
                if (Files.isRegularFile(file) && file.startsWith(output)) {
                    filtered.put(output.relativize(file).toString().replace(File.separatorChar, '/'), file);
                }
            }
        }
        if (!filtered.isEmpty()) {
            Path copy = buildDirectory().resolve("jyew/filtered");
            FileTree.mirror(filtered, copy);
            all.add(0, new Resources(FileSet.of(copy), ""));
        }
        return all;
    }

    /** The files whose change needs Maven to run again: poms, its arguments, filtered resources, and generators' inputs. */
    List<FileSet> files() {
        Stream<File> poms = Stream.concat(
                        session.getAllProjects().stream(),
                        Stream.iterate(project, Objects::nonNull, MavenProject::getParent))
                .map(MavenProject::getFile);
        Path config =
                session.getRequest().getMultiModuleProjectDirectory().toPath().resolve(".mvn/maven.config");
        Stream<Path> settings = Stream.concat(poms.filter(Objects::nonNull).map(File::toPath), Stream.of(config));
        Stream<Path> filters = project.getBuild().getFilters().stream().map(base()::resolve);
        boolean generates = sourceRoots.stream().anyMatch(root -> root.startsWith(buildDirectory()));
        return Stream.concat(
                        Stream.of(settings, filters, generates ? generatorInputs() : Stream.<Path>empty())
                                .flatMap(paths -> paths.map(Path::normalize).map(FileSet::of)),
                        project.getResources().stream()
                                .filter(Resource::isFiltering)
                                .map(this::filesOf))
                .distinct()
                .toList();
    }

    /** No plugin says what it reads. Most have a directory of their own in src/main, or a file that their configuration names. */
    private Stream<Path> generatorInputs() {
        Stream<Path> conventional = Stream.ofNullable(
                        base().resolve("src/main").toFile().listFiles())
                .flatMap(Stream::of)
                .map(File::toPath)
                .filter(directory -> project.getResources().stream()
                        .noneMatch(each -> filesOf(each).path().equals(directory)));
        Stream<Path> named = project.getBuildPlugins().stream()
                .flatMap(plugin -> plugin.getExecutions().stream())
                .filter(execution ->
                        Objects.toString(execution.getPhase(), "").matches("|initialize|(generate|process)-sources"))
                .flatMap(execution -> Stream.ofNullable((Xpp3Dom) execution.getConfiguration()))
                .flatMap(MavenInputs::textsIn)
                .map(text -> new File(text).isAbsolute() ? new File(text) : new File(project.getBasedir(), text))
                .filter(File::exists)
                .map(file -> file.toPath().normalize());
        Path root = session.getRequest().getMultiModuleProjectDirectory().toPath();
        return Stream.concat(
                        conventional,
                        named.filter(
                                path -> path.startsWith(root) || path.startsWith(base()) || Files.isRegularFile(path)))
                .filter(path ->
                        !path.startsWith(buildDirectory()) && !buildDirectory().startsWith(path))
                .filter(path -> sourceRoots.stream().noneMatch(source -> source.startsWith(path)));
    }

    private static Stream<String> textsIn(Xpp3Dom element) {
        return Stream.concat(
                Stream.ofNullable(element.getValue()).filter(text -> !text.isBlank()),
                Stream.of(element.getChildren()).flatMap(MavenInputs::textsIn));
    }
}
